import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";

export function CopyField({ label, action, link }: { label: string; action: string; link: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  const copy = async (): Promise<void> => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("Copied.");
    } catch {
      // A page served over plain HTTP to another machine has no clipboard.
      setOutcome("Selected: now copy it.");
    }
  };
  return (
    <div class="sheet-row">
      <input ref={field} readOnly aria-label={label} value={link} />
      <button type="button" onClick={copy}>
        {action}
      </button>
      <span class="copied" aria-live="polite">
        {outcome}
      </span>
    </div>
  );
}
