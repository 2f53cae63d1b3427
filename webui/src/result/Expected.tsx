import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatFit, plural } from "../format";
import { runDataset } from "../state/current";
import { chooseScales, nameComponents, namesIn, scales } from "./annotations";
import type { Comparison } from "./api";
import { scalesByPrefix } from "./groups";
import { decimal, Facts, Section, Table } from "./parts";
import type { Shown } from "./Result";

interface ScaleProps {
  name: string;
  scale: string;
  onChange(scale: string): void;
}

function ScaleField({ name, scale, onChange }: ScaleProps): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <label class="field">
      <span>{name}</span>
      <input
        list="scale-names"
        aria-label={`Expected scale of ${name}`}
        value={typed ?? scale}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => {
          onChange(event.currentTarget.value.trim());
          setTyped(null);
        }}
      />
    </label>
  );
}

function Editor({ variables, given }: { variables: string[]; given: string[] }): JSX.Element {
  return (
    <div class="scale-editor">
      <datalist id="scale-names">
        {[...new Set(given)].filter(Boolean).map((scale) => (
          <option key={scale} value={scale} />
        ))}
      </datalist>
      {variables.map((name, j) => (
        <ScaleField
          key={j}
          name={name}
          scale={given[j] ?? ""}
          onChange={(scale) => chooseScales(given.with(j, scale))}
        />
      ))}
    </div>
  );
}

function Verdict({ result, comparison }: { result: Shown; comparison: Comparison }): JSX.Element {
  const { scales: expected, matches, moved } = comparison;
  const { names, variables, labels } = result;
  const borrowNames = (): void => {
    const own = namesIn(result).map((name) => (expected.includes(name) ? "" : name));
    const borrowed = own.map((name, component) => expected[matches.indexOf(component)]?.slice(0, 200) ?? name);
    nameComponents(borrowed, result.assignment);
  };
  return (
    <>
      <Facts
        facts={[
          ["Fit of the expected", comparison.expectedFit === null ? decimal(null) : formatFit(comparison.expectedFit)],
          ["Fit of the found", formatFit(comparison.fit)],
          ["Adjusted Rand index", decimal(comparison.adjustedRand, 3)],
        ]}
      />
      <p>
        {moved.length > 0 ? `${plural(moved.length, "variable")} moved.` : "Every variable is where it was expected."}{" "}
        <button type="button" class="link" onClick={borrowNames}>
          Name the components after these scales
        </button>
      </p>
      {moved.length > 0 && (
        <Table title="Variables that moved">
          <thead>
            <tr>
              <th class="words">Variable</th>
              <th class="words">Expected in</th>
              <th class="words">Found in</th>
            </tr>
          </thead>
          <tbody>
            {moved.map(({ variable, from, to }) => (
              <tr key={variable}>
                <th class="words" scope="row">
                  <b>{variables[variable]}</b> <span class="wording">{labels[variable]}</span>
                </th>
                <td class="words">{expected[from]}</td>
                <td class="words">{names[to]}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <p class="aside">
        <i>Note.</i> A lower fit is better. The index is 1 for the same grouping, and near 0 for chance agreement.
        {" A scale's name may describe the low end of its component, so check it against the loadings' signs."}
        {expected.length !== names.length &&
          ` ${plural(expected.length, "scale")} against ${plural(names.length, "component")} is an uneven match: more groups tend to fit better.`}
      </p>
    </>
  );
}

export function Expected({ result }: { result: Shown }): JSX.Element {
  const [editing, setEditing] = useState(false);
  const { variables, comparison } = result;
  const published = runDataset.value?.scales;
  const prefixes = useMemo(() => scalesByPrefix(variables), [variables]);
  const given = scales.value;
  const blank = given?.filter((scale) => !scale).length ?? 0;
  const source = (label: string, offered: string[]): JSX.Element => (
    <button type="button" aria-pressed={`${offered}` === `${given}`} onClick={() => chooseScales(offered)}>
      {label}
    </button>
  );
  const tools = (
    <>
      {published && source("Published", published)}
      {prefixes && source("By name prefix", prefixes)}
      <button type="button" aria-expanded={editing} onClick={() => setEditing(!editing)}>
        Edit by hand
      </button>
      {given && (
        <button type="button" onClick={() => chooseScales(null)}>
          Clear
        </button>
      )}
    </>
  );
  return (
    <Section title="Expected scales" aside={tools}>
      {editing && <Editor variables={variables} given={given ?? variables.map(() => "")} />}
      {!given && <p class="aside">Say which scale you expect each variable in, to compare that with what was found.</p>}
      {blank > 0 && <p class="warning">Give a scale to {plural(blank, "more variable")} to see the comparison.</p>}
      {comparison && <Verdict result={result} comparison={comparison} />}
    </Section>
  );
}
