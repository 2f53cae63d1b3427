import type { TableColumn } from "../api/protocol";
import type { Analysis } from "./api";
import { cellText, isText, rowsOf } from "./cells";

/** A spreadsheet would take a cell that starts so for a formula, and a tab or line break for the next cell. */
export const asText = (text: string): string => text.replace(/\s+/g, " ").replace(/^(?=\s*[=+\-@"])/, "'");

interface Cell {
  text: string;
  words: boolean;
}

/** The table of variables, headings first. Numbers take a plain minus sign, for a spreadsheet's sake. */
function cells(result: Analysis): Cell[][] {
  const table = result.tables.variables;
  const line = (textOf: (column: TableColumn) => string): Cell[] =>
    table.columns.map((column) => {
      const words = isText(column);
      return { text: words ? textOf(column) : textOf(column).replaceAll("−", "-"), words };
    });
  return [
    line(({ heading }) => heading),
    ...rowsOf(table).map((row) => line((column) => cellText(result, column, row))),
  ];
}

/** Word keeps only inline styles. These give it three rules, as journals ask. */
function asHtml(rows: Cell[][]): string {
  const escaper = document.createElement("span");
  const lines = rows.map((row, line) => {
    const tag = line === 0 ? "th" : "td";
    const above = line === 0 ? "border-top:1pt solid black;" : "";
    const below = line === 0 || line === rows.length - 1 ? "border-bottom:1pt solid black;" : "";
    const written = row.map(({ text, words }) => {
      escaper.textContent = text;
      // The second property tells Excel that the cell is text.
      const kind = words ? "left;mso-number-format:'\\@'" : "right";
      return `<${tag} style="${above}${below}padding:2pt 6pt;text-align:${kind}">${escaper.innerHTML}</${tag}>`;
    });
    return `<tr>${written.join("")}</tr>`;
  });
  return `<meta charset="utf-8"><table style="border-collapse:collapse">${lines.join("")}</table>`;
}

/** Uses the copy event because `navigator.clipboard` is missing on a classroom's plain HTTP. */
export function copyLoadings(result: Analysis): boolean {
  const rows = cells(result);
  const plain = rows.map((row) => row.map(({ text, words }) => (words ? asText(text) : text)));
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/html", asHtml(rows));
    event.clipboardData?.setData("text/plain", plain.map((row) => row.join("\t")).join("\n"));
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}
