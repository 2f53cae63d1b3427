import type { SettingSpec, Settings } from "../api/protocol";

const PACES = [0.5, 1, 2, 4, 8, 15, 30, 0];
const COUNTS = [1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 300, 500, 1000];
const WEIGHTS = Array.from({ length: 51 }, (_, tenths) => tenths / 10);

/** The values a slider offers, left to right: a comfortable part of the server's range, with its default. */
export function sliderStops(spec: SettingSpec): number[] {
  const allowed = (value: number): boolean =>
    value >= spec.min && value <= spec.max && (spec.kind !== "integer" || Number.isInteger(value));
  if (spec.name === "pace") return PACES.filter(allowed);
  const stops = new Set([...(spec.kind === "integer" ? COUNTS : WEIGHTS), Number(spec.default)]);
  return [...stops].filter(allowed).sort((a, b) => a - b);
}

export function nearestStop(stops: number[], value: number): number {
  const distances = stops.map((stop) => Math.abs(stop - value));
  return distances.indexOf(Math.min(...distances));
}

/** The settings to send for one slider's move. Either end of the inertia range pushes the other along. */
export function withInertiaInOrder(now: Settings, name: string, value: number): Settings {
  if (name === "maxInertia") return { maxInertia: value, minInertia: Math.min(value, now.minInertia ?? value) };
  if (name === "minInertia") return { minInertia: value, maxInertia: Math.max(value, now.maxInertia ?? value) };
  return { [name]: value };
}
