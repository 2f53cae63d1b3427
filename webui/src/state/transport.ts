import { computed } from "@preact/signals";
import { formatCount } from "../format";
import { methodUses, settingSpec } from "./catalog";
import { controllable, run, runState, send } from "./current";
import { continuation, hasConverged, hasSettled, isOpenEnded } from "./run";

/** Whether the run can take another iteration as it stands. */
export const steppable = computed(() => controllable.value && runState.value !== "finished");

/** The tuning that would continue a finished run, if it can go on. */
const sequel = computed(() => {
  const now = run.value;
  const spec = settingSpec("iterations");
  if (now?.state !== "finished" || !spec || !methodUses(now.method, spec.name) || hasConverged(now)) return null;
  const tuning = continuation(now, spec.max);
  return tuning.iterations > now.frame.iteration ? tuning : null;
});

/** The offer to continue a finished run, in words. */
export const extension = computed(() => {
  const now = run.value;
  if (!now || !sequel.value) return null;
  if (isOpenEnded(now) && !hasSettled(now)) return "Run until settled";
  return `Run ${formatCount(sequel.value.iterations - now.frame.iteration)} more`;
});

export function togglePlay(): void {
  if (steppable.value) void send({ type: runState.value === "running" ? "pause" : "play" });
}

export function step(): void {
  if (steppable.value) void send({ type: "step" });
}

export function stop(): void {
  void send({ type: "stop" });
}

export async function scatter(): Promise<void> {
  // A scatter happens in the next iteration, which a paused run would never show.
  if ((await send({ type: "scatter" })) && runState.value === "paused") step();
}

export async function extend(): Promise<void> {
  if (sequel.value && (await send({ type: "tune", settings: sequel.value }))) await send({ type: "play" });
}
