import type { ComponentChildren, JSX } from "preact";
import type { JobReport } from "../api/jobs";
import { Icon } from "../controls/Icon";
import { formatCount } from "../format";
import type { CommandFault } from "../session/faults";
import { Alert, CommandFaults } from "../shell/Alert";
import { methodDefaults, options } from "../state/catalog";
import { startRun } from "../state/current";
import { draft } from "../state/draft";
import { showView } from "../state/route";
import { attempt } from "./attempt";
import type { Script, Session } from "./session";

/** A figure in the text, taken from the engine. */
export function Live({ children }: { children: string | number | null | undefined | false }): JSX.Element {
  const known = children === 0 || Boolean(children);
  return <b class="figure">{known ? children : "…"}</b>;
}

export function Try({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <section class="try" aria-labelledby="try-title">
      <h3 id="try-title">Try it</h3>
      {children}
    </section>
  );
}

/** Only a click that crosses with the run's end is ever refused, and a lesson's run is not one to keep. */
const isWorthSaying = ({ delivery }: CommandFault): boolean =>
  delivery.outcome === "unsent" || delivery.outcome === "unanswered";

const WATCHING_PACE = 4;

function openInWatch({ setup, settings }: Script): void {
  draft.value = null;
  void startRun(setup, { ...methodDefaults(setup.method), ...settings, pace: settings?.pace || WATCHING_PACE });
  showView("watch");
}

function Transport({ session: { run, live, send, restart } }: { session: Session }): JSX.Element {
  const running = run?.state === "running";
  const finished = run?.state === "finished";
  const toggle = (): void => (finished ? restart() : send({ type: running ? "pause" : "play" }));
  return (
    <>
      <button type="button" class="start" aria-disabled={!live} onClick={() => live && toggle()}>
        <Icon name={finished ? "restart" : running ? "pause" : "play"} />
        {finished ? "Rewind" : running ? "Pause" : "Play"}
      </button>
      <button type="button" disabled={!live || finished} onClick={() => send({ type: "step" })}>
        <Icon name="step" /> Advance
      </button>
      <span class="clock">
        Iteration <b data-testid="iteration">{formatCount(run?.frame.iteration ?? 0)}</b>
      </span>
    </>
  );
}

interface PageProps {
  session: Session;
  /** Whether the reader plays the run, rather than being shown its end. */
  playable?: boolean;
  /** Other work that the text quotes. */
  job?: JobReport<unknown> | null;
  figure: ComponentChildren;
  children: ComponentChildren;
}

/** A lesson's text, beside its run. */
export function Page({ session, playable, job, figure, children }: PageProps): JSX.Element {
  const { run, live, script } = session;
  const error = session.error ?? (job?.state === "failed" ? job.message : null);
  const working = !live || job?.state === "running" || (!playable && run?.state !== "finished");
  const method = options.value?.methods.find(({ name }) => name === run?.method)?.label;
  return (
    <>
      <div class="prose">{children}</div>
      <section class="stage" aria-label="The lesson's run" aria-busy={working && !error}>
        <div class="stage-bar">
          {playable && <Transport session={session} />}
          <p>
            {run && (
              <>
                <span>
                  {run.dataset.name}, Q = {run.components}.
                </span>{" "}
                <span>
                  {method ?? run.method}, seed {run.seed}.
                </span>
              </>
            )}
          </p>
          <button type="button" title="Replaces the run in Watch" onClick={() => openInWatch(script)}>
            Open in Watch
          </button>
        </div>
        {error && (
          <Alert title="This lesson cannot reach its run" detail={error}>
            <button type="button" onClick={() => attempt.value++}>
              Try again
            </button>
          </Alert>
        )}
        {session.source && <CommandFaults session={session.source} only={isWorthSaying} />}
        {figure || (!error && <p class="stage-waiting">Running the engine…</p>)}
      </section>
    </>
  );
}
