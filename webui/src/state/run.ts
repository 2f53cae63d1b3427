import type { Change, HistoryPoint, RunMessage, Snapshot } from "../api/protocol";

/** All that is known of a run: its snapshot, kept up to date. */
export interface Run extends Snapshot {
  failure?: string;
}

function extendHistory(history: HistoryPoint[], points: HistoryPoint[]): HistoryPoint[] {
  const last = history.at(-1)?.iteration ?? -1;
  const fresh = points.filter((point) => point.iteration > last);
  return fresh.length > 0 ? history.concat(fresh) : history;
}

function affectsSearch(change: Change): boolean {
  return change.command === "scatter" || change.changed.some((name) => name !== "pace");
}

export function applyMessage(run: Run | null, message: RunMessage): Run | null {
  if (message.type === "snapshot") return message;
  if (!run) return null;
  switch (message.type) {
    case "frame":
      return { ...run, frame: message, history: extendHistory(run.history, message.history ?? []) };
    case "status":
      return { ...run, state: message.state, failure: message.message };
    case "change":
      return {
        ...run,
        settings: message.settings,
        changes: affectsSearch(message) ? [...run.changes, message] : run.changes,
      };
    default:
      // A later server may send types this page does not know.
      return run;
  }
}

/** A method with no swarm has nothing left to try once an iteration brings no gain. */
export function hasConverged({ frame, history }: Run): boolean {
  return frame.inertia === null && history.length > 1 && history.at(-1)?.best === history.at(-2)?.best;
}

const EXTENSION = 30;

/** The limit that continues a finished run: the old one if it was stopped early, or else a higher one. */
export function extendedLimit(iteration: number, limit: number, most: number): number {
  return iteration < limit ? limit : Math.min(most, iteration + EXTENSION);
}
