import type { Change } from "../../api/protocol";
import { formatSetting } from "../../format";

export interface Mark {
  iteration: number;
  text: string;
}

/** One mark for each iteration at which something changed, naming the values that were left in force. */
export function changeMarks(changes: Change[], labelOf: (setting: string) => string): Mark[] {
  const byIteration = new Map<number, Map<string, string>>();
  for (const { command, iteration, changed, settings } of changes) {
    const texts = byIteration.get(iteration) ?? new Map<string, string>();
    byIteration.set(iteration, texts);
    if (command === "scatter") texts.set(command, "Scatter");
    if (command === "inject") texts.set(command, "Solution added");
    if (command === "pin") texts.set(command, "Pins");
    for (const name of changed.filter((each) => each !== "pace")) {
      texts.set(name, `${labelOf(name)} ${formatSetting(name, settings[name] ?? 0)}`);
    }
  }
  return [...byIteration].map(([iteration, texts]) => ({ iteration, text: [...texts.values()].join(", ") }));
}
