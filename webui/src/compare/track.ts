import { scaleLinear, scaleLog } from "d3-scale";
import { formatCount, formatFit } from "../format";
import { formatMillis, type RacePoint, TOLERANCE } from "./results";

export type Axis = "iteration" | "time" | "log";

/** A race's horizontal axis, on which the start is 0 and the last finisher is at 1. */
export interface Track {
  place(point: RacePoint): number;
  ticks: { place: number; text: string }[];
}

/** A clock can read zero, which has no logarithm. */
const LEAST_MILLIS = 1e-3;

export function trackOf(lanes: RacePoint[][], axis: Axis, tickCount: number): Track {
  const value = ({ iteration, millis }: RacePoint): number =>
    axis === "iteration" ? iteration : Math.max(LEAST_MILLIS, millis);
  const ends = lanes.flatMap((points) => [points[0], points.at(-1)]).flatMap((point) => (point ? value(point) : []));
  const start = Math.min(...ends) / 2;
  const first = Math.ceil(Math.log10(start));
  const scale =
    axis === "log"
      ? scaleLog([start, Math.max(...ends, 10 * start)], [0, 1])
      : scaleLinear([0, Math.max(...ends) || 1], [0, 1]);
  const decades = Array.from({ length: 12 }, (_, above) => 10 ** (first + above)).filter((tick) => scale(tick) <= 1);
  const ticks =
    axis === "log"
      ? decades.filter((_, index) => index % Math.ceil(decades.length / tickCount) === 0)
      : scale.ticks(tickCount).filter((tick) => axis === "time" || Number.isInteger(tick));
  const format = axis === "iteration" ? formatCount : formatMillis;
  return {
    place: (point) => Math.min(1, scale(value(point))),
    ticks: ticks.map((tick) => ({ place: scale(tick), text: format(tick) })),
  };
}

/** The points at which the fit improved, and the last. A step line needs no others. */
export function corners(points: RacePoint[]): RacePoint[] {
  return points.filter(({ best }, at) => at === points.length - 1 || best !== points[at - 1]?.best);
}

/** Moves labels as little as it takes to keep them `gap` apart and between `top` and `bottom`, in the same order. */
export function spreadLabels(wanted: number[], gap: number, top: number, bottom: number): number[] {
  const order = [...wanted.entries()].sort(([, a], [, b]) => Math.round(a) - Math.round(b));
  const placed: number[] = [];
  let free = top;
  for (const [rank, [index, y]] of order.entries()) {
    const at = Math.min(Math.max(y, free), bottom - gap * (order.length - 1 - rank));
    placed[index] = at;
    free = at + gap;
  }
  return placed;
}

/** Who ended with the lowest fit, and of those who got there soonest. */
export function verdict(names: string[], lanes: RacePoint[][]): string {
  const lowest = Math.min(...lanes.map((points) => points.at(-1)?.best ?? 1));
  const winners = lanes
    .flatMap((points, lane) => {
      const arrival = points.find(({ best }) => best <= lowest + TOLERANCE);
      return arrival ? { name: names[lane] ?? "", millis: arrival.millis } : [];
    })
    .sort((a, b) => a.millis - b.millis);
  const listed = new Intl.ListFormat("en-GB").format(
    winners.map(({ name, millis }) => `${name} after ${formatMillis(millis)}`),
  );
  return `The lowest fit, ${formatFit(lowest)}, was reached by ${listed}.`;
}
