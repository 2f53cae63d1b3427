import { useEffect, useRef, useState } from "preact/hooks";
import { formatFit } from "../format";
import type { Run } from "../session/run";

/** A small proof takes milliseconds, too few to see. */
const RISE_MILLIS = 1200;

/** A proof's lower bound, as far as it has risen on screen. */
export interface Bound {
  value: number;
  /** Whether it is known to be the optimum itself. */
  exact: boolean;
  /** Whether the best fit on screen has reached it. */
  met: boolean;
}

/** Judged here, because a run in progress can reach the bound long after the proof has ended. */
export const isProved = ({ proof, frame }: Run): boolean =>
  !!proof && frame.best.fit - proof.lowerBound <= (proof.tolerance ?? 0);

export function useBound(run: Run): Bound | null {
  const target = run.proof?.lowerBound ?? run.pcaFit;
  const [, redraw] = useState(0);
  const shown = useRef({ id: run.id, value: target });
  if (shown.current.id !== run.id || !run.proof) shown.current = { id: run.id, value: target };
  useEffect(() => {
    const [line, from, start] = [shown.current, shown.current.value, performance.now()];
    if (from === target) return;
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    let frame = requestAnimationFrame(function rise(now: number): void {
      const left = still ? 0 : Math.min(1, Math.max(0, 1 - (now - start) / RISE_MILLIS));
      line.value = target - (target - from) * left ** 2;
      redraw(now);
      if (left > 0) frame = requestAnimationFrame(rise);
    });
    return () => cancelAnimationFrame(frame);
  }, [run.id, target]);
  if (!run.proof) return null;
  const { value } = shown.current;
  const risen = value === target;
  return { value, exact: risen && run.proof.outcome === "optimal", met: risen && isProved(run) };
}

/** What the chart cannot say by itself. */
export function describeProof(run: Run): string | null {
  const { proof, frame } = run;
  if (!proof || isProved(run) || proof.outcome === "running" || run.latest !== undefined) return null;
  const gap = formatFit(frame.best.fit - proof.lowerBound);
  const finished = run.state === "finished";
  if (proof.outcome === "optimal")
    return finished ? `The best is ${gap} above the optimum. Prove it again to take that.` : null;
  // The server's message quotes the gap as the proof ended, which a run in progress may have narrowed.
  return finished ? proof.message : `Not proved: the best is ${gap} above the bound reached.`;
}
