import "../styles/learn.css";
import "../styles/figures.css";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { replaceHash, route, subroute } from "../state/route";
import { attempt } from "./attempt";
import { ComponentsLesson } from "./lessons/Components";
import { GreedyLesson } from "./lessons/Greedy";
import { InertiaLesson } from "./lessons/Inertia";
import { LoadingsLesson } from "./lessons/Loadings";
import { MoveLesson } from "./lessons/Move";
import { PartitionsLesson } from "./lessons/Partitions";

/** The names are addresses that people put on slides, so they never change. */
const LESSONS = [
  { name: "loadings", brief: "Why disjoint", title: "Loadings you can read", Body: LoadingsLesson },
  { name: "partitions", brief: "How many ways", title: "Too many to try", Body: PartitionsLesson },
  { name: "move", brief: "One move", title: "One particle’s move", Body: MoveLesson },
  { name: "inertia", brief: "Inertia", title: "Inertia and collapse", Body: InertiaLesson },
  { name: "greedy", brief: "Getting stuck", title: "How greedy search gets stuck", Body: GreedyLesson },
  { name: "components", brief: "Choosing Q", title: "How many components?", Body: ComponentsLesson },
] as const;

export function Learn(): JSX.Element {
  const lesson = LESSONS.find(({ name }) => name === subroute.value) ?? LESSONS[0];
  const index = LESSONS.indexOf(lesson);
  const [previous, next] = [LESSONS[index - 1], LESSONS[index + 1]];
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [lesson]);
  useEffect(() => {
    const named = route.peek() === "learn" ? subroute.peek() : "";
    if (named && !LESSONS.some(({ name }) => name === named)) replaceHash(`learn/${LESSONS[0].name}`);
  }, [subroute.value]);
  return (
    <main class="learn">
      <nav class="contents" aria-label="Lessons">
        {LESSONS.map(({ name, brief }, at) => (
          <a key={name} href={`#learn/${name}`} aria-current={at === index ? "page" : undefined}>
            <b>{at + 1}</b> <span>{brief}</span>
          </a>
        ))}
      </nav>
      <article class={`lesson lesson-${lesson.name}`}>
        <h2 ref={heading} tabIndex={-1}>
          {lesson.title}
        </h2>
        <lesson.Body key={attempt.value} />
        <nav class="page-turn" aria-label="Previous and next">
          {previous && (
            <a href={`#learn/${previous.name}`} rel="prev">
              <small>Previous</small> {previous.title}
            </a>
          )}
          <a href={next ? `#learn/${next.name}` : "#compare"} rel="next">
            <small>Next</small> {next?.title ?? "Race the methods"}
          </a>
        </nav>
      </article>
    </main>
  );
}
