/** What the user added to each run, kept in the browser so that neither a reload nor a server's restart loses it. */
import type { Stability } from "../api/protocol";
import type { Naming } from "./groups";

export interface Notes {
  namings: Naming[];
  /** Each variable's expected scale: null for none, and undefined until the user chooses. */
  scales?: string[] | null;
}

export const BLANK: Notes = { namings: [] };

/** Room for a thousand or more questionnaire runs, and a fifth of what browsers allow. */
export const MOST_CHARACTERS = 1_000_000;

/** A value for each run, in one item of the browser's storage. Those used longest ago make way. */
class PerRun<Value> {
  constructor(
    private readonly item: string,
    private readonly intact: (value: Value) => boolean,
  ) {}

  recall(run: string): Value | undefined {
    return this.read().find(([id]) => id === run)?.[1];
  }

  /** Says whether the browser took it. Without a value, the run is forgotten. */
  keep(run: string, value?: Value): boolean {
    const entries = this.read().filter(([id]) => id !== run);
    if (value) entries.unshift([run, value]);
    let length = 1;
    const kept = entries.filter((entry, place) => {
      length += JSON.stringify(entry).length + 1;
      return place === 0 || length <= MOST_CHARACTERS;
    });
    try {
      localStorage.setItem(this.item, JSON.stringify(kept));
      return true;
    } catch {
      return false;
    }
  }

  /** Latest first. */
  private read(): [run: string, value: Value][] {
    try {
      const entries: [string, Value][] = JSON.parse(localStorage.getItem(this.item) ?? "[]");
      return entries.filter(([, value]) => this.intact(value));
    } catch {
      return [];
    }
  }
}

const typed = new PerRun<Notes>("swarmpca.notes", (notes) => Array.isArray(notes.namings));

/** Apart from the notes, so that a wide table's bootstrap cannot push out what someone typed. */
export const bootstraps = new PerRun<Stability>("swarmpca.bootstraps", (kept) => Array.isArray(kept.assignment));

export const recallNotes = (run: string): Notes | undefined => typed.recall(run);

export const keepNotes = (run: string, notes: Notes): boolean => typed.keep(run, notes);

export function forgetNotes(run: string): void {
  typed.keep(run);
  if (bootstraps.recall(run)) bootstraps.keep(run);
}

/** The same notes for another choice of columns, matched by name. */
export function carryNotes({ namings, scales }: Notes, from: string[], to: string[]): Notes {
  const places = new Map(to.map((name, j) => [name, j]));
  const scaleOf = new Map(from.map((name, j) => [name, scales?.[j]]));
  const carried = {
    namings: namings
      .map(({ name, members }) => ({ name, members: members.flatMap((j) => places.get(from[j] ?? "") ?? []) }))
      .filter(({ members }) => members.length > 0),
    scales: scales && to.map((name) => scaleOf.get(name) ?? ""),
  };
  return from.some((name) => places.has(name)) ? carried : BLANK;
}
