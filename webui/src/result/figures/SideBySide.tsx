import type { JSX } from "preact";
import { NEGATIVE, POSITIVE } from "../../draw/palette";
import { useSize } from "../../draw/size";
import { namesIn } from "../annotations";
import { rankedMembers } from "../groups";
import { decimal, percent, Section } from "../parts";
import type { Shown } from "../Result";
import { figureWidth, SaveFigure, Svg, shorten, textWidth } from "./Figure";

const TITLE = "Disjoint beside ordinary loadings";
const PRINTED_WIDTH = 900;
const GAP = 24;

/** Past this many variables their names would not fit, and they keep the file's order, as a spectrum needs. */
const MOST_NAMED = 150;

/** Ordinary loadings fill every cell, and too many cells make the page slow. */
const MOST_CELLS = 20_000;

/** The narrowest column that a slanted name can head. */
const NAMED_CELL = 15;

/** Names where they fit, and otherwise as many of the numbers as do. Only names that the user gave are slanted. */
function headings(names: string[], cell: number, given: boolean): { texts: string[]; slanted: boolean } {
  if (textWidth(names) < cell) return { texts: names, slanted: false };
  if (given && cell >= NAMED_CELL) return { texts: names, slanted: true };
  const every = [1, 2, 5, 10, 20, 50].find((step) => step * cell >= textWidth([`${names.length}`]) + 4) ?? 100;
  return { texts: names.map((_, k) => ((k + 1) % every === 0 ? `${k + 1}` : "")), slanted: false };
}

/** On the page it fits its room. A saved one grows, so as to keep every name. */
function HeatMaps({ result, room, saved }: { result: Shown; room: number; saved?: boolean }): JSX.Element {
  const { variables, names, assignment, loadings, pcaLoadings } = result;
  const named = variables.length <= MOST_NAMED;
  const order = named ? rankedMembers(result).flat() : variables.map((_, j) => j);
  const row = named ? Math.max(13, Math.min(22, 480 / order.length)) : 600 / order.length;
  const every = named ? 1 : Math.ceil(24 / row);
  const rowNames = order.map((j) => shorten(variables[j] ?? "", room < 500 ? 12 : 24));
  const left = textWidth(rowNames) + 10;
  const cell = Math.max(saved ? NAMED_CELL : 0, (room - left - GAP - 12) / (2 * names.length));
  const disjoint = headings(
    names.map((name) => shorten(name, 20)),
    cell,
    namesIn(result).some(Boolean),
  );
  const slant = disjoint.slanted ? textWidth(disjoint.texts) : 0;
  const [overhang, top] = [0.5 * slant, Math.max(44, 34 + 0.8 * slant)];
  const half = cell * names.length;
  const largest = Math.max(...loadings.map(Math.abs));
  const ordinary = Math.min(names.length, Math.ceil(MOST_CELLS / order.length));
  const sides = [
    {
      title: `Disjoint: ${percent(1 - result.fit)}`,
      columns: disjoint,
      value: (j: number, k: number) => (assignment[j] === k ? loadings[j] : null),
    },
    {
      title: `Ordinary: ${percent(1 - result.pcaFit)}`,
      columns: headings(
        names.slice(0, ordinary).map((_, k) => `PC${k + 1}`),
        cell,
        false,
      ),
      value: (j: number, k: number) => pcaLoadings[j]?.[k],
    },
  ];
  const height = row * order.length;
  return (
    <Svg title={TITLE} width={Math.ceil(left + half + GAP + Math.max(half + 12, overhang))} height={top + height + 6}>
      {rowNames.map(
        (name, line) =>
          line % every === 0 && (
            <text
              key={line}
              x={left - 6}
              y={top + (line + 0.5) * row}
              dy="0.35em"
              text-anchor="end"
              font-size={row < 15 ? 11 : 12}
            >
              {name}
            </text>
          ),
      )}
      {sides.map(({ title, columns: { texts, slanted }, value }, side) => (
        <g key={title} transform={`translate(${left + side * (half + GAP)} ${top})`}>
          <text y={16 - top} font-size="14" font-weight="600">
            {title}
          </text>
          {texts.map((name, k) => (
            <g key={k} transform={`translate(${k * cell} 0)`}>
              <text
                transform={`translate(${cell / 2} -6) rotate(${slanted ? -60 : 0})`}
                text-anchor={slanted ? "start" : "middle"}
              >
                {name}
              </text>
              {order.map((j, line) => {
                const loading = value(j, k);
                if (loading == null) return null;
                const fill = loading < 0 ? NEGATIVE : POSITIVE;
                const shade = (0.75 * Math.min(1, Math.abs(loading) / largest)).toFixed(2);
                return (
                  <g key={j} transform={`translate(0 ${(line * row).toFixed(2)})`}>
                    <rect width={cell} height={row} fill={fill} fill-opacity={shade} shape-rendering="crispEdges" />
                    {cell > 36 && row > 13 && (
                      <text x={cell / 2 + 14} y={row / 2} dy="0.35em" text-anchor="end" font-size="11">
                        {decimal(loading)}
                      </text>
                    )}
                  </g>
                );
              })}
            </g>
          ))}
          <rect width={half} height={height} fill="none" stroke="currentColor" stroke-opacity="0.4" />
        </g>
      ))}
    </Svg>
  );
}

export function SideBySide({ result }: { result: Shown }): JSX.Element {
  const [box, size] = useSize();
  const printed = (): JSX.Element => <HeatMaps result={result} room={PRINTED_WIDTH} saved />;
  return (
    <Section title={TITLE} aside={<SaveFigure name="disjoint-and-ordinary" draw={printed} />}>
      <div class="figure" ref={box}>
        {size && <HeatMaps result={result} room={figureWidth(size)} />}
      </div>
      <p class="aside">
        Red is positive and blue negative, on one scale. Each title gives the variance explained. The blank cells on the
        left are exactly zero.
      </p>
    </Section>
  );
}
