/** The pieces that Explore and Result share. */
import "../styles/analysis.css";
import "../styles/analysis-tables.css";
import type { ComponentChildren, JSX } from "preact";
import type { TableColumn } from "../api/protocol";
import { Scroller } from "../controls/Scroller";
import { NEGATIVE, POSITIVE } from "../draw/palette";
import { formatPercent } from "../format";
import { launch } from "../state/launch";
import { busy } from "../state/notices";
import { decimal, isText } from "./cells";

export { decimal };

export const percent = (share: number | null | undefined): string =>
  share == null ? decimal(null) : formatPercent(Math.max(0, share));

/** A cell's shade for a number from −1 to 1, pale enough to read through. */
export function tint(value: number | null | undefined): Record<string, string> {
  const strength = Math.round(50 * Math.min(1, Math.abs(value ?? 0)));
  return { background: `color-mix(in srgb, ${(value ?? 0) < 0 ? NEGATIVE : POSITIVE} ${strength}%, var(--card))` };
}

interface Titled {
  title: string;
  children: ComponentChildren;
}

export function Section({ title, aside, children }: Titled & { aside?: ComponentChildren }): JSX.Element {
  return (
    <section class="panel" aria-label={title} tabIndex={-1}>
      <header>
        <h2>{title}</h2>
        {aside && <div class="tools">{aside}</div>}
      </header>
      {children}
    </section>
  );
}

interface TableProps extends Titled {
  look?: string;
  style?: Record<string, string>;
}

export function Table({ title, look = "", style, children }: TableProps): JSX.Element {
  return (
    <Scroller look={`stats ${look}`}>
      <table aria-label={title} style={style}>
        {children}
      </table>
    </Scroller>
  );
}

export function Heading({ column }: { column: TableColumn }): JSX.Element {
  return (
    <th class={isText(column) ? "words" : undefined} title={column.help || undefined}>
      {column.heading}
    </th>
  );
}

export function TableNote({ note }: { note: string }): JSX.Element {
  return (
    <p class="aside">
      <i>Note.</i> {note}
    </p>
  );
}

export function Remarks({ remarks }: { remarks: string[] }): JSX.Element | null {
  if (remarks.length === 0) return null;
  return (
    <ul class="remarks">
      {remarks.map((remark) => (
        <li key={remark} class="warning">
          {remark}
        </li>
      ))}
    </ul>
  );
}

export function Facts({ facts }: { facts: [term: string, value: string][] }): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(([term, value]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function NoRun(): JSX.Element {
  return (
    <main class="empty" aria-busy={busy.value !== null}>
      <h2>{busy.value ? "Loading the data" : "No data to analyse yet"}</h2>
      {!busy.value && (
        <button type="button" onClick={() => launch()}>
          Try again
        </button>
      )}
    </main>
  );
}
