/** The analysis routes of docs/protocol.md. */
import { NO_ANSWER, post, Refusal, runPath } from "../api/http";
import type { Result as Analysis, Annotations, Scores, ScoresRequest } from "../api/protocol";

export type { Comparison, Diagnostics, Stability, Statistics } from "../api/protocol";
export type { Analysis, Annotations, Scores };

export const fetchAnalysis = (id: string, annotations: Annotations): Promise<Analysis> =>
  post(`${runPath(id)}/analysis`, annotations);

export const fetchScores = (id: string, body: ScoresRequest): Promise<Scores> => post(`${runPath(id)}/scores`, body);

export async function fetchExport(id: string, file: string, body: object): Promise<Blob> {
  const response = await fetch(`${runPath(id)}/export/${file}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new Error(NO_ANSWER);
  });
  if (response.ok) return response.blob();
  throw new Refusal(response.status, await response.json().catch(() => null));
}
