import type { Best } from "../../api/protocol";

export interface Block {
  component: number;
  start: number;
  count: number;
}

export interface Ordering {
  /** The variable at each place. */
  order: number[];
  /** The place of each variable. */
  places: number[];
  blocks: Block[];
}

/** Variables side by side with their component. Blocks go by colour, so they hold still when ranks change. */
export function orderByComponent({ assignment, colors }: Pick<Best, "assignment" | "colors">): Ordering {
  const members = colors.map((): number[] => []);
  for (const [variable, component] of assignment.entries()) members[colors[component] ?? 0]?.push(variable);
  const order: number[] = [];
  const blocks = members.map((variables, slot) => {
    const start = order.push(...variables) - variables.length;
    return { component: colors.indexOf(slot), start, count: variables.length };
  });
  const places = assignment.map(() => 0);
  for (const [place, variable] of order.entries()) places[variable] = place;
  return { order, places, blocks };
}
