import { request, runPath } from "./http";
import type { Correlations, Evaluation, Frame, Matrix, Move, ParticleReport } from "./protocol";

export type { Evaluation, Matrix, Move, ParticleReport };

/** The fields of a move that are matrices. */
export type MatrixName = { [Name in keyof Move]: Move[Name] extends Matrix ? Name : never }[keyof Move];

export const fetchFrame = (id: string, iteration: number, signal: AbortSignal): Promise<Frame> =>
  request(`${runPath(id)}/frames/${iteration}`, { signal });

export const fetchParticle = (id: string, iteration: number, particle: number): Promise<ParticleReport> =>
  request(`${runPath(id)}/frames/${iteration}/particles/${particle}`);

export const fetchCorrelations = (id: string): Promise<Correlations> => request(`${runPath(id)}/correlations`);

export function evaluate(id: string, assignment: number[]): Promise<Evaluation> {
  return request(`${runPath(id)}/evaluate`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ assignment }),
  });
}
