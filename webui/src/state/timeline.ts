import { batch, computed, signal } from "@preact/signals";
import type { Frame } from "../api/protocol";
import { fetchFrame } from "../api/queries";
import { FrameCache } from "../session/frameCache";
import type { Run } from "../session/run";
import { run, runState, send } from "./current";
import { report } from "./notices";

/** The past iteration asked for, or null to follow the run. */
export const cursor = signal<number | null>(null);

/** The past frame on screen. It lags the cursor while the server replays. */
export const pastFrame = signal<Frame | null>(null);

export const shownRun = computed<Run | null>(() => {
  const now = run.value;
  return now && pastFrame.value ? { ...now, frame: pastFrame.value, latest: now.frame.iteration } : now;
});

let cache = new FrameCache();
let cachedRun: string | undefined;
let fetching = false;

run.subscribe((now) => {
  if (now?.id !== cachedRun) {
    [cache, cachedRun] = [new FrameCache(), now?.id];
    seek(null);
  }
  if (now) cache.put(now.frame);
});

/** Keeps one request in flight, so that a drag does not queue a replay for every iteration it crosses. */
async function catchUp(): Promise<void> {
  const [id, wanted] = [cachedRun, cursor.peek()];
  if (!id || wanted === null) return;
  const held = cache.get(wanted);
  if (held) pastFrame.value = held;
  if (held || fetching) return;
  fetching = true;
  try {
    const frame = await fetchFrame(id, wanted);
    if (id === cachedRun) cache.put(frame);
    if (id === cachedRun && cursor.peek() !== null) pastFrame.value = frame;
  } catch (cause) {
    if (id === cachedRun && cursor.peek() === wanted) {
      report(`Iteration ${wanted} could not be shown`, cause);
      seek(null);
    }
  }
  fetching = false;
  if (pastFrame.peek()?.iteration !== cursor.peek()) void catchUp();
}

/** Shows an earlier iteration, pausing the run. Null, or the latest iteration, returns to the present. */
export function seek(iteration: number | null): void {
  const latest = run.peek()?.frame.iteration ?? 0;
  const wanted = iteration === null || Math.max(0, iteration) >= latest ? null : Math.max(0, iteration);
  if (wanted !== null && cursor.peek() === null && runState.peek() === "running") void send({ type: "pause" });
  batch(() => {
    cursor.value = wanted;
    if (wanted === null) pastFrame.value = null;
    void catchUp();
  });
}
