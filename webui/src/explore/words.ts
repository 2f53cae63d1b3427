import { formatCount } from "../format";
import type { Exploration } from "./exploration";

const GRADES: [least: number, words: string][] = [
  [0.9, "Excellent: the variables have a great deal in common."],
  [0.8, "Good: the variables have plenty in common."],
  [0.7, "Fair: the variables have enough in common."],
  [0.6, "Modest: components may be loosely defined."],
  [0.5, "Poor: the variables have little in common."],
];

/** The steps are Kaiser's (1974). */
export const kmoInWords = (kmo: number): string =>
  GRADES.find(([least]) => kmo >= least)?.[1] ?? "Too low: components are unlikely to sum these variables up.";

export function bartlettInWords({ chiSquare, df, p }: NonNullable<Exploration["bartlett"]>): string {
  const test = `χ²(${formatCount(df)}) = ${formatCount(Math.round(10 * chiSquare) / 10)}.`;
  if (p === null) return test;
  return `${test} ${p < 0.05 ? "The variables correlate more than chance would make them." : "The correlations could be chance, so any components may be too."}`;
}

export const formatP = (p: number): string => (p < 0.001 ? "p < 0.001" : `p = ${p.toFixed(3)}`);
