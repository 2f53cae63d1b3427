import { batch, computed, signal } from "@preact/signals";
import { postRun } from "../api/http";
import type { Command, PlannedChange, RunMessage, RunTicket, Settings, Setup, Snapshot } from "../api/protocol";
import { type Connection, RunStream } from "../api/stream";
import { applyMessage, type Run } from "../session/run";
import { highlight } from "./highlight";
import { busy, problem, report } from "./notices";

/** The run on screen. */
export const run = signal<Run | null>(null);
export const connection = signal<Connection>("connecting");

/** The changes that the run on screen is replaying, until the user steers it. */
export const plan = signal<PlannedChange[] | null>(null);

const running = signal<Setup | null>(null);
const requested = signal<{ setup: Setup | null; shown: Promise<boolean>; end(shown: boolean): void } | null>(null);

/** Whether another run has been asked for, and has yet to reach the screen. */
export const starting = computed(() => requested.value !== null);

/** What opens the run on screen. */
export const ticket = signal<RunTicket | null>(null);
export const watching = computed(() => ticket.value !== null && !ticket.value.key);

/** What the restarting controls show: the run being started, or else the one on screen. */
export const setup = computed(() => requested.value?.setup ?? running.value);
/** Whether the run's data set is one this browser cannot name, as another person's upload is. */
export const dataClosed = computed(() => setup.value?.dataset === "");
export const runState = computed(() => run.value?.state);
export const runSettings = computed(() => run.value?.settings);
export const runDataset = computed(() => run.value?.dataset);
/** Whether this browser may see the run's single rows, and so their scores. */
export const rowsOpen = computed(() => Boolean(run.value?.shareRows || (run.value?.ownsRows && !watching.value)));
export const connected = computed(() => connection.value === "live" && !starting.value);
export const controllable = computed(() => connected.value && !watching.value && runState.value !== "failed");

/** The latest message that says where the run's owner has gone. */
export const announcements = signal<RunMessage | null>(null);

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
  if (message.type === "snapshot" || message.type === "moved") announcements.value = message;
  if (message.type === "warning") report("A warning from the server", message.message);
  latest = applyMessage(latest, message);
  // Flat out, frames come faster than a screen can show them.
  if (message.type === "frame") repaint ||= requestAnimationFrame(publish);
  else publish();
}

export function noteShareRows(id: string, shareRows: boolean): void {
  if (latest?.id !== id) return;
  latest = { ...latest, shareRows };
  publish();
}

/** A run to put on screen. */
export interface Arrival {
  /** What to say while waiting, and if it fails. */
  waiting: string;
  failure: string;
  obtain(): Promise<RunTicket>;
  /** The id of its data set, or "" if this browser cannot name it. */
  datasetOf(snapshot: Snapshot): string;
  setup?: Setup;
  changes?: PlannedChange[];
}

function follow(obtained: RunTicket, arrival: Arrival, settle: (shown: boolean) => void): RunStream {
  return new RunStream(obtained, {
    message: (message) =>
      batch(() => {
        receive(message);
        if (message.type !== "snapshot") return;
        const { components, method, scale, seed } = message;
        running.value = { dataset: arrival.datasetOf(message), components, method, scale, seed };
      }),
    connection: (now) =>
      batch(() => {
        connection.value = now;
        settle(now === "live");
      }),
    refused: (reason) => report("That was not applied", reason),
  });
}

/**
 * Replaces the run on screen, which is left as it was if the new one cannot be had. Resolves to true once the new one
 * is on screen, and to false if it fails or a later request overtakes it.
 */
export function showRun(arrival: Arrival): Promise<boolean> {
  let end: (shown: boolean) => void = () => {};
  const shown = new Promise<boolean>((resolve) => {
    end = resolve;
  });
  const request = { setup: arrival.setup ?? null, shown, end };
  const settle = (arrived: boolean): void => {
    if (requested.value !== request) return;
    requested.value = null;
    busy.value = null;
    end(arrived);
  };
  requested.value?.end(false);
  requested.value = request;
  busy.value = arrival.waiting;
  problem.value = null;
  arrival.obtain().then(
    (obtained) => {
      if (requested.value !== request) return;
      stream?.retire();
      stream = follow(obtained, arrival, settle);
      connection.value = "connecting";
      ticket.value = obtained;
      plan.value = arrival.changes ?? null;
    },
    (cause) => {
      if (requested.value === request) report(arrival.failure, cause);
      settle(false);
    },
  );
  return shown;
}

/** Waits for any run that has been asked for, and resolves to false if that does not reach the screen. */
export const arrived = async (): Promise<boolean> => requested.peek()?.shown ?? true;

/** Gives a test of whether another run has been asked for since now, for work that would start one after a wait. */
export function overtaking(): () => boolean {
  const before = ticket.peek();
  return () => starting.peek() || ticket.peek() !== before;
}

export const DATA_CLOSED = "This run's data set is not among yours: it is someone else's, or has been deleted.";

export async function startRun(wanted: Setup, settings: Settings, changes?: PlannedChange[]): Promise<boolean> {
  const failure = "The run could not start";
  if (!wanted.dataset) {
    report(failure, `${DATA_CLOSED} Go on with this run, or choose other data.`);
    return false;
  }
  return showRun({
    waiting: "Placing the swarm…",
    failure,
    obtain: () => postRun({ ...wanted, ...(changes && { changes }) }, settings),
    datasetOf: () => wanted.dataset,
    setup: wanted,
    changes,
  });
}

/** Proves that the run is this page's own, which its rows' scores require. */
export const runKey = (): string | undefined => ticket.peek()?.key;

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
