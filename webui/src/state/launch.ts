import { postDataset } from "../api/http";
import type { Dataset, Settings, Setup } from "../api/protocol";
import { datasets, loadCatalog, methodDefaults, options } from "./catalog";
import { connection, run, setup, startRun } from "./current";
import { busy, problem, report } from "./notices";
import { settings } from "./tuning";

/** The opening demonstration: slow enough to see the swarm wander, then fall inward. */
const OPENING = { dataset: "bfi", method: "cbpso", pace: 4 };

/** Kept so that an upload can be sent again to a server that has restarted. */
const uploadedFiles = new Map<string, File>();

/** Sent whole, because the server reads `iterations` without `settle` as a wish not to settle. */
function freshSettings(method: string): Settings {
  return { ...methodDefaults(method), pace: settings.value.pace ?? OPENING.pace };
}

/** The settings shown suit only the method they were chosen for. */
function settingsFor(method: string): Settings {
  return method === run.value?.method ? settings.value : freshSettings(method);
}

export function chooseDataset(dataset: Dataset): Promise<void> {
  const sampleMethod = setup.value?.method ?? OPENING.method;
  const method = dataset.origin === "sample" ? sampleMethod : (options.value?.defaultMethod ?? sampleMethod);
  return startRun(
    { dataset: dataset.id, components: dataset.components, method, seed: setup.value?.seed },
    dataset.origin === "sample" ? settingsFor(method) : freshSettings(method),
  );
}

async function sendFile(file: File): Promise<Dataset> {
  const dataset = await postDataset(file);
  uploadedFiles.set(dataset.id, file);
  datasets.value = [...datasets.value.filter(({ id }) => id !== dataset.id), dataset];
  return dataset;
}

function openingDataset(): Dataset {
  const all = datasets.value;
  const first = all.find(({ origin }) => origin === "file") ?? all.find(({ id }) => id === OPENING.dataset) ?? all[0];
  if (!first) throw new Error("The server has no data set. Upload a CSV file.");
  return first;
}

/** Starts from the server's present catalogue: on a first visit, and after it has lost the run. */
export async function launch(changes: Partial<Setup> = {}): Promise<void> {
  busy.value = "Loading…";
  problem.value = null;
  try {
    await loadCatalog();
    const wanted = setup.value && { ...setup.value, ...changes };
    const file = wanted && uploadedFiles.get(wanted.dataset);
    const dataset = datasets.value.find(({ id }) => id === wanted?.dataset) ?? (file && (await sendFile(file)));
    if (wanted && dataset) await startRun({ ...wanted, dataset: dataset.id }, settingsFor(wanted.method));
    else await chooseDataset(openingDataset());
  } catch (cause) {
    busy.value = null;
    report("The run could not start", cause);
  }
}

export function restart(changes: Partial<Setup> = {}): Promise<void> {
  if (!setup.value || connection.value === "gone") return launch(changes);
  return startRun({ ...setup.value, ...changes }, settingsFor(changes.method ?? setup.value.method));
}

export async function upload(file: File): Promise<void> {
  busy.value = `Reading ${file.name}…`;
  problem.value = null;
  try {
    await chooseDataset(await sendFile(file));
  } catch (cause) {
    busy.value = null;
    report("The file could not be read", cause);
  }
}
