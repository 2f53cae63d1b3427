import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { SelectField } from "../controls/fields";

interface OverrideProps<T> {
  label: string;
  /** What the user chose, if anything. */
  given: T | undefined;
  /** What the server used. */
  used?: T | null;
  onChange(value: T | undefined): void;
}

/** A menu whose first entry leaves the choice to the server, and says what it chose. */
export function ChoiceOverride({
  label,
  given,
  used,
  onChange,
  choices,
}: OverrideProps<string> & { choices: [string, string][] }): JSX.Element {
  const labels = new Map(choices);
  if (given !== undefined && !labels.has(given)) labels.set(given, given);
  const guess = given === undefined && used ? `${labels.get(used) ?? used} (auto)` : "Auto";
  return (
    <SelectField
      label={label}
      value={given ?? ""}
      choices={[["", guess] as const, ...labels].map(([name, text]) => ({ name, label: text, help: text }))}
      onChange={(name) => onChange(name || undefined)}
    />
  );
}

/** A field that leaves the choice to the server while it is empty. */
export function TypedOverride({
  label,
  given,
  used,
  onChange,
  type,
}: OverrideProps<string> & { type: "text" | "number" }): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        {...(type === "number" ? { type, min: 0 } : { type, maxLength: 1 })}
        placeholder={used ?? undefined}
        value={typed ?? given ?? ""}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => {
          setTyped(null);
          onChange(event.currentTarget.value || undefined);
        }}
      />
    </div>
  );
}

export function CountOverride({ label, given, used, onChange }: OverrideProps<number>): JSX.Element {
  return (
    <TypedOverride
      type="number"
      label={label}
      given={given?.toString()}
      used={typeof used === "number" ? `${used} (auto)` : used === null ? "Not set" : "Auto"}
      onChange={(text) => onChange(text === undefined ? undefined : Number(text))}
    />
  );
}
