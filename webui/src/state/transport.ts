import { computed } from "@preact/signals";
import { formatCount } from "../format";
import { continuation, hasConverged, hasSettled, isOpenEnded } from "../session/run";
import { methodUses, settingSpec } from "./catalog";
import { arrived, controllable, run, runState, starting } from "./current";
import { cursor, seek } from "./timeline";
import { steer } from "./tuning";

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

/** Plays the run that has been asked for, or else the one on screen. Resolves to false if the former never came. */
export async function playWhenReady(): Promise<boolean> {
  if (!(await arrived())) return false;
  seek(null);
  if (controllable.value && runState.value === "paused") void steer({ type: "play" });
  return true;
}

export function togglePlay(): void {
  seek(null);
  // Leaving a field to press Play is what applies the field, so its run is not there yet.
  if (starting.value) void playWhenReady();
  else if (steppable.value) void steer({ type: runState.value === "running" ? "pause" : "play" });
}

export function step(): void {
  if (cursor.value !== null) seek(cursor.value + 1);
  else if (steppable.value) void steer({ type: "step" });
}

export function stepBack(): void {
  seek((cursor.value ?? run.value?.frame.iteration ?? 0) - 1);
}

export function stop(): void {
  void steer({ type: "stop" });
}

export async function scatter(): Promise<void> {
  seek(null);
  // A scatter happens in the next iteration, which a paused run would never show.
  if ((await steer({ type: "scatter" })) && runState.value === "paused") step();
}

/** Puts a solution in place of the worst particle, reopening a finished run first. Resolves to whether it did. */
export async function inject(assignment: number[]): Promise<boolean> {
  seek(null);
  if (sequel.value && !(await steer({ type: "tune", settings: sequel.value }))) return false;
  if (!(await steer({ type: "inject", assignment }))) return false;
  return runState.value !== "paused" || steer({ type: "step" });
}

/** Continues a finished run by the refined rule. */
export async function refineFurther(): Promise<void> {
  seek(null);
  const settings = sequel.value && { ...sequel.value, refine: true };
  if (settings && (await steer({ type: "tune", settings }))) await steer({ type: "play" });
}

export async function extend(): Promise<void> {
  seek(null);
  if (sequel.value && (await steer({ type: "tune", settings: sequel.value }))) await steer({ type: "play" });
}
