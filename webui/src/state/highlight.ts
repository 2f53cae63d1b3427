import { signal } from "@preact/signals";
import type { Best, Particle } from "../api/protocol";

export interface Highlight {
  kind: "variable" | "component" | "particle";
  index: number;
}

/** For a panel in which a particle can be chosen. */
export interface Picking {
  picked?: number;
  onPick?(particle: number): void;
}

/** What the pointer is on. Every panel lights it in its own way. */
export const highlight = signal<Highlight | null>(null);

export function pointAt(kind: Highlight["kind"], index: number | null): void {
  const now = highlight.peek();
  if (index === null) highlight.value = null;
  else if (now?.kind !== kind || now.index !== index) highlight.value = { kind, index };
}

/** A particle is lit if it is the one pointed at, or treats that variable or component as the best does. */
export function particleIsLit(at: Highlight | null, index: number, { assignment }: Particle, best: Best): boolean {
  if (at?.kind === "particle") return at.index === index;
  if (!at || !assignment) return true;
  if (at.kind === "variable") return assignment[at.index] === best.assignment[at.index];
  return assignment.every((component, j) => (component === at.index) === (best.assignment[j] === at.index));
}

/** A variable is lit if it is in the component pointed at, or that particle puts it somewhere else than the best. */
export function variableIsLit(at: Highlight | null, variable: number, particles: Particle[], best: Best): boolean {
  if (at?.kind === "component") return best.assignment[variable] === at.index;
  const assignment = at?.kind === "particle" ? particles[at.index]?.assignment : undefined;
  return !assignment || assignment[variable] !== best.assignment[variable];
}
