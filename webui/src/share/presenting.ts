import { computed, signal } from "@preact/signals";
import { Refusal } from "../api/http";
import type { RunTicket } from "../api/protocol";
import { patchRun, postPresenter } from "../api/saved";
import { run, ticket } from "../state/current";
import { report } from "../state/notices";
import { route } from "../state/route";

/** Whether a watch link has been shown. It outlasts the run, since an old link leads to the latest one. */
export const presenting = signal(false);

export const othersWatching = computed(() => Math.max(0, (run.value?.viewers ?? 1) - 1));

/** Trades the presenter link's token for a cookie, taking it out of the address before a projector shows it. */
export async function admitPresenter(): Promise<void> {
  const token = /^#presenter=(.*)/.exec(location.hash)?.[1];
  if (token === undefined) return;
  history.replaceState(history.state, "", location.pathname + location.search);
  route.value = "watch";
  await postPresenter(token);
}

/** Sends a run's watchers on to the one that replaces it. */
export function leadWatchers(): void {
  let before: RunTicket | null = null;
  // One at a time: going back to a run clears its pointer, which a late request would set again.
  let told: Promise<unknown> = Promise.resolve();
  ticket.subscribe((now) => {
    const left = before;
    before = now;
    if (!left?.key || !now?.key || left.id === now.id) return;
    if (othersWatching.peek() > 0) presenting.value = true;
    if (!presenting.peek()) return;
    told = told
      .then(() => patchRun(left, { next: now.id }))
      .catch((cause) => {
        const deleted = cause instanceof Refusal && cause.status === 404;
        if (!deleted) report("Those watching could not be sent on to this run", cause);
      });
  });
  // Pasting the link into an open tab changes only the hash, which loads nothing.
  addEventListener("hashchange", () => location.hash.startsWith("#presenter=") && location.reload());
}
