import type { HistoryPoint } from "../api/protocol";

/** About as many as a chart has pixels for. */
export const MOST_POINTS = 512;

const strideAt = (iteration: number): number => 2 ** Math.max(0, Math.ceil(Math.log2(iteration / MOST_POINTS)));

/** Appends in place. A long run keeps every 2nd, 4th, … point and the latest, so its memory stays flat. */
export function extendHistory(history: HistoryPoint[], points: HistoryPoint[]): HistoryPoint[] {
  for (const point of points) {
    const last = history.at(-1)?.iteration;
    if (last !== undefined) {
      if (point.iteration <= last) continue;
      const stride = strideAt(point.iteration);
      if (stride !== strideAt(last))
        history.push(...history.splice(0).filter(({ iteration }) => iteration % stride === 0));
      else if (last % stride !== 0) history.pop();
    }
    history.push(point);
  }
  return history;
}
