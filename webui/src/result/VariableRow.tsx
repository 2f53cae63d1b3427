import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { PinButton, PinForm } from "./Pins";
import { decimal, percent } from "./parts";
import type { Shown } from "./Result";

interface RowProps {
  result: Shown;
  variable: number;
  /** The loading that fills the bar. */
  largest: number;
  columns: number;
}

export function VariableRow({ result, variable, largest, columns }: RowProps): JSX.Element {
  const [pinning, setPinning] = useState(false);
  const { diagnostics, stability, names } = result;
  const loading = result.loadings[variable] ?? 0;
  const flag = diagnostics.flags.find((each) => each.variable === variable);
  return (
    <>
      <tr>
        <th class="words" scope="row">
          <b>{result.variables[variable]}</b> <span class="wording">{result.labels[variable]}</span>{" "}
          {diagnostics.representative.includes(variable) && <span class="tag strong">representative</span>}{" "}
          {diagnostics.reversed[variable] && <span class="tag">reversed</span>}
          {flag && <p class="warning">{flag.message}</p>}
        </th>
        <td class="loading">
          <span class="bar">
            <i style={{ transform: `scaleX(${loading / largest})` }} />
          </span>
          <b>{decimal(loading, 3)}</b>
        </td>
        {stability && (
          <td>
            [{decimal(stability.low[variable])}, {decimal(stability.high[variable])}]
          </td>
        )}
        <td>{decimal(diagnostics.rSquaredOwn[variable], 3)}</td>
        <td title={names[diagnostics.nextComponent[variable] ?? -1]}>
          {decimal(diagnostics.rSquaredNext[variable], 3)}
        </td>
        <td>{decimal(diagnostics.ratio[variable], 3)}</td>
        {stability && <td>{percent(stability.perVariable[variable])}</td>}
        <td>
          <PinButton result={result} variable={variable} open={pinning} onOpen={setPinning} />
        </td>
      </tr>
      {pinning && (
        <tr>
          <td colSpan={columns} class="words">
            <PinForm result={result} variable={variable} onOpen={setPinning} />
          </td>
        </tr>
      )}
    </>
  );
}
