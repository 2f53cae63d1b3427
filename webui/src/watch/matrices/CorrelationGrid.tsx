import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useCanvas } from "../../draw/canvas";
import { Glide, glideMillis } from "../../draw/glide";
import { signedPixel } from "../../draw/palette";
import { cellAt, Raster } from "../../draw/raster";
import type { Size } from "../../draw/size";
import type { Run } from "../../session/run";
import { highlight, pointAt } from "../../state/highlight";
import { orderByComponent } from "./order";
import { Outline, STRIP_REMS, Strip } from "./Strip";

export const hundredthsAt = (triangle: number[][], j: number, k: number): number =>
  j === k ? 100 : (triangle[Math.max(j, k)]?.[Math.min(j, k)] ?? 0);

/** Deepened a little, since a questionnaire's correlations seldom pass 0.5. */
const SHADES = Uint32Array.from({ length: 201 }, (_, at) =>
  signedPixel(Math.sign(at - 100) * Math.abs(at / 100 - 1) ** 0.8),
);

/** With more variables than this, rows jump to their places. */
const MOST_GLIDING = 60;
/** Pixels to a cell while gliding, so that a row can be part-way between two places. */
const SUBSTEPS = 4;

/** The variable at each step along an edge, or −1 in a gap that gliding ones have left. */
function occupants(places: number[], steps: number): Int32Array {
  const edge = new Int32Array(places.length * steps).fill(-1);
  for (const [variable, place] of places.entries())
    edge.fill(variable, Math.round(place * steps), Math.round(place * steps) + steps);
  return edge;
}

interface GridProps {
  run: Run;
  triangle: number[][];
  size: Size;
  onPair(pair: [number, number] | null): void;
}

export function CorrelationGrid({ run, triangle, size: { width, height, rem }, onPair }: GridProps): JSX.Element {
  const { best } = run.frame;
  const count = triangle.length;
  const top = STRIP_REMS * rem;
  const side = Math.max(1, Math.floor(Math.min(width, height - top)));
  const pitch = side / count;
  const steps = count > MOST_GLIDING ? 1 : SUBSTEPS;
  const [glide, raster] = useMemo(() => [new Glide(), new Raster(count * steps, count * steps)] as const, [count]);
  const { order, places, blocks } = useMemo(() => {
    const ordering = orderByComponent(best);
    glide.aim(
      ordering.places,
      performance.now(),
      steps > 1 ? glideMillis(run.state === "running", run.settings.pace) : 0,
    );
    return ordering;
  }, [best]);

  const canvas = useCanvas(
    { width: side, height: side, rem },
    (context, now) => {
      const edge = occupants(glide.at(now), steps);
      let cell = 0;
      for (const j of edge) {
        for (const k of edge)
          raster.cells[cell++] = j < 0 || k < 0 ? 0 : (SHADES[hundredthsAt(triangle, j, k) + 100] ?? 0);
      }
      raster.draw(context, 0, 0, side, side);
      return glide.moving(now);
    },
    [places],
  );

  const point = ({ offsetX, offsetY }: PointerEvent): void => {
    const [row = 0, column = 0] = [offsetY, offsetX].map((offset) => order[cellAt(offset, side, count)]);
    pointAt("variable", row);
    onPair([row, column]);
  };
  const leave = (): void => {
    pointAt("variable", null);
    onPair(null);
  };
  const at = highlight.value;
  const place = at?.kind === "variable" ? places[at.index] : undefined;
  const block = at?.kind === "component" ? blocks.find(({ component }) => component === at.index) : undefined;
  const square = (start: number, length: number): number[] => [
    start * pitch,
    top + start * pitch,
    length * pitch,
    length * pitch,
  ];
  const named = pitch >= 0.85 * rem && width - side >= 3 * rem;
  return (
    <div class="matrix" style={{ left: `${(width - side) / (named ? 1.3 : 2)}px`, width: `${side}px` }}>
      <Strip blocks={blocks} colors={best.colors} pitch={pitch / rem} />
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Correlations of ${count} variables, in a block for each component`}
        style={{ width: `${side}px`, height: `${side}px` }}
        onPointerMove={point}
        onPointerDown={point}
        onPointerLeave={leave}
      />
      <svg class="matrix-blocks" aria-hidden="true" width={side} height={side}>
        <path
          d={blocks
            .map(
              ({ start, count }) =>
                `M${start * pitch} ${start * pitch}h${count * pitch}v${count * pitch}h${-count * pitch}z`,
            )
            .join("")}
        />
      </svg>
      {named && (
        <div class="matrix-names" style={{ width: `${(width - side) / 1.3}px`, lineHeight: `${pitch}px` }}>
          {order.map((variable) => (
            <p key={variable}>{run.dataset.variables[variable]}</p>
          ))}
        </div>
      )}
      {place !== undefined && <Outline box={[0, top + place * pitch, side, pitch]} />}
      {block && <Outline box={square(block.start, block.count)} />}
    </div>
  );
}
