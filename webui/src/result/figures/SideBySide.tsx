import type { JSX } from "preact";
import { NEGATIVE, POSITIVE } from "../../draw/palette";
import { useSize } from "../../draw/size";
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

function HeatMaps({ result, width: room }: { result: Shown; width: number }): JSX.Element {
  const { variables, names, assignment, loadings, pcaLoadings } = result;
  const named = variables.length <= MOST_NAMED;
  const order = named ? rankedMembers(result).flat() : variables.map((_, j) => j);
  const row = named ? Math.max(11, Math.min(22, 480 / order.length)) : 600 / order.length;
  const every = named ? 1 : Math.ceil(24 / row);
  const rowNames = order.map((j) => shorten(variables[j] ?? "", room < 500 ? 10 : 24));
  const left = textWidth(rowNames) + 10;
  const columnNames = names.map((name) => shorten(name, 20));
  const cell = Math.max(13, (room - left - GAP - 12) / (2 * names.length));
  const level = textWidth(columnNames) < cell;
  const overhang = level ? 0 : 0.5 * textWidth(columnNames);
  const top = level ? 44 : 40 + 0.87 * textWidth(columnNames);
  const half = cell * names.length;
  const largest = Math.max(...loadings.map(Math.abs));
  const ordinary = Math.min(names.length, Math.ceil(MOST_CELLS / order.length));
  const sides = [
    {
      title: `Disjoint: ${percent(1 - result.fit)}`,
      columns: columnNames,
      value: (j: number, k: number) => (assignment[j] === k ? loadings[j] : null),
    },
    {
      title: `Ordinary: ${percent(1 - result.pcaFit)}`,
      columns: names.slice(0, ordinary).map((_, k) => `PC${k + 1}`),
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
              font-size={row < 13 ? 10 : 12}
            >
              {name}
            </text>
          ),
      )}
      {sides.map(({ title, columns, value }, side) => (
        <g key={title} transform={`translate(${left + side * (half + GAP)} ${top})`}>
          <text y={16 - top} font-size="14" font-weight="600">
            {title}
          </text>
          {columns.map((name, k) => (
            <g key={k} transform={`translate(${k * cell} 0)`}>
              <text
                transform={`translate(${cell / 2} -6) rotate(${level ? 0 : -60})`}
                text-anchor={level ? "middle" : "start"}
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
  const printed = (): JSX.Element => <HeatMaps result={result} width={PRINTED_WIDTH} />;
  return (
    <Section title={TITLE} aside={<SaveFigure name="disjoint-and-ordinary" draw={printed} />}>
      <div class="figure" ref={box}>
        {size && <HeatMaps result={result} width={figureWidth(size)} />}
      </div>
      <p class="aside">
        Red is positive and blue negative, on one scale. Each title gives the variance explained. The blank cells on the
        left are exactly zero.
      </p>
    </Section>
  );
}
