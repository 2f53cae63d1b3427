import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** In CSS pixels. Drawings are measured in `rem` too, since type grows with the screen. */
export interface Size {
  width: number;
  height: number;
  rem: number;
}

export function useSize(): [{ current: HTMLDivElement | null }, Size | null] {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size | null>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      setSize({ width: element.clientWidth, height: element.clientHeight, rem });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [box, size];
}
