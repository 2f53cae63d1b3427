import type { ComponentChildren, JSX } from "preact";
import { type Size, useSize } from "../draw/size";

interface PanelProps {
  name: string;
  title: string;
  aside?: ComponentChildren;
  caption?: ComponentChildren;
  /** The lines of text the drawing would like, for a narrow screen where panels can grow. */
  lines?: number;
  children(size: Size): ComponentChildren;
}

export function Panel({ name, title, aside, caption, lines, children }: PanelProps): JSX.Element {
  const [box, size] = useSize();
  return (
    <section class={`panel ${name}`} aria-labelledby={`${name}-title`} style={{ "--lines": lines }}>
      <header>
        <h2 id={`${name}-title`}>{title}</h2>
        {aside}
      </header>
      <div class="drawing" ref={box}>
        {size && children(size)}
      </div>
      {caption && <p class="caption">{caption}</p>}
    </section>
  );
}
