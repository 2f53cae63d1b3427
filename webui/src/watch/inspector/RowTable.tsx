import type { JSX } from "preact";
import type { ParticleReport } from "../../api/queries";
import { componentStyle, NEGATIVE, POSITIVE } from "../../draw/palette";
import { Formula } from "./Formula";
import type { Term } from "./stages";

interface RowTableProps {
  report: ParticleReport;
  terms: Term[];
  columns: number[];
  variable: number;
}

function Entry({ value, kind }: { value: number; kind: Term["kind"] }): JSX.Element {
  if (Math.abs(value) < 0.0005) return <td class="zero">0</td>;
  if (kind === "partition") return <td class="member">1</td>;
  const strength = kind === "draw" ? 0 : Math.round(45 * Math.min(1, Math.abs(value)));
  const background = `color-mix(in srgb, ${value < 0 ? NEGATIVE : POSITIVE} ${strength}%, transparent)`;
  return <td style={{ background }}>{value.toFixed(3).replace("-", "−")}</td>;
}

/** One variable's row of each matrix in a stage, set out like a sum. */
export function RowTable({ report, terms, columns, variable }: RowTableProps): JSX.Element {
  const total = report.labels.length;
  return (
    <table class="row-table">
      <thead>
        <tr>
          <th scope="col">{columns.length < total ? `${columns.length} of ${total} components` : "Component"}</th>
          {columns.map((k) => (
            <th key={k} scope="col">
              <i class="swatch" style={componentStyle(report.colors[k])} /> {(report.labels[k] ?? 0) + 1}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {terms.map(({ symbol, name, values, kind }) => (
          <tr key={symbol}>
            <th scope="row">
              <Formula text={symbol} /> {name}
            </th>
            {columns.map((k) => (
              <Entry key={k} value={values[kind === "draw" ? 0 : variable]?.[k] ?? 0} kind={kind} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
