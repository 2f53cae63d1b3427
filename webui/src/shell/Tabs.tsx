import { computed } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { DataClosed } from "../share/DataClosed";
import { isPresenterLink } from "../share/presenting";
import { dataClosed } from "../state/current";
import { draft } from "../state/draft";
import { replaceHash, route } from "../state/route";
import { VIEWS, type View } from "./views";

const shown = computed(() => VIEWS.find(({ name }) => name === route.value) ?? VIEWS[0]);

export function Tabs(): JSX.Element {
  return (
    <nav class="tabs" aria-label="Views">
      {VIEWS.map((view) => (
        <a key={view.name} href={`#${view.name}`} aria-current={view === shown.value ? "page" : undefined}>
          {view.label}
        </a>
      ))}
    </nav>
  );
}

function Content({ view: { label, content } }: { view: View }): JSX.Element {
  const [Loaded, setLoaded] = useState<ComponentType | null>(() => ("ready" in content ? content.ready : null));
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    scrollTo(0, 0);
    if ("ready" in content) return;
    content.load().then(
      (component) => setLoaded(() => component),
      () => setFailed(true),
    );
  }, [content]);
  if (Loaded) return <Loaded />;
  if (!failed) return <main class="empty" aria-busy="true" />;
  // A browser remembers a failed import, so only a reload can fetch it again.
  return (
    <main class="empty">
      <h2>{label} could not be loaded</h2>
      <p>Check that swarmpca is still running, then reload the page.</p>
    </main>
  );
}

/** The run has its own session, so it goes on whichever view is shown. */
export function CurrentView(): JSX.Element {
  useEffect(() => {
    if (route.peek() !== shown.peek().name && !isPresenterLink()) replaceHash(shown.peek().name);
  }, [route.value]);
  // A file being read is the user's own, whatever run is on screen.
  const reading = shown.value.name === "data" && draft.value !== null;
  if (shown.value.needsData && dataClosed.value && !reading) return <DataClosed view={shown.value.label} />;
  return <Content key={shown.value.name} view={shown.value} />;
}
