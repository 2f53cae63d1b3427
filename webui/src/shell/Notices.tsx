import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { IconButton } from "../controls/Icon";
import { connection, dataClosed, run, runState, session, watching } from "../state/current";
import { launch, restart } from "../state/launch";
import { busy, problem } from "../state/notices";
import { transfer } from "../state/sources";
import { Alert, CommandFaults } from "./Alert";

const failure = computed(() => run.value?.failure ?? "The server gave no reason.");

function Transfer(): JSX.Element | null {
  if (!transfer.value) return null;
  const { name, sent, cancel } = transfer.value;
  return (
    <div class="notice waiting">
      <p>
        {sent < 1 ? "Sending" : "Reading"} {name}…
        <progress aria-label="Upload" value={sent} />
      </p>
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

function dismiss(): void {
  problem.value = null;
}

export function Notices(): JSX.Element {
  const startAgain = (
    <button type="button" onClick={() => (dataClosed.value ? launch() : restart())}>
      {watching.value || dataClosed.value ? "Start a run of my own" : "Start it again"}
    </button>
  );
  return (
    <div class="notices">
      <Transfer />
      <div role="status">
        {busy.value && <p class="notice waiting">{busy.value}</p>}
        {connection.value === "reconnecting" && (
          <div class="notice waiting">
            <p>
              <strong>Connection lost. Reconnecting…</strong> This is the last state seen. The run may have moved on.
            </p>
          </div>
        )}
      </div>
      {session.value && <CommandFaults session={session.value} />}
      {connection.value === "gone" && (
        <Alert title="The server no longer has this run" detail="It has been deleted. This is the last state seen.">
          {startAgain}
        </Alert>
      )}
      {runState.value === "failed" && (
        <Alert title="The run failed" detail={failure.value}>
          {startAgain}
        </Alert>
      )}
      {problem.value && (
        <Alert {...problem.value}>
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </Alert>
      )}
    </div>
  );
}
