/** How a file is read: the part of docs/protocol.md behind the Data view. */
import type { Dataset } from "./protocol";

/** The server guesses whatever is left out. */
export interface ReadOptions {
  sheet?: string;
  separator?: string;
  encoding?: string;
  decimal?: string;
  skipRows?: number;
  headerRows?: number;
  footerRows?: number;
  columns?: string[];
  exclude?: string[];
  include?: string[];
  rowLabels?: string;
  missing?: string;
  missingValues?: string[];
  answerOrder?: string[][];
  matrix?: boolean;
  observations?: number;
}

export interface Column {
  name: string;
  label: string | null;
  used: boolean;
  kind: "number" | "answers" | "identifier" | "date" | "text" | "constant" | "empty" | "metadata";
  reason: string | null;
  usable: boolean;
  missing: number;
  min: number | null;
  max: number | null;
  coding: Record<string, number> | null;
  values: string[] | null;
}

export interface Reading {
  format: "text" | "xlsx" | "sav";
  sheets: string[];
  sheet: string | null;
  separator: string | null;
  encoding: string | null;
  decimal: string | null;
  skipRows: number;
  headerRows: number;
  missing: string;
  columns: Column[];
  preview: string[][];
}

export interface ReadDataset extends Dataset {
  options: ReadOptions;
  reading: Reading | null;
}

export interface Design {
  rows: number;
  sizes: number[];
  noise: number;
  seed: number;
}
