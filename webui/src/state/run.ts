import type { Change, HistoryPoint, RunMessage, Settings, Snapshot } from "../api/protocol";

/** All that is known of a run: its snapshot, kept up to date. */
export interface Run extends Snapshot {
  failure?: string;
  /** Whether this page asked it to stop. The server reports a stopped run and a settled one alike. */
  stopped?: boolean;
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
  if (message.type === "snapshot") return { ...message, stopped: run?.stopped && run.id === message.id };
  if (!run) return null;
  switch (message.type) {
    case "frame":
      return { ...run, frame: message, history: extendHistory(run.history, message.history ?? []) };
    case "status": {
      const reopened = run.state === "finished" && message.state !== "finished";
      return { ...run, state: message.state, failure: message.message, stopped: run.stopped && !reopened };
    }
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

/** Whether the run is to end when it settles, so that `iterations` is only a cap and has not been reached. */
export function isOpenEnded({ settings, frame }: Run): boolean {
  const swarm = frame.inertia !== null;
  return Boolean(swarm && settings.refine && settings.settle) && frame.iteration < (settings.iterations ?? 0);
}

export function hasSettled(run: Run): boolean {
  return run.state === "finished" && !run.stopped && isOpenEnded(run);
}

const AXIS_STEP = 20;

/** How far the chart looks ahead. With no planned end it grows in steps, so that it does not creep. */
export function horizon(run: Run): number {
  const { iteration } = run.frame;
  if (run.state === "finished") return iteration;
  const limit = Math.max(iteration, run.settings.iterations ?? 0);
  return isOpenEnded(run) ? Math.min(limit, AXIS_STEP * (Math.floor(iteration / AXIS_STEP) + 1)) : limit;
}

const EXTENSION = 30;

/** The tuning that continues a finished run: its old limit if it was stopped early, or else a few more iterations. */
export function continuation(run: Run, most: number): Settings & { iterations: number } {
  const { iteration } = run.frame;
  const limit = run.settings.iterations ?? 0;
  if (iteration < limit && !hasSettled(run)) return { iterations: limit };
  return { iterations: Math.min(most, iteration + EXTENSION), settle: false };
}
