import type { JSX } from "preact";
import { componentStyle } from "../../draw/palette";
import { pointAt } from "../../state/highlight";
import type { Block } from "./order";

interface StripProps {
  blocks: Block[];
  colors: number[];
  /** The width of one variable, in `rem`. */
  pitch: number;
}

/** The components along the top of a matrix, each numbered where there is room. */
export function Strip({ blocks, colors, pitch }: StripProps): JSX.Element {
  return (
    <div class="strip" aria-hidden="true">
      {blocks.map(({ component, count }) => (
        <span
          key={colors[component]}
          style={{ width: `${count * pitch}rem`, ...componentStyle(colors[component]) }}
          onPointerEnter={() => pointAt("component", component)}
          onPointerLeave={() => pointAt("component", null)}
        >
          {count * pitch >= (component < 9 ? 0.85 : 1.3) && component + 1}
        </span>
      ))}
    </div>
  );
}

export const STRIP_REMS = 1.5;

/** Outlines what is pointed at. An element does it, so that the canvas under it need not be redrawn. */
export function Outline({ box: [left, top, width, height] }: { box: number[] }): JSX.Element {
  return (
    <i
      class="matrix-outline"
      style={{ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }}
    />
  );
}
