import type { ComponentChildren, JSX } from "preact";

interface CardProps {
  name: string;
  title: string;
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ name, title, aside, children }: CardProps): JSX.Element {
  return (
    <section class={`panel data-${name}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}
