import type { JSX } from "preact";
import { formatFit } from "../format";
import type { Bound } from "./bound";

interface BoundLineProps {
  bound: Bound;
  left: number;
  right: number;
  y: number;
  rem: number;
}

export function BoundLine({ bound: { value, exact, met }, left, right, y, rem }: BoundLineProps): JSX.Element {
  const name = met ? "Optimum" : exact ? "Target: the optimum" : "Lower bound";
  return (
    <g class="proof-line" data-testid="bound">
      <line x1={left} x2={right} y1={y} y2={y} />
      <text x={left + 0.3 * rem} y={y + 0.95 * rem}>
        {name} {formatFit(value)}
      </text>
    </g>
  );
}
