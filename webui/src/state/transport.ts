import { computed } from "@preact/signals";
import { formatCount } from "../format";
import { methodUses, settingSpec } from "./catalog";
import { controllable, run, runState, send } from "./current";
import { continuation, hasConverged, hasSettled, isOpenEnded } from "./run";
import { cursor, seek } from "./timeline";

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
  seek(null);
  if (steppable.value) void send({ type: runState.value === "running" ? "pause" : "play" });
}

export function step(): void {
  if (cursor.value !== null) seek(cursor.value + 1);
  else if (steppable.value) void send({ type: "step" });
}

export function stepBack(): void {
  seek((cursor.value ?? run.value?.frame.iteration ?? 0) - 1);
}

export function stop(): void {
  void send({ type: "stop" });
}

export async function scatter(): Promise<void> {
  seek(null);
  // A scatter happens in the next iteration, which a paused run would never show.
  if ((await send({ type: "scatter" })) && runState.value === "paused") step();
}

/** Puts a solution in place of the worst particle, reopening a finished run first. Resolves to whether it did. */
export async function inject(assignment: number[]): Promise<boolean> {
  seek(null);
  if (sequel.value && !(await send({ type: "tune", settings: sequel.value }))) return false;
  if (!(await send({ type: "inject", assignment }))) return false;
  return runState.value !== "paused" || send({ type: "step" });
}

/** Continues a finished run by the refined rule. */
export async function refineFurther(): Promise<void> {
  seek(null);
  const settings = sequel.value && { ...sequel.value, refine: true };
  if (settings && (await send({ type: "tune", settings }))) await send({ type: "play" });
}

export async function extend(): Promise<void> {
  seek(null);
  if (sequel.value && (await send({ type: "tune", settings: sequel.value }))) await send({ type: "play" });
}
