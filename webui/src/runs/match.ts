import type { Dataset, Snapshot } from "../api/protocol";

const TELLING = ["name", "kind", "rowsRead", "rowsUsed", "variables", "labels", "warnings", "options"];

const describe = (dataset: object): string => JSON.stringify(TELLING.map((field) => Reflect.get(dataset, field)));

/** The id of a run's data set, or "" unless exactly one of the caller's fits: a wrong guess would swap the data. */
export function findDataset({ dataset, ownsRows }: Snapshot, listed: Dataset[]): string {
  if (dataset.id) return dataset.id;
  const alike = ownsRows ? listed.filter((each) => describe(each) === describe(dataset)) : [];
  return alike.length === 1 ? (alike[0]?.id ?? "") : "";
}
