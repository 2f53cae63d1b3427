/** Where everything in the biplot goes. */
import { type ScaleLinear, scaleLinear } from "d3-scale";
import { componentColor } from "../../draw/palette";
import type { Scores } from "../api";
import { rankedMembers } from "../groups";
import type { Shown } from "../Result";
import { shorten, textWidth } from "./Figure";

const MOST_ARROWS = 12;
const LINE = 14;

export interface Arrow {
  name: string;
  /** Along the axis: the arrow's tip, and its name in the margin. */
  tip: number;
  label: number;
}

export interface Scene {
  width: number;
  height: number;
  box: { left: number; right: number; top: number; bottom: number };
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  arrows: [Arrow[], Arrow[]];
  points: { x: number; y: number; color: string }[];
  radius: number;
  opacity: number;
  legend: { name: string; color: string; x: number; y: number }[];
}

/** Moves rising positions at least `gap` apart, and back inside `end`. */
export function spread(positions: number[], gap: number, end: number): number[] {
  let last = Number.NEGATIVE_INFINITY;
  return positions.map((position, index) => {
    last = Math.min(Math.max(position, last + gap), end - gap * (positions.length - 1 - index));
    return last;
  });
}

export function layOut(result: Shown, { scores, groups }: Scores, axes: [number, number], width: number): Scene {
  const ranked = rankedMembers(result);
  const shown = axes.map((component) => ranked[component]?.slice(0, MOST_ARROWS) ?? []);
  const nameOf = (j: number): string => shorten(result.variables[j] ?? "", width < 500 ? 8 : 18);
  const [above = 0, beside = 0] = shown.map((members) => textWidth(members.map(nameOf)));
  const [left, right, top] = [48, width - beside - 26, above + 26];
  const box = { left, right, top, bottom: top + Math.min(440, right - left) };
  const [across = [], up = []] = axes.map((component) => scores.map((row) => row[component] ?? 0));
  // Both ranges hold zero, where the arrows start.
  const reach = (values: number[]): number => 1.04 * values.reduce((most, v) => Math.max(most, Math.abs(v)), 0) || 1;
  const x = scaleLinear([-reach(across), reach(across)], [left, right]);
  const y = scaleLinear([-reach(up), reach(up)], [box.bottom, top]);

  const largest = Math.max(...shown.flat().map((j) => Math.abs(result.loadings[j] ?? 0)));
  const stretch = (0.45 * (box.bottom - top)) / largest;
  const arrowsOf = (members: number[] | undefined, origin: number, sign: number, end: number): Arrow[] => {
    const tips = (members ?? [])
      .map((j) => ({ name: nameOf(j), tip: origin + sign * stretch * (result.loadings[j] ?? 0) }))
      .sort((a, b) => a.tip - b.tip);
    const labels = spread(
      tips.map(({ tip }) => tip),
      LINE,
      end,
    );
    return tips.map((arrow, index) => ({ ...arrow, label: labels[index] ?? 0 }));
  };

  const levels = [...new Set(groups)].sort((a, b) =>
    a === null || b === null ? Number(a === null) - Number(b === null) : a.localeCompare(b, "en", { numeric: true }),
  );
  const colors = new Map(levels.map((level, slot) => [level, level ? componentColor(slot) : "#8d929c"]));
  const keys = levels.map((level) => shorten(level || "(missing)", 24));
  const pitch = textWidth(keys) + 30;
  const perLine = Math.max(1, Math.floor((width - left) / pitch));
  return {
    width,
    height: box.bottom + 48 + 18 * Math.ceil(levels.length / perLine),
    box,
    x,
    y,
    arrows: [arrowsOf(shown[0], x(0), 1, right), arrowsOf(shown[1], y(0), -1, box.bottom)],
    points: across.map((score, row) => ({
      x: x(score),
      y: y(up[row] ?? 0),
      color: colors.get(groups?.[row] ?? "") ?? componentColor(0),
    })),
    radius: Math.max(1.2, Math.min(4, 16 / scores.length ** 0.27)),
    opacity: scores.length > 1000 ? 0.45 : 0.75,
    legend: levels.map((level, slot) => ({
      name: keys[slot] ?? "",
      color: colors.get(level) ?? "",
      x: left + pitch * (slot % perLine),
      y: box.bottom + 56 + 18 * Math.floor(slot / perLine),
    })),
  };
}
