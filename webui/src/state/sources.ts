import { signal } from "@preact/signals";
import { fetchDatasets, postDesign, postFile, postReread } from "../api/datasets";
import { Refusal } from "../api/http";
import type { Design, ReadDataset, ReadOptions } from "../api/reading";
import { formatBytes } from "../format";
import { datasets, options as served } from "./catalog";

/** Where data came from, kept so that it can be sent again to a server that has restarted. */
export type Source = { file: File } | { design: Design } | { builtIn: string };

/** The upload under way. */
export const transfer = signal<{ name: string; sent: number; cancel(): void } | null>(null);

const recipes = new Map<string, { source: Source; options: ReadOptions }>();

export const sourceOf = (id: string): Source => recipes.get(id)?.source ?? { builtIn: id };

export const wasCancelled = (cause: unknown): boolean => cause instanceof DOMException && cause.name === "AbortError";

async function sendFile(file: File): Promise<ReadDataset> {
  const limit = served.value?.limits.uploadBytes ?? Number.POSITIVE_INFINITY;
  if (file.size > limit) {
    throw new Error(
      `${file.name} is ${formatBytes(file.size)}, over the limit of ${formatBytes(limit)}. Remove columns you do not need, or use the command line.`,
    );
  }
  transfer.value?.cancel();
  const sending = new AbortController();
  const cancel = (): void => sending.abort();
  const show = (sent: number): void => {
    transfer.value = { name: file.name, sent, cancel };
  };
  show(0);
  try {
    return await postFile(file, sending.signal, show);
  } finally {
    if (transfer.value?.cancel === cancel) transfer.value = null;
  }
}

async function send(source: Source, options: ReadOptions): Promise<ReadDataset> {
  if ("builtIn" in source) return postReread(source.builtIn, options);
  const sent = "file" in source ? sendFile(source.file) : postDesign(source.design);
  if (Object.keys(options).length === 0) return sent;
  const id = await sent.then(
    (dataset) => dataset.id,
    (cause) => (cause instanceof Refusal && cause.upload ? cause.upload : Promise.reject(cause)),
  );
  return postReread(id, options);
}

/** Reads a source, from the server's copy `held` for as long as it has that. */
export async function read(source: Source, options: ReadOptions, held?: string): Promise<ReadDataset> {
  const dataset = await (held === undefined
    ? send(source, options)
    : postReread(held, options).catch((cause) =>
        cause instanceof Refusal && cause.status === 404 ? send(source, options) : Promise.reject(cause),
      ));
  recipes.set(dataset.id, { source, options });
  const listed = await fetchDatasets().catch(() => datasets.value);
  datasets.value = listed.some(({ id }) => id === dataset.id) ? listed : [...listed, dataset];
  return dataset;
}

/** Makes again a data set that the server has lost, if this page made it. */
export function restore(id: string): Promise<ReadDataset> | undefined {
  const recipe = recipes.get(id);
  return recipe && read(recipe.source, recipe.options);
}
