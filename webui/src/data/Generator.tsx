import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural } from "../format";
import { generate } from "../state/intake";
import { messageOf } from "../state/notices";

/** Outlives the dialog, so that the next design can differ in one thing. */
const typed = signal({ sizes: "4, 3, 1", rows: "100", noise: "0", seed: "1" });

function Entry({
  name,
  label,
  ...input
}: {
  name: keyof typeof typed.value;
  label: string;
  min?: number;
  step?: string;
}): JSX.Element {
  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    typed.value = { ...typed.value, [name]: currentTarget.value };
  };
  return (
    <div class="field">
      <label for={`design-${name}`}>{label}</label>
      {name === "sizes" ? (
        <input id="design-sizes" type="text" required value={typed.value.sizes} onInput={onInput} />
      ) : (
        <input id={`design-${name}`} type="number" required value={typed.value[name]} onInput={onInput} {...input} />
      )}
    </div>
  );
}

export function Generator({ onDone }: { onDone(): void }): JSX.Element {
  const [error, setError] = useState<string | null>(null);
  const [waiting, setWaiting] = useState(false);
  const sizes = typed.value.sizes
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  const valid = sizes.length > 0 && sizes.every((size) => Number.isInteger(size) && size > 0);
  const submit = (event: Event): void => {
    event.preventDefault();
    const { rows, noise, seed } = typed.value;
    setWaiting(true);
    generate({ sizes, rows: Number(rows), noise: Number(noise), seed: Number(seed) }).then(onDone, (cause) => {
      setWaiting(false);
      setError(messageOf(cause));
    });
  };
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return (
    <form onSubmit={submit}>
      <p class="hint">
        Plant groups of variables, then see whether the swarm finds them. Noise makes them harder to find.
      </p>
      <Entry name="sizes" label="Variables in each component" />
      <p class="hint">
        {valid
          ? `${plural(total, "variable")} in ${plural(sizes.length, "component")}`
          : "Give whole numbers, such as 4, 3, 1."}
      </p>
      <div class="data-design">
        <Entry name="rows" label="Rows" min={2} />
        <Entry name="noise" label="Noise" min={0} step="any" />
        <Entry name="seed" label="Seed" />
      </div>
      {error && (
        <p class="data-error" role="alert">
          {error}
        </p>
      )}
      <button type="submit" class="solid" disabled={!valid || waiting}>
        {waiting ? "Generating…" : "Generate"}
      </button>
    </form>
  );
}
