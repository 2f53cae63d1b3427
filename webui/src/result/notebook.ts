/** What the user typed about each run, kept in the browser so that a reload or a reopening loses none of it. */
import type { Naming } from "./groups";

export interface Notes {
  namings: Naming[];
  /** Each variable's expected scale: null for none, and undefined until the user chooses. */
  scales?: string[] | null;
}

export const BLANK: Notes = { namings: [] };

const ITEM = "swarmpca.notes";

/** Room for a thousand or more questionnaire runs, and a fifth of what browsers allow. */
export const MOST_CHARACTERS = 1_000_000;

/** Latest first. */
type Pages = [run: string, notes: Notes][];

function read(): Pages {
  try {
    const pages: Pages = JSON.parse(localStorage.getItem(ITEM) ?? "[]");
    return pages.filter(([, notes]) => Array.isArray(notes.namings));
  } catch {
    return [];
  }
}

function write(pages: Pages): boolean {
  let length = 1;
  const kept = pages.filter((page, place) => {
    length += JSON.stringify(page).length + 1;
    return place === 0 || length <= MOST_CHARACTERS;
  });
  try {
    localStorage.setItem(ITEM, JSON.stringify(kept));
    return true;
  } catch {
    return false;
  }
}

const others = (run: string): Pages => read().filter(([id]) => id !== run);

export const recallNotes = (run: string): Notes | undefined => read().find(([id]) => id === run)?.[1];

/** Says whether the browser took them. The notes used longest ago make way. */
export const keepNotes = (run: string, notes: Notes): boolean => write([[run, notes], ...others(run)]);

export const forgetNotes = (run: string): boolean => write(others(run));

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
