import "../styles/scroller.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface ScrollerProps {
  look: string;
  box?: { current: HTMLDivElement | null };
  children: ComponentChildren;
}

/** Scrolls a table, and shades each edge that hides more of it: most screens show no scroll bar until one scrolls. */
export function Scroller({ look, box: given, children }: ScrollerProps): JSX.Element {
  const own = useRef<HTMLDivElement>(null);
  const box = given ?? own;
  const [more, setMore] = useState("");
  const measure = (): void => {
    if (!box.current) return;
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = box.current;
    const hidden = { right: scrollWidth - clientWidth - scrollLeft, below: scrollHeight - clientHeight - scrollTop };
    setMore(`${hidden.right > 1 ? "right" : ""} ${hidden.below > 1 ? "below" : ""}`);
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    for (const element of [box.current, box.current?.firstElementChild]) if (element) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="scroller" data-more={more}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard. */}
      <div class={look} ref={box} tabIndex={0} onScroll={measure}>
        {children}
      </div>
    </div>
  );
}
