import { batch, computed, signal } from "@preact/signals";
import { postRun } from "../api/http";
import type { Command, PlannedChange, RunMessage, Settings, Setup } from "../api/protocol";
import { type Connection, RunStream } from "../api/stream";
import { highlight } from "./highlight";
import { busy, problem, report } from "./notices";
import { applyMessage, type Run } from "./run";

/** The run on screen. */
export const run = signal<Run | null>(null);
export const connection = signal<Connection>("connecting");

/** The changes that the run on screen is replaying, until the user steers it. */
export const plan = signal<PlannedChange[] | null>(null);

const running = signal<Setup | null>(null);
const requested = signal<Setup | null>(null);

/** What the restarting controls show: the run being started, or else the one on screen. */
export const setup = computed(() => requested.value ?? running.value);
export const runState = computed(() => run.value?.state);
export const runSettings = computed(() => run.value?.settings);
export const runDataset = computed(() => run.value?.dataset);
export const controllable = computed(
  () => connection.value === "live" && requested.value === null && runState.value !== "failed",
);

let stream: RunStream | null = null;
let latest: Run | null = null;
let repaint = 0;

function publish(): void {
  cancelAnimationFrame(repaint);
  repaint = 0;
  run.value = latest;
}

function receive(message: RunMessage): void {
  if (message.type === "snapshot") highlight.value = null;
  latest = applyMessage(latest, message);
  // Flat out, frames come faster than a screen can show them.
  if (message.type === "frame") repaint ||= requestAnimationFrame(publish);
  else publish();
}

function settle(request: Setup): void {
  if (requested.value !== request) return;
  requested.value = null;
  busy.value = null;
}

/** Replaces the run on screen, which is left as it was if the server refuses the new one. */
export async function startRun(wanted: Setup, settings: Settings, changes?: PlannedChange[]): Promise<void> {
  const request = { ...wanted };
  requested.value = request;
  busy.value = "Placing the swarm…";
  problem.value = null;
  try {
    const ticket = await postRun({ ...request, ...(changes && { changes }) }, settings);
    const started = new RunStream(ticket, {
      message: (message) =>
        batch(() => {
          receive(message);
          if (message.type === "snapshot") running.value = { ...request, scale: message.scale, seed: message.seed };
        }),
      connection: (now) =>
        batch(() => {
          connection.value = now;
          settle(request);
        }),
      refused: (reason) => report("That was not applied", reason),
    });
    if (requested.value !== request) return started.retire();
    stream?.retire();
    stream = started;
    plan.value = changes ?? null;
  } catch (cause) {
    if (requested.value === request) report("The run could not start", cause);
    settle(request);
  }
}

/** Proves that the run is this page's own, which its rows' scores require. */
export const runKey = (): string | undefined => stream?.ticket.key;

function steers(command: Command): boolean {
  if (command.type === "tune") return Object.keys(command.settings).some((name) => name !== "pace");
  return !["play", "pause", "step", "stop"].includes(command.type);
}

/** Resolves to whether the run applied the command. */
export async function send(command: Command): Promise<boolean> {
  const target = stream;
  const applied = (await target?.send(command)) ?? false;
  if (applied && target === stream && steers(command)) plan.value = null;
  return applied;
}
