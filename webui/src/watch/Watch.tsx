import type { JSX } from "preact";
import { LiveControls } from "../controls/LiveControls";
import { useShortcuts } from "../controls/shortcuts";
import { Transport } from "../controls/Transport";
import { run, runState } from "../state/current";
import { launch } from "../state/launch";
import { busy } from "../state/notices";
import { Convergence } from "./convergence/Convergence";
import { DataNotes } from "./DataNotes";
import { Loadings } from "./loadings/Loadings";
import { Readouts } from "./Readouts";
import { Swarm } from "./swarm/Swarm";

/** Everything that changes with each frame. Each panel draws the run it is given and nothing else. */
function Panels(): JSX.Element | null {
  const shown = run.value;
  if (!shown) return null;
  return (
    <>
      <Readouts run={shown} />
      <Swarm run={shown} />
      <Loadings run={shown} />
      <Convergence run={shown} />
    </>
  );
}

function Empty(): JSX.Element {
  return (
    <main class="empty" aria-busy={busy.value !== null}>
      <img src="/favicon.svg" alt="" />
      <h2>{busy.value ? "Gathering the swarm" : "Nothing to watch yet"}</h2>
      {!busy.value && (
        <button type="button" onClick={() => launch()}>
          Try again
        </button>
      )}
    </main>
  );
}

export function Watch(): JSX.Element {
  useShortcuts();
  if (!runState.value) return <Empty />;
  return (
    <main class="watch">
      <Transport />
      <div class="rail">
        <LiveControls />
        <DataNotes />
      </div>
      <Panels />
    </main>
  );
}
