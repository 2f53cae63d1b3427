import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";

export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const table = (page, name) => page.getByRole("table", { name, exact: true });
export const fact = (scope, term) => scope.locator(`dt:text-is("${term}") + dd`);
export const show = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();

/** Two pairs of columns with awkward names, and a column of groups. */
export const AWKWARD = `<b>x</b>,=1+1,a_b & c,b2,site\n${Array.from({ length: 40 }, (_, i) =>
  [i >> 1, (i >> 1) + (i % 5), (i * 7) % 11, ((i * 7) % 11) + (i % 3), i % 2 ? "<i>north</i>" : "south"].join(),
).join("\n")}\n`;

export async function choose(page, dataset) {
  await page.getByLabel("Data", { exact: true }).selectOption(dataset);
  await expect(page.getByLabel("Components", { exact: true }).first()).toHaveValue("2");
}

/** Solves the suggested Q from Explore, which ends in Result. */
export async function solve(page, components) {
  await show(page, "Explore");
  await page.getByRole("button", { name: `Run ${components} components` }).click();
  await expect(region(page, "Summary")).toContainText(`${components} components · Refined swarm`);
  await settled(page);
}

export async function settled(page) {
  await expect(region(page, "Unfinished run")).toBeHidden();
  await expect(page.getByRole("main")).toHaveAttribute("aria-busy", "false");
}

export async function download(page, button) {
  const started = page.waitForEvent("download");
  await button.click();
  return readFile(await (await started).path());
}

export async function enter(field, text) {
  await field.fill(text);
  await field.press("Enter");
}

/** The texts of an SVG file, which must be well formed. */
export const svgTexts = (page, file) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    if (svg.querySelector("parsererror, b, i")) throw new Error("The SVG is malformed, or a name became markup.");
    return [...svg.querySelectorAll("text")].map((node) => node.textContent);
  }, `${file}`);
