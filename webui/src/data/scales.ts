import type { Column } from "../api/reading";

export interface Answer {
  word: string;
  /** Null until the scale has an order. */
  code: number | null;
}

export interface Scale {
  answers: Answer[];
  columns: string[];
  coded: boolean;
}

const plain = (word: string): string => word.trim().toLowerCase();

const sameWord = (a: string, b: string): boolean => plain(a) === plain(b);

function answersOf({ kind, coding, values }: Column): Answer[] {
  if (kind === "answers" && coding) return Object.entries(coding).map(([word, code]) => ({ word, code }));
  return kind === "text" && values ? values.map((word) => ({ word, code: null })) : [];
}

/** Not every answer turns up in every column, so two in common, and none coded differently, make one scale. */
function belongs(answers: Answer[], scale: Scale): boolean {
  const agreements = answers.flatMap(({ word, code }) =>
    scale.answers.filter((other) => sameWord(word, other.word)).map((other) => other.code === code),
  );
  return agreements.length >= 2 && agreements.every(Boolean);
}

/** The sets of word answers, each with the columns that share it: the coded first, then the most used. */
export function scalesOf(columns: Column[]): Scale[] {
  let scales: Scale[] = [];
  for (const column of columns) {
    const answers = answersOf(column);
    if (answers.length < 2) continue;
    const kin = scales.filter((scale) => belongs(answers, scale));
    const words = new Map(
      [...kin.flatMap((scale) => scale.answers), ...answers].map((answer) => [plain(answer.word), answer]),
    );
    const joined = {
      answers: [...words.values()].sort((a, b) => (a.code ?? 0) - (b.code ?? 0)),
      columns: [...kin.flatMap((scale) => scale.columns), column.name],
      coded: column.kind === "answers",
    };
    scales = [...scales.filter((scale) => !kin.includes(scale)), joined];
  }
  return scales.sort((a, b) => Number(b.coded) - Number(a.coded) || b.columns.length - a.columns.length);
}

/** The user's orders, less any for this scale. */
export function ordersBesides(orders: string[][] | undefined, scale: Scale): string[][] {
  const covers = (order: string[]): boolean =>
    order.filter((word) => scale.answers.some((answer) => sameWord(word, answer.word))).length >= 2;
  return (orders ?? []).filter((order) => !covers(order));
}
