import { useLayoutEffect } from "preact/hooks";
import { step, stepBack, togglePlay } from "../state/transport";

/** Space plays and pauses and the arrows step, unless the focused control needs the key. */
export function useShortcuts(): void {
  useLayoutEffect(() => {
    // A button or menu that was merely clicked keeps the focus, but only one reached by Tab should keep the keys.
    let clicked = false;
    const listening = new AbortController();
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Tab") clicked = false;
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const focusIn = (selector: string): boolean => event.target instanceof Element && event.target.matches(selector);
      if (event.key === " " && (clicked || !focusIn("button, select"))) {
        event.preventDefault();
        if (!event.repeat) togglePlay();
      } else if (/^Arrow(Left|Right)$/.test(event.key) && !focusIn("input") && (clicked || !focusIn("select"))) {
        event.preventDefault();
        if (event.key === "ArrowRight") step();
        else stepBack();
      }
    };
    const onPointer = (): void => {
      clicked = true;
    };
    addEventListener("keydown", onKey, { signal: listening.signal });
    addEventListener("pointerdown", onPointer, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
