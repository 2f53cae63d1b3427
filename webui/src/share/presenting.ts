import { computed, signal } from "@preact/signals";
import { Refusal } from "../api/http";
import { patchRun, postPresenter } from "../api/saved";
import type { RunSession } from "../session/RunSession";
import type { Run } from "../session/run";
import { run, session } from "../state/current";
import { report } from "../state/notices";
import { replaceHash } from "../state/route";

/** Whether a watch link has been shown. It outlasts the run, since an old link leads to the latest one. */
export const presenting = signal(false);

const othersOf = (shown: Run | null): number => Math.max(0, (shown?.viewers ?? 1) - 1);

export const othersWatching = computed(() => othersOf(run.value));

export const isPresenterLink = (): boolean => location.hash.startsWith("#presenter=");

/** Trades the presenter link's token for a cookie, taking it out of the address before a projector shows it. */
export async function admitPresenter(): Promise<void> {
  const token = /^#presenter=(.*)/.exec(location.hash)?.[1];
  if (token === undefined) return;
  replaceHash("");
  await postPresenter(token);
}

/** Sends a run's watchers on to the one that replaces it. */
export function leadWatchers(): void {
  let before: RunSession | null = null;
  // One at a time: going back to a run clears its pointer, which a late request would set again.
  let told: Promise<unknown> = Promise.resolve();
  session.subscribe((now) => {
    const left = before;
    before = now;
    if (!left?.ticket.key || !now?.ticket.key || left.ticket.id === now.ticket.id) return;
    if (othersOf(left.run.peek()) > 0) presenting.value = true;
    if (!presenting.peek()) return;
    told = told
      .then(() => patchRun(left.ticket, { next: now.ticket.id }))
      .catch((cause) => {
        const deleted = cause instanceof Refusal && cause.status === 404;
        if (!deleted) report("Those watching could not be sent on to this run", cause);
      });
  });
  // Pasting the link into an open tab changes only the hash, which loads nothing.
  addEventListener("hashchange", () => isPresenterLink() && location.reload());
}
