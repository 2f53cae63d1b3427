import { useLayoutEffect, useRef } from "preact/hooks";
import type { Size } from "./size";

/** Draws the scene at a time in milliseconds, and says whether it is still moving. */
export type Painter = (context: CanvasRenderingContext2D, now: number) => boolean;

/** Paints after each render (or only when `inputs` change), and on every screen frame for as long as something moves. */
export function useCanvas(
  { width, height, rem }: Size,
  paint: Painter,
  inputs?: unknown[],
): { current: HTMLCanvasElement | null } {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(
    () => {
      const canvas = ref.current;
      const context = canvas?.getContext("2d");
      if (!canvas || !context) return;
      const ratio = devicePixelRatio;
      const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
      if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
      let request = 0;
      const draw = (): void => {
        context.save();
        context.scale(ratio, ratio);
        context.clearRect(0, 0, width, height);
        if (paint(context, performance.now())) request = requestAnimationFrame(draw);
        context.restore();
      };
      draw();
      return () => cancelAnimationFrame(request);
    },
    inputs && [width, height, rem, ...inputs],
  );
  return ref;
}
