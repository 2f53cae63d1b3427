/** The results of the `race` and `study` jobs of docs/protocol.md, as far as the page reads them. */
import type { Best } from "../api/protocol";

export interface RacePoint {
  iteration: number;
  millis: number;
  best: number;
}

export interface RaceResult {
  pcaFit: number;
  contenders: { best: Omit<Best, "colors">; points: RacePoint[] }[];
}

export interface StudyLane {
  fits: number[];
  medianFit: number;
  bestMillis: number;
  meanMillis: number;
  worstMillis: number;
}

export interface StudyResult {
  runs: number;
  bestFit: number;
  /** The best possible fit, where it has been proved. */
  optimum?: number | null;
  methods: StudyLane[];
}

/** A run has reached a fit if it is within this of it, as in the `study` command. */
export const TOLERANCE = 1e-8;

export function formatMillis(millis: number): string {
  const rounded = Number(millis.toPrecision(millis < 100 ? 2 : 3));
  return rounded < 1000 ? `${rounded} ms` : `${Number((rounded / 1000).toFixed(1))} s`;
}
