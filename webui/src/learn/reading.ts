import type { Matrix } from "../api/queries";

export type { Exploration } from "../api/protocol";

/** How many variables a cut-off leaves with no loading, and how many with more than one. */
export function misfits(loadings: Matrix, cutOff: number): { none: number; several: number } {
  const kept = loadings.map((row) => row.filter((loading) => Math.abs(loading) >= cutOff).length);
  return { none: kept.filter((count) => count === 0).length, several: kept.filter((count) => count > 1).length };
}

/** The assignment with one variable moved, or null if that is no move or would empty its component. */
export function moved(assignment: number[], variable: number, to: number): number[] | null {
  const from = assignment[variable];
  const alone = assignment.filter((component) => component === from).length === 1;
  return from === to || alone ? null : assignment.with(variable, to);
}
