import type { JSX } from "preact";
import { componentStyle } from "../draw/palette";
import { formatCount } from "../format";
import { namesIn } from "./annotations";
import { membersOf } from "./groups";
import { decimal, percent, Section, Table, tint } from "./parts";
import type { Shown } from "./Result";

function Name({ result, component, numbered }: { result: Shown; component: number; numbered?: boolean }): JSX.Element {
  const name = result.names[component];
  return (
    <th class="words" scope="row">
      <i class="swatch" style={componentStyle(result.colors[component])} /> {name}
      {numbered && namesIn(result)[component] && ` (${component + 1})`}
    </th>
  );
}

function Correlations({ result }: { result: Shown }): JSX.Element {
  const { names, diagnostics } = result;
  return (
    <Section title="Component correlations">
      <Table title="Component correlations" look="held snug">
        <thead>
          <tr>
            <th class="words">Component</th>
            {names.map((name, k) => (
              <th key={name} title={name}>
                {k + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody class="dense">
          {diagnostics.correlations.map((row, component) => (
            <tr key={component}>
              <Name result={result} component={component} numbered />
              {row.map((r, k) => (
                <td key={k} style={k < component ? tint(r) : undefined}>
                  {k < component ? decimal(r) : k === component && "—"}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      <p class="aside">
        <i>Note.</i> Correlations between scores. Disjoint components may correlate; ordinary ones never do.
      </p>
    </Section>
  );
}

export function Components({ result }: { result: Shown }): JSX.Element {
  const { explained, diagnostics, variables } = result;
  return (
    <>
      <Section title="Components">
        <Table title="Components" look="held">
          <thead>
            <tr>
              <th class="words">Component</th>
              <th>Variables</th>
              <th>Share of variance</th>
              <th>Second eigenvalue</th>
              <th>α</th>
              <th>Standardised α</th>
              <th class="words">Representative</th>
            </tr>
          </thead>
          <tbody>
            {membersOf(result.assignment, explained.length).map((members, component) => (
              <tr key={component}>
                <Name result={result} component={component} />
                <td>{formatCount(members.length)}</td>
                <td>{percent(explained[component])}</td>
                <td>{decimal(diagnostics.secondEigenvalue[component], 3)}</td>
                <td>{decimal(diagnostics.alpha[component], 3)}</td>
                <td>{decimal(diagnostics.alphaStandardized[component], 3)}</td>
                <td class="words">{variables[diagnostics.representative[component] ?? -1]}</td>
              </tr>
            ))}
          </tbody>
        </Table>
        <p class="aside">
          <i>Note.</i> Together they explain {percent(1 - result.fit)} of the variance, and as many ordinary components{" "}
          {percent(1 - result.pcaFit)}: keeping each variable in one component gives up{" "}
          {percent(diagnostics.varianceGivenUp)}. With standardised data, a second eigenvalue over 1 suggests that a
          component holds two things. α is Cronbach's.
        </p>
      </Section>
      {explained.length > 1 && <Correlations result={result} />}
    </>
  );
}
