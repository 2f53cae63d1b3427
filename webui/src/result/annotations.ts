/** What the user adds to a result. It outlives the view, and lasts for as long as the data set is the same. */
import { computed, effect, signal } from "@preact/signals";
import { runJob } from "../api/jobs";
import { run, runDataset, setup } from "../state/current";
import { messageOf } from "../state/notices";
import type { Annotations } from "./api";
import { followNames, membersOf, type Naming } from "./groups";

/** The run's best as text, which changes far less often than its frame. */
export const solution = computed(() => `${run.value?.id} ${run.value?.frame.best.assignment}`);

const namings = signal<Naming[]>([]);

/** The scales the user chose: null for none, and undefined until they choose. */
export const chosenScales = signal<string[] | null | undefined>(undefined);
export const scales = computed(() =>
  chosenScales.value === undefined ? (runDataset.value?.scales ?? null) : chosenScales.value,
);

export const colorBy = signal("");

export type Bootstrap =
  | { state: "running"; progress: number; cancel(): void }
  | { state: "finished"; id: string; solution: string }
  | { state: "failed"; message: string };

export const bootstrap = signal<Bootstrap | null>(null);

const runId = computed(() => run.value?.id);
let annotated: string | undefined;

effect(() => {
  if (!runId.value) return;
  dropBootstrap();
  const dataset = setup.peek()?.dataset || runId.value;
  if (dataset === annotated) return;
  annotated = dataset;
  namings.value = [];
  chosenScales.value = undefined;
  colorBy.value = "";
});

export const annotations = computed<Annotations>(() => {
  const now = solution.value;
  const { frame, components = 0, dataset } = run.peek() ?? {};
  const expected = scales.value;
  const job = bootstrap.value;
  return {
    names: followNames(namings.value, frame?.best.assignment ?? [], components),
    ...(expected?.every(Boolean) && {
      expected: Object.fromEntries(dataset?.variables.map((name, j) => [name, expected[j] ?? ""]) ?? []),
    }),
    ...(job?.state === "finished" && job.solution === now && { stability: job.id }),
  };
});

/** Names the components of `assignment`. A blank leaves one known by its number, which is no name to carry along. */
export function nameComponents(names: string[], assignment: number[]): void {
  namings.value = membersOf(assignment, names.length)
    .map((members, component) => ({ name: names[component] ?? "", members }))
    .filter(({ name }) => name && !/^Component \d+$/.test(name));
}

export function dropBootstrap(): void {
  const job = bootstrap.peek();
  if (job?.state === "running") job.cancel();
  bootstrap.value = null;
}

export async function startBootstrap(resamples: number): Promise<void> {
  dropBootstrap();
  const resampled = solution.value;
  const controller = new AbortController();
  const onProgress = ({ progress }: { progress: number }): void => {
    bootstrap.value = { state: "running", progress, cancel: () => controller.abort() };
  };
  onProgress({ progress: 0 });
  try {
    const { id } = await runJob(
      "bootstrap",
      { run: runId.value, resamples },
      { signal: controller.signal, onProgress },
    );
    bootstrap.value = { state: "finished", id, solution: resampled };
  } catch (cause) {
    if (!controller.signal.aborted) bootstrap.value = { state: "failed", message: messageOf(cause) };
  }
}
