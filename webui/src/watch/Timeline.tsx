import type { JSX } from "preact";
import { formatCount } from "../format";
import { horizon } from "../session/run";
import { cursor, run } from "../state/current";
import { seek } from "../state/transport";

export function Timeline(): JSX.Element | null {
  const now = run.value;
  if (!now) return null;
  const latest = now.frame.iteration;
  const shown = cursor.value ?? latest;
  const end = Math.max(1, horizon(now));
  // Steps too small to see would restyle the slider at every iteration of a long run.
  const share = (iteration: number): string => `${Math.round((500 * iteration) / end) / 5}%`;
  const drag = (input: HTMLInputElement): void => {
    seek(input.valueAsNumber);
    // The future is on the track but out of reach.
    input.valueAsNumber = cursor.value ?? latest;
  };
  return (
    <div class="timeline slider" title="Drag back to any iteration, or use ← and →">
      <label for="timeline">Timeline</label>
      <input
        id="timeline"
        type="range"
        min={0}
        max={end}
        value={shown}
        aria-valuetext={`Iteration ${formatCount(shown)} of ${formatCount(latest)} so far`}
        style={{ "--filled": share(shown), "--reached": share(latest) }}
        onInput={(event) => drag(event.currentTarget)}
      />
      <button type="button" disabled={cursor.value === null} onClick={() => seek(null)}>
        Back to now
      </button>
    </div>
  );
}
