import { useEffect, useRef, useState } from "preact/hooks";
import { postRun } from "../api/http";
import type { Command, Settings, Setup } from "../api/protocol";
import { RunStream } from "../api/stream";
import { applyMessage, type Run } from "../session/run";
import { highlight } from "../state/highlight";

export interface Script {
  setup: Setup;
  settings?: Settings;
  /** Sent as soon as the run exists, to bring it to where the lesson begins. */
  opening?: Command[];
}

/** A lesson's own run, which leaves the one in Watch alone. */
export interface Session {
  script: Script;
  run: Run | null;
  /** Whether `run` is this script's and can be steered. The one before stays on show meanwhile. */
  live: boolean;
  error: string | null;
  send(command: Command): void;
  restart(): void;
}

export const TO_THE_END: Command[] = [{ type: "play" }];

const CONNECTION_FAULTS: Record<string, string> = {
  reconnecting: "The connection was lost. Reconnecting…",
  gone: "The server no longer has this run.",
};

export function useSession(script: Script): Session {
  const [shown, show] = useState<{ key: string; run: Run | null }>({ key: "", run: null });
  const [error, setError] = useState<string | null>(null);
  const [restarts, setRestarts] = useState(0);
  const stream = useRef<RunStream | null>(null);
  const key = JSON.stringify([script, restarts]);
  useEffect(() => {
    let wanted = true;
    let run: Run | null = null;
    const opening = [...(script.opening ?? [])];
    highlight.value = null;
    postRun(script.setup, { ...script.settings, listed: false }).then(
      (ticket) => {
        const started: RunStream = new RunStream(ticket, {
          message: (message) => {
            run = applyMessage(run, message);
            show({ key, run });
          },
          connection: (now) => {
            setError(CONNECTION_FAULTS[now] ?? null);
            if (now === "live") for (const command of opening.splice(0)) void started.send(command);
          },
          // Only a click that crosses with the run's end is ever refused, and that needs no word.
          refused: () => {},
        });
        if (wanted) stream.current = started;
        else started.retire();
      },
      (cause: Error) => wanted && setError(cause.message),
    );
    return () => {
      wanted = false;
      stream.current?.retire();
      stream.current = null;
    };
  }, [key]);
  return {
    script,
    run: shown.run,
    live: shown.key === key && error === null,
    error: error ?? shown.run?.failure ?? null,
    send: (command) => void stream.current?.send(command),
    restart: () => setRestarts(restarts + 1),
  };
}

/** The script's run once it has ended, so that no text quotes a figure that is still changing. */
export const ended = ({ run, live }: Session): Run | null => (live && run?.state === "finished" ? run : null);
