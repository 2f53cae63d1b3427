import { scaleLinear } from "d3-scale";

/** After Okabe and Ito, at a lightness that shows on both themes. They repeat, so a number always goes with them. */
const COMPONENT_COLORS = ["#2a7fc1", "#e69f00", "#0a9e76", "#cc79a7", "#d55e00", "#5cb8ea", "#7d6bd0", "#8d929c"];

export const componentColor = (slot: number | undefined): string =>
  COMPONENT_COLORS[(slot ?? 0) % COMPONENT_COLORS.length] ?? "gray";

/** From the best fit to the worst, darkening steadily so that the order survives any colour blindness. */
export const FIT_RAMP = ["#fff3b8", "#ffb45e", "#f2717f", "#b45fc9", "#6566d6"];

export const fitColor = scaleLinear<string>()
  .domain(FIT_RAMP.map((_, stop) => stop / (FIT_RAMP.length - 1)))
  .range(FIT_RAMP)
  .clamp(true);
