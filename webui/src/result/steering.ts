/** What Explore and Result do to the run. */
import { signal } from "@preact/signals";
import type { Setup } from "../api/protocol";
import { methodDefaults, options, settingSpec } from "../state/catalog";
import { connection, run, send, setup, startRun } from "../state/current";
import { restart } from "../state/launch";
import { problem } from "../state/notices";
import { continuation, hasConverged, type Run } from "../state/run";
import { seek } from "../state/timeline";
import type { Analysis } from "./api";
import { rankedMembers } from "./groups";

/** Resolves once the run on screen meets a condition. */
function until(holds: (now: Run | null) => boolean): Promise<void> {
  return new Promise((resolve) => {
    const stop = run.subscribe((now) => {
      if (!holds(now)) return;
      queueMicrotask(() => stop());
      resolve();
    });
  });
}

/** Plays flat out, then puts the pace back, since the next run inherits it. */
export async function finish(): Promise<void> {
  if (!run.value || run.value.state === "finished") return;
  const { id, settings } = run.value;
  seek(null);
  const flatOut = await send({ type: "tune", settings: { pace: 0 } });
  if (!flatOut) return;
  if (run.value.state === "paused") await send({ type: "play" });
  await until((now) => now?.id !== id || now.state !== "running");
  if (run.value.id === id && run.value.settings.pace === 0) {
    await send({ type: "tune", settings: { pace: settings.pace } });
  }
}

/** Resolves to whether the new run reached the screen. */
async function replaceRun(start: () => Promise<void>): Promise<boolean> {
  const before = run.value?.id;
  await start();
  if (problem.value) return false;
  await until((now) => now?.id !== before);
  return true;
}

/** Starts the default method, whose fits Explore shows, and plays it to the end. Resolves once it is under way. */
export async function solve(changes: Partial<Setup> = {}): Promise<boolean> {
  if (!setup.value || !options.value) return false;
  const wanted = { ...setup.value, method: options.value.defaultMethod, ...changes };
  // Settings tuned in Watch, or by extending a run, could cut this search short.
  const settings = { ...methodDefaults(wanted.method), pace: run.value?.settings.pace };
  const started = await replaceRun(() => (connection.value === "gone" ? restart(wanted) : startRun(wanted, settings)));
  if (started) void finish();
  return started;
}

/** The fit before the pins last changed, to show what they cost. */
export const beforePins = signal<{ run: string; fit: number } | null>(null);

/**
 * A component is nothing but its variables, so a lone pin would only renumber them, and one companion could be dragged
 * away. A variable sent to another component is therefore pinned with the leading majority of that one.
 */
export function withPin(analysis: Analysis, variable: number, component: number): Map<string, number> {
  const members = rankedMembers(analysis)[component] ?? [];
  const anchors = members.includes(variable) ? [] : members.slice(0, Math.floor(members.length / 2) + 1);
  const pins = new Map(Object.entries(analysis.pins));
  for (const j of [variable, ...anchors]) pins.set(analysis.variables[j] ?? "", component);
  return pins;
}

/** Replaces the pins and lets the search answer. A finished run is extended, or begun again if it cannot be. */
export async function setPins(wanted: Map<string, number>): Promise<void> {
  const [now, chosen] = [run.value, setup.value];
  if (!now || !chosen) return;
  const pins = Object.fromEntries(wanted);
  const sequel = continuation(now, settingSpec("iterations")?.max ?? Number.POSITIVE_INFINITY);
  const finished = now.state === "finished";
  if (finished && (hasConverged(now) || sequel.iterations <= now.frame.iteration)) {
    const changes = [{ command: "pin" as const, iteration: 0, pins }];
    if (!(await replaceRun(() => startRun(chosen, now.settings, changes)))) return;
  } else {
    if (finished && !(await send({ type: "tune", settings: sequel }))) return;
    if (!(await send({ type: "pin", pins }))) {
      if (finished) await send({ type: "stop" });
      return;
    }
  }
  beforePins.value = { run: run.value?.id ?? "", fit: now.frame.best.fit };
  await finish();
}
