import type { JSX } from "preact";
import type { Best } from "../../api/protocol";
import { componentColor } from "../../draw/palette";
import { formatPercent } from "../../format";
import { pointAt } from "../../state/highlight";

interface HeadingProps {
  best: Best;
  component: number;
  brief: boolean;
  transform: string;
}

export function Heading({ best, component, brief, transform }: HeadingProps): JSX.Element {
  return (
    <div
      class="heading"
      data-testid="component"
      style={{ transform, "--color": componentColor(best.colors[component]) }}
      onPointerEnter={() => pointAt("component", component)}
      onPointerLeave={() => pointAt("component", null)}
    >
      <span>
        {brief ? "" : "Component "}
        {component + 1}
      </span>
      <b>{formatPercent(best.explained[component] ?? 0)}</b>
    </div>
  );
}

/** Components in the order of their colours: an element that keeps its place in the page can glide. */
export const bySlot = (best: Best): number[] => best.colors.map((_, slot) => best.colors.indexOf(slot));
