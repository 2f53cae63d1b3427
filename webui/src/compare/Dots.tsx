import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import type { Size } from "../draw/size";
import { formatFit } from "../format";
import { type Contender, STUDY_RUNS } from "./plan";
import { formatMillis, type StudyResult } from "./results";
import { binMisses, successes, targetOf } from "./tally";

const BLOCK_ROWS = 5;

/** A lane for each contender and a dot for each run: successes in a block at the target, misses stacked by fit. */
export function Dots({
  result,
  contenders,
  size,
}: {
  result: StudyResult;
  contenders: Contender[];
  size: Size;
}): JSX.Element {
  const { width, height, rem } = size;
  const target = targetOf(result);
  const [top, bottom] = [1.3 * rem, height - 1.3 * rem];
  const laneHeight = (bottom - top) / result.methods.length;
  // On a narrow screen the figures take the upper part of each lane.
  const room = laneHeight - (matchMedia("(width < 1100px)").matches ? 4.4 : 0.6) * rem;
  const pitch = Math.min(room / BLOCK_ROWS, (0.32 * width * BLOCK_ROWS) / STUDY_RUNS, 0.7 * rem);
  const left = (STUDY_RUNS / BLOCK_ROWS) * pitch + 0.3 * rem;
  const bins = Math.max(1, Math.floor((width - left - 1.2 * rem) / (1.15 * pitch)));
  const worst = Math.max(target.fit + 1e-3, ...result.methods.flatMap(({ fits }) => fits));
  const x = scaleLinear([target.fit, worst], [left + 0.15 * rem, width - 1.2 * rem]);
  const misses = result.methods.map(({ fits }) => binMisses(fits, target.fit, worst, bins));
  // One spacing for all, so that heights compare.
  const rise = Math.min(pitch, (room - pitch) / Math.max(1, Math.max(...misses.flat()) - 1));
  const missed = misses.flat().some(Boolean);
  const tickCount = Math.max(3, Math.floor((width - left) / (6 * rem)));
  return (
    <svg role="img" aria-label={`The fits of ${result.runs} runs each, against the ${target.label}`}>
      {result.methods.map(({ fits, meanMillis }, lane) => {
        const floor = top + (lane + 1) * laneHeight;
        const hits = successes(fits, target.fit);
        return (
          <g key={lane} style={{ "--lane": contenders[lane]?.color }} data-testid="dots">
            <title>{`${contenders[lane]?.name}: ${hits} of ${fits.length} succeeded, in ${formatMillis(meanMillis)} a run`}</title>
            <line class="floor" x2={width} y1={floor} y2={floor} />
            {Array.from({ length: hits }, (_, n) => (
              <circle
                key={n}
                class="hit"
                cx={left - 0.2 * rem - (Math.floor(n / BLOCK_ROWS) + 0.5) * pitch}
                cy={floor - 1 - ((n % BLOCK_ROWS) + 0.5) * pitch}
                r={0.43 * pitch}
              />
            ))}
            {misses[lane]?.flatMap((count, bin) =>
              Array.from({ length: count }, (_, n) => (
                <circle
                  key={`${bin} ${n}`}
                  class="miss"
                  cx={x(target.fit + ((bin + 0.5) * (worst - target.fit)) / bins)}
                  cy={floor - 1 - pitch / 2 - n * rise}
                  r={0.38 * pitch}
                />
              )),
            )}
          </g>
        );
      })}
      {result.methods.map((_, lane) => {
        const floor = top + (lane + 1) * laneHeight;
        return <line key={lane} class="target" x1={left} x2={left} y1={floor - room - 0.5 * rem} y2={floor} />;
      })}
      <text class="target-label" x={left} y={0.9 * rem} text-anchor="middle" data-testid="target">
        {target.label} {formatFit(target.fit)}
      </text>
      <text x={width} y={0.9 * rem} text-anchor="end">
        {missed ? "worse fit →" : "no run missed it"}
      </text>
      <text x={left - 0.3 * rem} y={height - 0.2 * rem} text-anchor="end">
        reached it
      </text>
      {x
        .ticks(tickCount)
        .filter((tick) => missed && x(tick) > left + 1.3 * rem)
        .map((tick) => (
          <text key={tick} x={x(tick)} y={height - 0.2 * rem} text-anchor="middle">
            {x.tickFormat(tickCount)(tick)}
          </text>
        ))}
    </svg>
  );
}
