import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../controls/Icon";
import { plural } from "../format";

const KEYS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

interface OrderingProps {
  words: string[];
  columns: number;
  onApply(order: string[], missing: string[]): void;
}

/** Orders answers by pointer or keyboard. Pointer events, unlike drag and drop, work under a finger too. */
export function Ordering({ words, columns, onApply }: OrderingProps): JSX.Element {
  const [order, setOrder] = useState(words);
  const [missing, setMissing] = useState<string[]>([]);
  const [dragged, setDragged] = useState<string | null>(null);
  const [moved, setMoved] = useState<string | null>(null);
  const list = useRef<HTMLOListElement>(null);
  const kept = order.filter((word) => !missing.includes(word));
  // Moving an element takes the focus off it.
  useLayoutEffect(() => {
    if (moved !== null) list.current?.children[order.indexOf(moved)]?.querySelector("button")?.focus();
  }, [order, moved]);

  const move = (word: string, to: number): void => {
    const place = Math.max(0, Math.min(order.length - 1, to));
    if (order[place] === word) return;
    setOrder(order.filter((other) => other !== word).toSpliced(place, 0, word));
    setMoved(word);
  };
  const onKey = (word: string, event: KeyboardEvent): void => {
    const step = KEYS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    move(word, order.indexOf(word) + step);
  };
  const grab = (word: string, event: PointerEvent): void => {
    list.current?.setPointerCapture(event.pointerId);
    setDragged(word);
  };
  const drag = ({ clientY }: PointerEvent): void => {
    const box = list.current?.getBoundingClientRect();
    if (box && dragged !== null) move(dragged, Math.floor(((clientY - box.top) / box.height) * order.length));
  };
  return (
    <div class="data-ordering">
      <ol ref={list} onPointerMove={drag} onLostPointerCapture={() => setDragged(null)}>
        {order.map((word) => (
          <li key={word} class={word === dragged ? "dragged" : undefined}>
            <button
              type="button"
              class="handle"
              aria-label={`Move ${word}`}
              onPointerDown={(event) => grab(word, event)}
              onKeyDown={(event) => onKey(word, event)}
            >
              <Icon name="grip" /> <b>{kept.indexOf(word) + 1 || "–"}</b> <span>{word}</span>
            </button>
            <label>
              <input
                type="checkbox"
                aria-label={`${word} is missing`}
                checked={missing.includes(word)}
                onChange={() =>
                  setMissing(missing.includes(word) ? missing.filter((other) => other !== word) : [...missing, word])
                }
              />
              missing
            </label>
          </li>
        ))}
      </ol>
      <p class="unseen" role="status">
        {moved !== null && `${moved} is ${order.indexOf(moved) + 1} of ${order.length}`}
      </p>
      <p class="hint">Lowest first. Drag an answer, or use ↑ and ↓ on it.</p>
      <button type="button" class="solid" disabled={kept.length < 2} onClick={() => onApply(kept, missing)}>
        Apply to {plural(columns, "column")}
      </button>
    </div>
  );
}
