import type { Analysis } from "./api";
import { rankedMembers } from "./groups";

/** A spreadsheet would take a cell that starts so for a formula, and a tab or line break for the next cell. */
export const asText = (text: string): string => text.replace(/\s+/g, " ").replace(/^(?=\s*[=+\-@"])/, "'");

/** Text, or a number that keeps its plain minus sign for a spreadsheet's sake. */
type Cell = string | number | null | undefined;

function cells(result: Analysis): Cell[][] {
  const { diagnostics, stability } = result;
  const order = rankedMembers(result).flat();
  const columns: [string, Cell[] | false | undefined][] = [
    ["Component", result.assignment.map((component) => result.names[component])],
    ["Variable", result.variables],
    ["Label", result.labels.some(Boolean) && result.labels.map((label) => label ?? "")],
    ["Loading", result.loadings],
    ["2.5%", stability?.low],
    ["97.5%", stability?.high],
    ["R² own", diagnostics.rSquaredOwn],
    ["R² next", diagnostics.rSquaredNext],
    ["Ratio", diagnostics.ratio],
    ["Stability", stability?.perVariable],
  ];
  const kept = columns.flatMap(([title, values]) => (values ? [{ title, values }] : []));
  return [kept.map(({ title }) => title), ...order.map((j) => kept.map(({ values }) => values[j]))];
}

const figure = (cell: number | null | undefined): string => cell?.toFixed(3) ?? "–";

/** Word keeps only inline styles. These give it three rules, as journals ask. */
function asHtml(rows: Cell[][]): string {
  const escaper = document.createElement("span");
  const lines = rows.map((row, line) => {
    const tag = line === 0 ? "th" : "td";
    const above = line === 0 ? "border-top:1pt solid black;" : "";
    const below = line === 0 || line === rows.length - 1 ? "border-bottom:1pt solid black;" : "";
    const written = row.map((cell, column) => {
      escaper.textContent = typeof cell === "string" ? cell : figure(cell);
      // The second property tells Excel that the cell is text.
      const kind = typeof rows[1]?.[column] === "string" ? "left;mso-number-format:'\\@'" : "right";
      return `<${tag} style="${above}${below}padding:2pt 6pt;text-align:${kind}">${escaper.innerHTML}</${tag}>`;
    });
    return `<tr>${written.join("")}</tr>`;
  });
  return `<meta charset="utf-8"><table style="border-collapse:collapse">${lines.join("")}</table>`;
}

/** Uses the copy event because `navigator.clipboard` is missing on a classroom's plain HTTP. */
export function copyLoadings(result: Analysis): boolean {
  const rows = cells(result);
  const plain = rows.map((row) => row.map((cell) => (typeof cell === "string" ? asText(cell) : figure(cell))));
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
