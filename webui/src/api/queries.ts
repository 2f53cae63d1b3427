import { request, runPath } from "./http";
import type { Best, Frame } from "./protocol";

/** A row for each variable, with an entry for each component. */
export type Matrix = number[][];

export type MatrixName =
  | "position"
  | "ownBest"
  | "attractor"
  | "oldVelocity"
  | "inertiaTerm"
  | "cognitiveTerm"
  | "socialTerm"
  | "sum"
  | "velocity"
  | "tentative";

export interface Move extends Record<MatrixName, Matrix> {
  refined: boolean;
  inertia: number;
  cognitive: number;
  social: number;
  cognitiveDraws: number[];
  socialDraws: number[];
  start: number[];
  startFit: number;
  picked: number[];
  landed: number[];
}

/** In the particle's own numbering of components, which `labels` turns into the frame's. */
export interface ParticleReport {
  iteration: number;
  particle: number;
  fit: number;
  bestFit: number;
  assignment: number[];
  loadings: number[];
  labels: number[];
  colors: number[];
  move: Move | null;
}

export type Evaluation = Omit<Best, "colors">;

export const fetchFrame = (id: string, iteration: number): Promise<Frame> =>
  request(`${runPath(id)}/frames/${iteration}`);

export const fetchParticle = (id: string, iteration: number, particle: number): Promise<ParticleReport> =>
  request(`${runPath(id)}/frames/${iteration}/particles/${particle}`);

export const fetchCorrelations = (id: string): Promise<{ hundredths: number[][] }> =>
  request(`${runPath(id)}/correlations`);

export function evaluate(id: string, assignment: number[]): Promise<Evaluation> {
  return request(`${runPath(id)}/evaluate`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ assignment }),
  });
}
