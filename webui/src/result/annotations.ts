/** What the user adds to a result. It outlives the view, stays with its run, and passes to the next run on the same file. */
import { computed, effect, signal } from "@preact/signals";
import { runJob } from "../api/jobs";
import { run, runDataset, setup } from "../state/current";
import { messageOf, report } from "../state/notices";
import type { Analysis, Annotations, Stability } from "./api";
import { followNames, rename } from "./groups";
import { BLANK, bootstraps, carryNotes, keepNotes, type Notes, recallNotes } from "./notebook";

/** The run's best as text, which changes far less often than its frame. */
export const solution = computed(() => `${run.value?.id} ${run.value?.frame.best.assignment}`);

export const notes = signal(BLANK);

export const scales = computed(() =>
  notes.value.scales === undefined ? (runDataset.value?.scales ?? null) : notes.value.scales,
);

export const colorBy = signal("");

export type Bootstrap = { state: "running"; progress: number; cancel(): void } | { state: "failed"; message: string };

/** The job under way, or the reason why the last one failed. */
export const bootstrap = signal<Bootstrap | null>(null);

/** The run's last bootstrap. The page holds its numbers, since the server forgets its jobs. */
export const stability = signal<Stability | undefined>(undefined);

const runId = computed(() => run.value?.id);
let annotated: { id?: string; name: string; variables: string[] } | undefined;

effect(() => {
  const [id, dataset] = [runId.value, runDataset.peek()];
  if (!id || !dataset) return;
  dropBootstrap();
  stability.value = bootstraps.recall(id);
  const before = annotated;
  annotated = { id: setup.peek()?.dataset || id, name: dataset.name, variables: dataset.variables };
  if (annotated.id !== before?.id) colorBy.value = "";
  const carried = before?.name === dataset.name ? carryNotes(notes.peek(), before.variables, dataset.variables) : BLANK;
  const opening = recallNotes(id) ?? carried;
  notes.value = opening;
  if (opening.namings.length > 0 || opening.scales !== undefined) keepNotes(id, opening);
});

function note(changes: Partial<Notes>): void {
  notes.value = { ...notes.value, ...changes };
  if (runId.value && !keepNotes(runId.value, notes.value)) reportUnkept();
}

function reportUnkept(): void {
  report("This will not outlast a reload", "The browser refused to store it. Download the result to keep it.");
}

export const annotations = computed<Annotations>(() => {
  const now = solution.value;
  const { frame, components = 0, dataset } = run.peek() ?? {};
  const expected = scales.value;
  const measured = stability.value;
  return {
    names: followNames(notes.value.namings, frame?.best.assignment ?? [], components),
    ...(expected?.every(Boolean) && {
      expected: Object.fromEntries(dataset?.variables.map((name, j) => [name, expected[j] ?? ""]) ?? []),
    }),
    ...(measured && now === `${runId.value} ${measured.assignment}` && { stability: measured }),
  };
});

/** The names typed for a result's components, or "". The run may have renumbered them since that result. */
export const namesIn = ({ assignment, explained }: Analysis): string[] =>
  followNames(notes.value.namings, assignment, explained.length);

export function nameComponents(names: string[], assignment: number[]): void {
  note({ namings: rename(notes.value.namings, names, assignment) });
}

export function chooseScales(chosen: string[] | null): void {
  note({ scales: chosen });
}

export function dropBootstrap(): void {
  const job = bootstrap.peek();
  if (job?.state === "running") job.cancel();
  bootstrap.value = null;
}

export async function startBootstrap(resamples: number): Promise<void> {
  dropBootstrap();
  const id = runId.value;
  if (!id) return;
  const controller = new AbortController();
  const onProgress = ({ progress }: { progress: number }): void => {
    bootstrap.value = { state: "running", progress, cancel: () => controller.abort() };
  };
  onProgress({ progress: 0 });
  try {
    const { result } = await runJob<Stability>(
      "bootstrap",
      { run: id, resamples },
      { signal: controller.signal, onProgress },
    );
    stability.value = result;
    bootstrap.value = null;
    if (!bootstraps.keep(id, result)) reportUnkept();
  } catch (cause) {
    if (!controller.signal.aborted) bootstrap.value = { state: "failed", message: messageOf(cause) };
  }
}
