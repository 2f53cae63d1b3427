import { signal } from "@preact/signals";
import { postDesign, postFile, postReread } from "../api/datasets";
import type { Design, ReadDataset, ReadOptions } from "../api/reading";
import { formatBytes } from "../format";
import { datasets, loadDatasets, options as served } from "./catalog";

/** The upload under way. */
export const transfer = signal<{ name: string; sent: number; cancel(): void } | null>(null);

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

async function listed(reading: Promise<ReadDataset>): Promise<ReadDataset> {
  const dataset = await reading;
  await loadDatasets().catch(() => null);
  if (!datasets.value.some(({ id }) => id === dataset.id)) datasets.value = [...datasets.value, dataset];
  return dataset;
}

export const readFile = (file: File): Promise<ReadDataset> => listed(sendFile(file));
export const readDesign = (design: Design): Promise<ReadDataset> => listed(postDesign(design));
export const readAgain = (id: string, options: ReadOptions): Promise<ReadDataset> => listed(postReread(id, options));
