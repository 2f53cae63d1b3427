import { type StudyResult, TOLERANCE } from "./results";

export interface Target {
  fit: number;
  label: string;
}

export function targetOf({ optimum, bestFit }: StudyResult): Target {
  return typeof optimum === "number"
    ? { fit: optimum, label: "proved optimum" }
    : { fit: bestFit, label: "best found" };
}

export const successes = (fits: number[], target: number): number =>
  fits.filter((fit) => fit <= target + TOLERANCE).length;

/** Counts the runs that missed the target in equal bins from it to `worst`. A near miss is never a success. */
export function binMisses(fits: number[], target: number, worst: number, bins: number): number[] {
  const counts = Array.from({ length: bins }, () => 0);
  for (const fit of fits.filter((each) => each > target + TOLERANCE)) {
    const bin = Math.min(bins - 1, Math.floor((bins * (fit - target)) / (worst - target)));
    counts[bin] = (counts[bin] ?? 0) + 1;
  }
  return counts;
}
