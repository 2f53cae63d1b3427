/** The results of the `race` and `study` jobs of docs/protocol.md. */
export type { RacePoint, RaceResult, StudyLane, StudyResult } from "../api/protocol";

/** A run has reached a fit if it is within this of it, as in the `study` command. */
export const TOLERANCE = 1e-8;

export function formatMillis(millis: number): string {
  const rounded = Number(millis.toPrecision(millis < 100 ? 2 : 3));
  return rounded < 1000 ? `${rounded} ms` : `${Number((rounded / 1000).toFixed(1))} s`;
}
