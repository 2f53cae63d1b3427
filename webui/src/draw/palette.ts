import { scaleLinear } from "d3-scale";
import palette from "../../../server/src/main/resources/org/swarmpca/server/render/figure/palette.json";

/** The saved figures' colours: a row of hues, then the same hues darker, and paler. */
const COMPONENT_COLORS = palette.components.flat();
const HUES = COMPONENT_COLORS.length / palette.components.length;

export const componentColor = (slot: number | undefined): string =>
  COMPONENT_COLORS[(slot ?? 0) % COMPONENT_COLORS.length] ?? "gray";

const TEXTURES = [
  "none",
  "repeating-linear-gradient(45deg, #fff9 0 1.5px, #0000 0 4px)",
  "repeating-linear-gradient(0deg, #0007 0 1px, #0000 0 3px)",
];

/** Style variables for a component's mark. Those that share a hue differ in texture as well as lightness. */
export function componentStyle(slot: number | undefined): Record<string, string> {
  const texture = TEXTURES[Math.floor((slot ?? 0) / HUES) % TEXTURES.length] ?? "none";
  return { "--color": componentColor(slot), "--texture": texture };
}

/** From the best fit to the worst, darkening steadily so that the order survives any colour blindness. */
export const FIT_RAMP = ["#fff3b8", "#ffb45e", "#f2717f", "#b45fc9", "#6566d6"];

const SHADES = 64;
const ramp = scaleLinear(
  FIT_RAMP.map((_, stop) => (SHADES * stop) / (FIT_RAMP.length - 1)),
  FIT_RAMP,
);
const FIT_SHADES = Array.from({ length: SHADES + 1 }, (_, shade) => ramp(shade));

export const fitColor = (share: number): string =>
  FIT_SHADES[Math.round(SHADES * Math.min(1, Math.max(0, share)))] ?? "gray";

/** A colour as the four bytes of a canvas pixel, which are little-endian wherever a browser runs. */
export function pixel(hex: string, opacity = 1): number {
  const rgb = Number.parseInt(hex.slice(1), 16);
  return ((Math.round(255 * opacity) << 24) | ((rgb & 255) << 16) | (rgb & 0xff00) | (rgb >> 16)) >>> 0;
}

export const POSITIVE = palette.positive;
export const NEGATIVE = palette.negative;

/** A pixel for a number from −1 to 1. Zero is clear, so that it suits either theme. */
export const signedPixel = (value: number): number =>
  pixel(value < 0 ? NEGATIVE : POSITIVE, Math.min(1, Math.abs(value)));
