import { computed } from "@preact/signals";
import { methodUses, settingSpec } from "./catalog";
import { controllable, run, runState, send } from "./current";
import { extendedLimit, hasConverged } from "./run";

/** Whether the run can take another iteration as it stands. */
export const steppable = computed(() => controllable.value && runState.value !== "finished");

/** How many iterations a finished run would go on for; 0 if it cannot. */
export const extension = computed(() => {
  const now = run.value;
  const spec = settingSpec("iterations");
  if (now?.state !== "finished" || !spec || !methodUses(now.method, spec.name) || hasConverged(now)) return 0;
  return extendedLimit(now.frame.iteration, now.settings.iterations ?? 0, spec.max) - now.frame.iteration;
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
  const iterations = (run.value?.frame.iteration ?? 0) + extension.value;
  if (await send({ type: "tune", settings: { iterations } })) await send({ type: "play" });
}
