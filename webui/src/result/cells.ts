/** Reads the server's tables. The page knows their kinds of column, and none of their statistics. */
import type { ResultTable, TableColumn } from "../api/protocol";

const UNDEFINED = "–";

export function decimal(value: number | null | undefined, digits = 2): string {
  if (value == null) return UNDEFINED;
  const text = value.toFixed(digits);
  return text.replace("-", Number(text) === 0 ? "" : "−");
}

/** Components are named here, since the user may have typed a name that the server has yet to hear. */
export interface Names {
  variables: string[];
  names: string[];
}

export const isText = ({ kind }: TableColumn): boolean =>
  kind === "text" || kind === "variable" || kind === "component";

export const rowsOf = (table: ResultTable): number[] => table.columns[0]?.values.map((_, row) => row) ?? [];

export const columnOf = (table: ResultTable, key: string): TableColumn | undefined =>
  table.columns.find((column) => column.key === key);

export const columnsBut = (table: ResultTable, ...keys: string[]): TableColumn[] =>
  table.columns.filter(({ key }) => !keys.includes(key));

export function numberAt(column: TableColumn | undefined, row: number): number | null {
  const value = column?.values[row];
  return typeof value === "number" ? value : null;
}

export function cellText({ variables, names }: Names, column: TableColumn, row: number): string {
  const value = column.values[row];
  if (Array.isArray(value)) return `[${value.map((end) => decimal(end, column.decimals)).join(", ")}]`;
  if (typeof value === "string") return value;
  if (value == null) return isText(column) ? "" : UNDEFINED;
  if (column.kind === "variable") return variables[value] ?? "";
  if (column.kind === "component") return names[value] ?? "";
  return column.kind === "percent" ? `${decimal(100 * value, column.decimals)}%` : decimal(value, column.decimals);
}
