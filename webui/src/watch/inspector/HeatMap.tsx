import type { JSX } from "preact";
import { useCanvas } from "../../draw/canvas";
import { pixel, signedPixel } from "../../draw/palette";
import { cellAt, Raster } from "../../draw/raster";
import { type Size, useSize } from "../../draw/size";
import { pointAt } from "../../state/highlight";
import { Formula } from "./Formula";
import type { Term } from "./stages";

interface HeatMapProps {
  term: Term;
  /** The components, left to right. */
  columns: number[];
  variable: number;
  onPick(variable: number): void;
}

const MEMBER = pixel("#8d929c");

function Cells({ term, columns, variable, onPick, size }: HeatMapProps & { size: Size }): JSX.Element {
  const rows = term.values.length;
  // The power keeps small terms visible.
  const canvas = useCanvas(size, (context) => {
    const raster = new Raster(columns.length, rows);
    const shade = (value: number): number =>
      term.kind === "partition" ? value * MEMBER : signedPixel(Math.sign(value) * Math.abs(value) ** 0.6);
    raster.cells.set(term.values.flatMap((row) => columns.map((k) => shade(row[k] ?? 0))));
    raster.draw(context, 0, 0, size.width, size.height);
    context.strokeStyle = getComputedStyle(context.canvas).color;
    context.lineWidth = 1.5;
    context.strokeRect(0.75, (variable * size.height) / rows - 0.75, size.width - 1.5, size.height / rows + 1.5);
    return false;
  });
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={`Heat map: ${term.name}`}
      onPointerMove={({ offsetY }) => pointAt("variable", cellAt(offsetY, size.height, rows))}
      onPointerLeave={() => pointAt("variable", null)}
      onClick={({ offsetY }) => onPick(cellAt(offsetY, size.height, rows))}
    />
  );
}

export function HeatMap(props: HeatMapProps): JSX.Element {
  const [box, size] = useSize();
  return (
    <figure>
      <figcaption>
        <Formula text={props.term.symbol} /> {props.term.name}
      </figcaption>
      <div ref={box}>{size && <Cells {...props} size={size} />}</div>
    </figure>
  );
}
