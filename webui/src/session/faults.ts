import type { Command } from "../api/protocol";
import type { Delivery } from "../api/stream";
import { formatSetting } from "../format";
import { settingSpec } from "../state/catalog";
import type { Problem } from "../state/notices";
import { hasValues, type Run } from "./run";

/** Something that the user asked of a run, and that did not go as asked. */
export interface CommandFault {
  /** The command's type or the setting's name. A later use of the same control replaces the fault. */
  control: string;
  /** As the page calls it. */
  name: string;
  delivery: Delivery;
}

const NAMES = {
  play: "Play",
  pause: "Pause",
  step: "Step",
  stop: "Stop",
  scatter: "Scatter the swarm",
  prove: "Prove it",
  cancel: "Cancel the proof",
  inject: "Put it into the swarm",
  pin: "Change the pins",
} satisfies Record<Exclude<Command["type"], "tune">, string>;

function controlsOf(command: Command): Omit<CommandFault, "delivery">[] {
  if (command.type !== "tune") return [{ control: command.type, name: NAMES[command.type] }];
  return Object.entries(command.settings).map(([control, value]) => ({
    control,
    name: `${settingSpec(control)?.label ?? control}: ${formatSetting(control, value ?? 0)}`,
  }));
}

/** The faults after one more command. `name` is that of the button, where the command is only a part of its work. */
export function noteDelivery(
  faults: CommandFault[],
  command: Command,
  delivery: Delivery,
  name?: string,
): CommandFault[] {
  const used = controlsOf(command).map((each) => ({ ...each, name: name ?? each.name, delivery }));
  const others = faults.filter((fault) => !used.some(({ control }) => control === fault.control));
  if (delivery.outcome !== "applied") return [...others, ...used];
  return others.length === faults.length ? faults : others;
}

/** A run's news of a command comes before the answer, so it can vouch for one whose answer was lost. */
export function showsEffect(run: Run, command: Command): boolean {
  if (command.type === "play") return run.state === "running";
  if (command.type === "pause") return run.state === "paused";
  if (command.type === "stop") return run.state === "finished";
  return command.type === "tune" && hasValues(run.settings, command.settings);
}

const LIST = new Intl.ListFormat("en-GB");

function describe(delivery: Delivery, names: string[]): Problem {
  const what = LIST.format(names.map((name) => `“${name}”`));
  const was = names.length === 1 ? "was" : "were";
  switch (delivery.outcome) {
    case "refused":
      return { title: `${what} ${was} not applied`, detail: delivery.reason };
    case "unsent":
      return { title: `${what} ${was} not sent`, detail: "The page had no connection to the run, so nothing changed." };
    case "unanswered":
      return {
        title: `${what} may not have reached the run`,
        detail: "The connection dropped before the server answered. Check the run once the page has reconnected.",
      };
    default:
      return {
        title: `${what} ${was} applied, but not saved`,
        detail: "The server could not store the run. If the server restarts, the run goes back to its last save.",
      };
  }
}

/** One message for each way in which commands went wrong, naming them all. */
export function describeFaults(faults: CommandFault[]): Problem[] {
  const groups = new Map<string, { delivery: Delivery; names: Set<string> }>();
  for (const { delivery, name } of faults) {
    const key = JSON.stringify(delivery);
    groups.set(key, { delivery, names: (groups.get(key)?.names ?? new Set<string>()).add(name) });
  }
  return [...groups.values()].map(({ delivery, names }) => describe(delivery, [...names]));
}
