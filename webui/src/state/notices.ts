import { signal } from "@preact/signals";

export interface Problem {
  title: string;
  detail: string;
}

/** The latest thing that went wrong, until it is dismissed or a new run starts. */
export const problem = signal<Problem | null>(null);

/** What the page is waiting for, in words. */
export const busy = signal<string | null>(null);

export const messageOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

export function report(title: string, cause: unknown): void {
  problem.value = { title, detail: messageOf(cause) };
}
