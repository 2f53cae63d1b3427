/** What Explore and Result do to the run. */
import { signal } from "@preact/signals";
import type { Setup } from "../api/protocol";
import { continuation, hasConverged } from "../session/run";
import { methodDefaults, options, settingSpec } from "../state/catalog";
import { connection, run, setup, startRun } from "../state/current";
import { restart } from "../state/launch";
import { seek, steer } from "../state/transport";
import { until } from "../state/waiting";
import type { Analysis } from "./api";
import { rankedMembers } from "./groups";

/** Plays flat out, then puts the pace back, since the next run inherits it. */
export async function finish(): Promise<void> {
  if (!run.value || run.value.state === "finished") return;
  const { id, settings } = run.value;
  seek(null);
  const flatOut = await steer({ type: "tune", settings: { pace: 0 } });
  if (!flatOut || run.value.id !== id) return;
  if (run.value.state === "paused") await steer({ type: "play" });
  await until(() => run.value?.id !== id || run.value.state !== "running");
  if (run.value.id === id && run.value.settings.pace === 0) {
    await steer({ type: "tune", settings: { pace: settings.pace } });
  }
}

/** Starts the default method, whose fits Explore shows, and plays it to the end. Resolves once it is under way. */
export async function solve(changes: Partial<Setup> = {}): Promise<boolean> {
  if (!setup.value || !options.value) return false;
  const wanted = { ...setup.value, method: options.value.defaultMethod, ...changes };
  // Settings tuned in Watch, or by extending a run, could cut this search short.
  const settings = { ...methodDefaults(wanted.method), pace: run.value?.settings.pace };
  const started = await (connection.value === "gone" ? restart(wanted) : startRun(wanted, settings));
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
    if (!(await startRun(chosen, now.settings, changes))) return;
  } else {
    if (finished && !(await steer({ type: "tune", settings: sequel }))) return;
    if (!(await steer({ type: "pin", pins }))) {
      if (finished) await steer({ type: "stop" });
      return;
    }
  }
  beforePins.value = { run: run.value?.id ?? "", fit: now.frame.best.fit };
  await finish();
}
