import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Column, Reading } from "../api/reading";
import { Scroller } from "../controls/Scroller";
import { formatCount, plural } from "../format";
import { Card } from "./Card";
import { isTicked } from "./editing";

const MOST_COLUMNS = 40;

/** The first rows as written, under the columns that pass the filter. */
export function Preview({ reading, listed }: { reading: Reading; listed: Column[] }): JSX.Element {
  const places = useMemo(() => new Map(reading.columns.map((column, place) => [column, place])), [reading]);
  const columns = listed.slice(0, MOST_COLUMNS);
  const box = useRef<HTMLDivElement>(null);
  // A survey tool's own columns come first, and could fill the whole width.
  useLayoutEffect(() => {
    const left = box.current?.querySelector<HTMLElement>("th:not(.out)")?.offsetLeft ?? 0;
    if (box.current && left > box.current.clientWidth / 2) box.current.scrollLeft = left - box.current.clientWidth / 4;
  }, []);
  const look = (column: Column): string =>
    `${column.kind === "number" ? "figure" : ""} ${isTicked.value(column) ? "" : "out"}`;
  return (
    <Card name="preview" title="Preview" aside={<p>First {plural(reading.preview.length, "row")}, as written</p>}>
      <Scroller look="data-cells" box={box}>
        <table>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column.name} scope="col" class={look(column)} title={column.label ?? column.name}>
                  {column.name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {reading.preview.map((cells, row) => (
              <tr key={row}>
                {columns.map((column) => (
                  <td key={column.name} class={look(column)}>
                    {cells[places.get(column) ?? -1]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {listed.length > columns.length && (
        <p class="hint">
          The first {MOST_COLUMNS} of {formatCount(listed.length)} columns. Filter the list to see others.
        </p>
      )}
    </Card>
  );
}
