import type { ScaleLinear } from "d3-scale";
import type { JSX } from "preact";

interface FitGridProps {
  /** From the lowest fit to the highest. */
  y: ScaleLinear<number, number>;
  /** About how many lines to draw. */
  count: number;
  left: number;
  right: number;
  rem: number;
}

/** A chart's horizontal lines, each labelled with its fit. */
export function FitGrid({ y, count, left, right, rem }: FitGridProps): JSX.Element {
  const format = y.tickFormat(count, Math.max(...y.domain()) < 1e-3 ? ".0e" : undefined);
  return (
    <g>
      {y.ticks(count).map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line class="grid" x1={left} x2={right} />
          <text x={left - 0.45 * rem} dy="0.32em" text-anchor="end">
            {format(tick)}
          </text>
        </g>
      ))}
    </g>
  );
}
