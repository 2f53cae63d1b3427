import { runIsGone } from "../api/http";
import type { RunTicket } from "../api/protocol";
import { fetchRuns, postArchive } from "../api/saved";
import { datasets, loadCatalog } from "../state/catalog";
import { showRun } from "../state/current";
import { closeDialog } from "../state/dialog";
import { draft } from "../state/draft";

/** Shows a run that the server already has. Resolves to whether it could. */
export async function openRun(failure: string, obtain: () => Promise<RunTicket>, dataset?: string): Promise<boolean> {
  let own: string | null | undefined;
  const opened = await showRun({
    waiting: "Opening the run…",
    failure,
    async obtain(): Promise<RunTicket> {
      const ticket = await obtain();
      // An import may have added to the data sets.
      const [runs] = await Promise.all([fetchRuns(), loadCatalog()]);
      own = runs.find(({ id }) => id === ticket.id)?.datasetId;
      return ticket;
    },
    datasetOf: (snapshot) => dataset || snapshot.dataset.id || datasets.peek().find(({ id }) => id === own)?.id || "",
  });
  if (opened) draft.value = null;
  return opened !== null;
}

export async function existing({ id, key }: RunTicket): Promise<RunTicket> {
  if (!id || (await runIsGone(id))) throw new Error("This server has no such run. It may have been deleted.");
  return { id, key };
}

export const reopen = (ticket: RunTicket, dataset?: string): Promise<boolean> =>
  openRun("The run could not be opened", () => existing(ticket), dataset);

export const ARCHIVE_SUFFIX = ".swarmpca";

export const isArchive = (file: File): boolean => file.name.toLowerCase().endsWith(ARCHIVE_SUFFIX);

export async function importRun(file: File): Promise<void> {
  closeDialog();
  await openRun(`${file.name} could not be imported`, () => postArchive(file));
}
