import { computed, signal } from "@preact/signals";
import type { Settings } from "../api/protocol";
import { withInertiaInOrder } from "../controls/stops";
import { runSettings, send } from "./current";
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

/** Keeps one command in flight, so that a slow iteration does not collect a queue of stale ones. */
async function flush(): Promise<void> {
  sending = true;
  while (unsent) {
    const tuned = unsent;
    unsent = null;
    const pause = new Promise((resolve) => setTimeout(resolve, THROTTLE_MILLIS));
    await send({ type: "tune", settings: tuned });
    unconfirmed.value = unsent ?? {};
    await pause;
  }
  sending = false;
}

export function tune(name: string, value: number | boolean): void {
  if (name !== "pace") seek(null);
  const chosen = typeof value === "boolean" ? { [name]: value } : withInertiaInOrder(settings.value, name, value);
  unconfirmed.value = { ...unconfirmed.value, ...chosen };
  unsent = { ...unsent, ...chosen };
  if (!sending) void flush();
}
