import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { IconButton } from "../controls/Icon";
import { connection, dataClosed, run, runState, watching } from "../state/current";
import { launch, restart } from "../state/launch";
import { busy, type Problem, problem } from "../state/notices";
import { transfer } from "../state/sources";

const failure = computed(() => run.value?.failure ?? "The server gave no reason.");

function Alert({ title, detail, children }: Problem & { children: ComponentChildren }): JSX.Element {
  return (
    <div class="notice alert" role="alert">
      <p>
        <strong>{title}</strong> {detail}
      </p>
      {children}
    </div>
  );
}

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
  const waiting = busy.value ?? (connection.value === "reconnecting" ? "Connection lost. Reconnecting…" : null);
  const startAgain = (
    <button type="button" onClick={() => (dataClosed.value ? launch() : restart())}>
      {watching.value || dataClosed.value ? "Start a run of my own" : "Start it again"}
    </button>
  );
  return (
    <div class="notices">
      <Transfer />
      <div role="status">{waiting && <p class="notice waiting">{waiting}</p>}</div>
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
