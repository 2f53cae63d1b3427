import { useRef, useState } from "preact/hooks";

export interface Drag {
  variable: number;
  x: number;
  y: number;
  /** The component under the pointer. */
  over: number | null;
}

/** A press that moves less than this many pixels is a click. */
const SLACK = 5;

/** Drags by pointer events, which unlike the browser's own drag and drop also come from a finger. */
export function useDrag(
  drop: (variable: number, component: number) => void,
): [Drag | null, (variable: number, press: PointerEvent) => void] {
  const [drag, setDrag] = useState<Drag | null>(null);
  const latestDrop = useRef(drop);
  latestDrop.current = drop;
  const begin = (variable: number, press: PointerEvent): void => {
    if (press.button !== 0) return;
    const listening = new AbortController();
    const { signal } = listening;
    let now: Drag | null = null;
    const follow = ({ clientX: x, clientY: y }: PointerEvent): void => {
      if (!now && Math.hypot(x - press.clientX, y - press.clientY) < SLACK) return;
      const group = document.elementFromPoint(x, y)?.closest<HTMLElement>("[data-component]");
      now = { variable, x, y, over: group ? Number(group.dataset.component) : null };
      setDrag(now);
    };
    const end = ({ type }: PointerEvent): void => {
      listening.abort();
      setDrag(null);
      if (type === "pointerup" && now && now.over !== null) latestDrop.current(variable, now.over);
    };
    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", end, { signal });
    addEventListener("pointercancel", end, { signal });
  };
  return [drag, begin];
}
