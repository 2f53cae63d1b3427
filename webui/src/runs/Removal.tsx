import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface RemovalProps {
  question: string;
  onDelete(): void;
  onKeep(): void;
}

/** Asks before deleting, with the focus on the harmless answer. */
export function Removal({ question, onDelete, onKeep }: RemovalProps): JSX.Element {
  const keep = useRef<HTMLButtonElement>(null);
  useEffect(() => keep.current?.focus(), []);
  return (
    <>
      <p class="saved-about" role="alert">
        {question}
      </p>
      <button type="button" class="primary" onClick={onDelete}>
        Delete
      </button>
      <button type="button" ref={keep} onClick={onKeep}>
        Keep
      </button>
    </>
  );
}
