import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { componentStyle } from "../draw/palette";
import { formatCount, plural } from "../format";
import { report } from "../state/notices";
import { nameComponents, namesIn } from "./annotations";
import { copyLoadings } from "./clipboard";
import { rankedMembers } from "./groups";
import { Pinned } from "./Pins";
import { decimal, percent, Remarks, Section, Table } from "./parts";
import type { Shown } from "./Result";
import { VariableRow } from "./VariableRow";

/** With more rows than this the first component would hide the rest, so each starts with its leading few. */
const MOST_ROWS = 200;
const LEADING = 7;

function NameField({ result, component }: { result: Shown; component: number }): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const names = namesIn(result);
  const commit = (field: HTMLInputElement): void => {
    const name = field.value.trim();
    const taken = name !== "" && names.some((other, k) => other === name && k !== component);
    field.setCustomValidity(taken ? "Another component has this name." : "");
    if (!field.reportValidity()) return;
    nameComponents(names.with(component, name), result.assignment);
    setTyped(null);
  };
  return (
    <input
      aria-label={`Name of component ${component + 1}`}
      placeholder={`Component ${component + 1}`}
      title="Type a name"
      maxLength={200}
      value={typed ?? names[component] ?? ""}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onChange={(event) => commit(event.currentTarget)}
    />
  );
}

function CopyButton({ result }: { result: Shown }): JSX.Element {
  const [copied, setCopied] = useState<string | null>(null);
  const content = JSON.stringify([result.names, result.loadings, result.stability?.resamples]);
  const copy = (): void => {
    if (copyLoadings(result)) setCopied(content);
    else report("The table was not copied", "The browser refused. Download the loadings for Word instead.");
  };
  return (
    <>
      <output>{copied === content && "Copied"}</output>
      <button type="button" onClick={copy}>
        Copy for Word
      </button>
    </>
  );
}

export function LoadingsTable({ result }: { result: Shown }): JSX.Element {
  const [all, setAll] = useState(false);
  const { variables, explained, diagnostics, stability } = result;
  const most = all || variables.length <= MOST_ROWS ? variables.length : LEADING;
  const groups = rankedMembers(result);
  const largest = Math.max(...result.loadings.map(Math.abs));
  const columns = stability ? 8 : 6;
  return (
    <Section title="Loadings" aside={<CopyButton result={result} />}>
      <Pinned result={result} />
      <Table title="Loadings" look={result.labels.some(Boolean) ? "by-component" : "by-component unlabelled"}>
        <thead>
          <tr>
            <th class="words">Variable</th>
            <th>Loading</th>
            {stability && <th class="interval">95% interval</th>}
            <th>R² own</th>
            <th>R² next</th>
            <th>Ratio</th>
            {stability && <th>Stability</th>}
            <th>Pin</th>
          </tr>
        </thead>
        {groups.map((members, component) => (
          <tbody key={component} style={componentStyle(result.colors[component])}>
            <tr class="group">
              <th colSpan={columns} scope="rowgroup">
                <div>
                  <i class="swatch" />
                  <NameField result={result} component={component} />
                  <span>
                    {plural(members.length, "variable")} · {percent(explained[component])}
                    {diagnostics.alpha[component] != null && ` · α ${decimal(diagnostics.alpha[component])}`}
                  </span>
                </div>
              </th>
            </tr>
            {members.slice(0, most).map((variable) => (
              <VariableRow key={variable} result={result} variable={variable} largest={largest} columns={columns} />
            ))}
          </tbody>
        ))}
      </Table>
      {groups.some((members) => members.length > most) && (
        <p class="aside">
          These are each component's {formatCount(most)} largest loadings.{" "}
          <button type="button" class="link" onClick={() => setAll(true)}>
            Show all
          </button>
        </p>
      )}
      <p class="aside">
        <i>Note.</i> R² own is the share of a variable that its component explains, and R² next the most that any other
        does. The ratio is (1 − own) / (1 − next): the lower, the more clearly placed. A component's representative has
        its lowest ratio. Reversed items load negatively, and are turned round for α.
      </p>
      <Remarks remarks={diagnostics.notes} />
    </Section>
  );
}
