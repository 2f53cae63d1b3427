import type { Dataset, Options, RunTicket, Settings, Setup } from "./protocol";

export async function request<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(path, init).catch(() => {
    throw new Error("The server did not answer. Check that swarmpca is still running.");
  });
  if (response.ok) return response.json();
  const body: { error?: string } | null = await response.json().catch(() => null);
  throw new Error(body?.error ?? `The server answered with status ${response.status}.`);
}

export const fetchOptions = (): Promise<Options> => request("/api/settings");

export const fetchDatasets = (): Promise<Dataset[]> => request("/api/datasets");

export function postDataset(file: File): Promise<Dataset> {
  return request(`/api/datasets?name=${encodeURIComponent(file.name)}`, {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream" },
    body: file,
  });
}

/** Starts a run that waits at iteration 0. */
export function postRun(setup: Setup, settings: Settings): Promise<RunTicket> {
  return request("/api/runs", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...settings, ...setup, paused: true }),
  });
}

export const resultPath = (id: string): string => `/api/runs/${encodeURIComponent(id)}/result`;

export function streamUrl(id: string): string {
  return `${location.origin.replace(/^http/, "ws")}/api/runs/${encodeURIComponent(id)}/stream`;
}

/** A browser hides why a WebSocket was refused, so a plain route tells a lost run from a lost server. */
export async function runIsGone(id: string): Promise<boolean> {
  const response = await fetch(resultPath(id), { signal: AbortSignal.timeout(5000) }).catch(() => null);
  return response?.status === 404;
}
