import type { JSX } from "preact";
import { connected, connection, watching } from "../state/current";
import { takeCopy } from "./watching";

export function WatchingBar(): JSX.Element | null {
  if (!watching.value) return null;
  return (
    <aside class="watching" aria-label="Watching">
      <p>
        <span class="live-tag">{connection.value === "live" ? "Watching live" : "Not connected"}</span> Someone else
        steers this run. A copy is yours to tune.
      </p>
      <a href="/">Start afresh</a>
      <button type="button" class="primary" disabled={!connected.value} onClick={takeCopy}>
        Take a copy
      </button>
    </aside>
  );
}
