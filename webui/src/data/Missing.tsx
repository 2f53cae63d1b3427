import type { JSX } from "preact";
import { SelectField } from "../controls/fields";
import { Icon } from "../controls/Icon";
import type { Draft } from "../state/draft";
import { change } from "./editing";

const MODES = [
  { name: "listwise", label: "Listwise", help: "A row with a missing cell is dropped." },
  { name: "pairwise", label: "Pairwise", help: "Each pair of variables uses the rows that have both." },
  { name: "mean", label: "Mean", help: "A missing cell takes its column's mean." },
];

export function Missing({ data: { options, reading } }: { data: Draft }): JSX.Element {
  const mode = options.missing ?? reading?.missing ?? "listwise";
  const codes = options.missingValues?.map(String) ?? [];
  const add = (input: HTMLInputElement): void => {
    const entered = input.value
      .split(reading?.decimal === "comma" ? /;|,\s/ : /[;,]/)
      .map((code) => code.trim())
      .filter(Boolean);
    input.value = "";
    if (entered.length > 0) change({ missingValues: [...new Set([...codes, ...entered])] });
  };
  return (
    <section class="data-options" aria-label="Missing values">
      <header>
        <h2>Missing values</h2>
      </header>
      <SelectField label="Treatment" value={mode} choices={MODES} onChange={(missing) => change({ missing })} />
      <div class="field">
        <label for="missing-code">Add a missing code</label>
        <input id="missing-code" type="text" placeholder="such as 99" onChange={(event) => add(event.currentTarget)} />
      </div>
      <p class="hint">{MODES.find(({ name }) => name === mode)?.help}</p>
      {codes.length > 0 && (
        <p class="chips">
          {codes.map((code) => (
            <button
              key={code}
              type="button"
              aria-label={`Remove the code ${code}`}
              onClick={() => change({ missingValues: codes.filter((other) => other !== code) })}
            >
              {code} <Icon name="close" />
            </button>
          ))}
        </p>
      )}
    </section>
  );
}
