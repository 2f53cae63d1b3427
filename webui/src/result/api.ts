/** The analysis routes of docs/protocol.md, as far as the page reads them. */
import { NO_ANSWER, post, Refusal, runPath } from "../api/http";

/** Null where a statistic is undefined. */
export type Statistics = (number | null)[];

export interface Diagnostics {
  rSquaredOwn: Statistics;
  rSquaredNext: Statistics;
  ratio: Statistics;
  nextComponent: Statistics;
  reversed: boolean[];
  alpha: Statistics;
  alphaStandardized: Statistics;
  secondEigenvalue: Statistics;
  representative: Statistics;
  correlations: Statistics[];
  varianceGivenUp: number | null;
  flags: { variable: number; kind: string; message: string }[];
  notes: string[];
}

export interface Comparison {
  scales: string[];
  expectedFit: number | null;
  fit: number;
  adjustedRand: number | null;
  matches: Statistics;
  moved: { variable: number; from: number; to: number }[];
}

export interface Stability {
  resamples: number;
  perVariable: Statistics;
  meanAdjustedRand: number | null;
  low: Statistics;
  high: Statistics;
  notes: string[];
}

export interface Analysis {
  variables: string[];
  labels: (string | null)[];
  assignment: number[];
  loadings: number[];
  explained: number[];
  fit: number;
  pcaFit: number;
  names: string[];
  pins: Record<string, number>;
  pcaLoadings: Statistics[];
  diagnostics: Diagnostics;
  comparison: Comparison | null;
  stability: Stability | null;
  warnings: string[];
  proof?: { optimal: boolean; message: string } | null;
}

/** What the user has added. The server keeps none of it, so it goes with every request. */
export interface Annotations {
  names: string[];
  expected?: Record<string, string>;
  stability?: string;
}

export interface Scores {
  /** For each row, its score on each component. */
  scores: number[][];
  rowLabels: string[] | null;
  groups: (string | null)[] | null;
  groupColumns: string[];
  rows: number;
  sampled: boolean;
  notes: string[];
}

export const fetchAnalysis = (id: string, annotations: Annotations): Promise<Analysis> =>
  post(`${runPath(id)}/analysis`, annotations);

export const fetchScores = (id: string, body: { key?: string; colorBy?: string }): Promise<Scores> =>
  post(`${runPath(id)}/scores`, body);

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
