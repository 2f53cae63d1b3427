import { computed, signal } from "@preact/signals";
import type { Command, Settings } from "../api/protocol";
import { withInertiaInOrder } from "../controls/stops";
import { runSettings, send, ticket } from "./current";
import { pastFrame, seek } from "./timeline";

const THROTTLE_MILLIS = 80;

/** Values the user has chosen and the server has yet to confirm, so that a slider never jumps back mid-drag. */
const unconfirmed = signal<Settings>({});

export const settings = computed<Settings>(() => ({ ...runSettings.value, ...unconfirmed.value }));

/** What the controls show: the settings of the iteration on screen, but always the present pace. */
export const shownSettings = computed<Settings>(() =>
  pastFrame.value ? { ...pastFrame.value.settings, pace: settings.value.pace } : settings.value,
);

let unsent: Settings | null = null;
let sending = false;

// What was chosen for one run must not steer the next.
ticket.subscribe(() => {
  unsent = null;
  unconfirmed.value = {};
});

async function sendUnsent(): Promise<void> {
  const tuned = unsent;
  if (!tuned) return;
  unsent = null;
  await send({ type: "tune", settings: tuned });
  const later = Object.entries(unconfirmed.value).filter(([name, value]) => tuned[name] !== value);
  unconfirmed.value = Object.fromEntries(later);
}

/** Keeps one command in flight, so that a slow iteration does not collect a queue of stale ones. */
async function flush(): Promise<void> {
  sending = true;
  while (unsent) await Promise.all([sendUnsent(), new Promise((resolve) => setTimeout(resolve, THROTTLE_MILLIS))]);
  sending = false;
}

/** Sends a command after any tuning still held back, so that the run gets them in the order they were given. */
export function steer(command: Command): Promise<boolean> {
  void sendUnsent();
  return send(command);
}

export function tune(name: string, value: number | boolean): void {
  if (name !== "pace") seek(null);
  const chosen = typeof value === "boolean" ? { [name]: value } : withInertiaInOrder(settings.value, name, value);
  unconfirmed.value = { ...unconfirmed.value, ...chosen };
  unsent = { ...unsent, ...chosen };
  if (!sending) void flush();
}
