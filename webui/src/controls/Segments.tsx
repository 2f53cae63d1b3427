import "../styles/segments.css";
import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface SegmentsProps<T> {
  label: string;
  choices: readonly (readonly [value: T, label: string])[];
  value: T;
  onChange(value: T): void;
}

/** A few radio buttons, drawn as one strip. */
export function Segments<T>({ label, choices, value, onChange }: SegmentsProps<T>): JSX.Element {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {choices.map(([choice, text]) => (
        <label key={text}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
          {text}
        </label>
      ))}
    </div>
  );
}
