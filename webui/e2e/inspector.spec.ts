import { expect } from "@playwright/test";
import { expectAccessible } from "./axe";
import { test } from "./fixtures";

const inspectorOf = (page) => page.getByRole("region", { name: "Particle inspector" });

/** The numbers of the stage on screen, a row for each term. */
const rowsOf = (page) =>
  inspectorOf(page)
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll("td")].map((cell) => Number(cell.textContent.replace("−", "-")))),
    );

test("the numbers on screen obey the formula of each stage", async ({ app, page }) => {
  await app.open();
  await app.button("Inspect a particle").press("Enter");
  await expect(inspectorOf(page)).toContainText("just been placed");
  for (let step = 0; step < 6; step++) await app.button("Step").click();
  await app.button("Next particle").press("Enter");
  await expect(inspectorOf(page)).toContainText("Particle 2, iteration 6");
  const check = async (stage, formula) => {
    await inspectorOf(page).getByRole("button", { name: stage, exact: true }).click();
    const rows = await rowsOf(page);
    expect(rows.at(-1)).toHaveLength(5);
    for (const [k, shown] of rows.at(-1).entries()) expect(shown).toBeCloseTo(formula(...rows.map((row) => row[k])), 2);
    return rows.at(-1);
  };
  await check("Inertia", (v) => (3 - (2.5 * 5) / 60) * v);
  await check("Cognitive", (p, b, rho) => 1.5 * rho * (p - b));
  await check("Social", (g, b, rho) => 1.5 * rho * (g - b));
  await check("Squash", (i, c, s) => Math.tanh((i + c + s) / 2));
  const largest = Math.max(...(await check("Tentative", (b, v) => b + v)).map(Math.abs));
  await check("Operator O", (x) => Number(Math.abs(x) === largest));
  await app.button("Next stage").click();
  const frame = await (
    await page.request.get((await app.download.getAttribute("href")).replace("result", "frames/6"))
  ).json();
  await expect(page.locator(".telling math")).toContainText(frame.particles[1].fit.toFixed(4));
  await expectAccessible(page);
});

test("a click on a particle's row or dot opens its move, with the descent when refined", async ({ app, page }) => {
  await app.open("/?data=bfi&method=refined");
  await app.button("Step").click();
  await expect(app.iteration).toHaveText("1");
  await page.getByRole("img", { name: "Where each of" }).click({ position: { x: 20, y: 1 } });
  await expect(inspectorOf(page)).toContainText("Particle 1, iteration 1");
  await expect(app.button("Descent")).toBeVisible();
  await app.button("Overview").click();
  await page.getByRole("img", { name: "Map of" }).click();
  await expect(page.locator(".telling")).toBeVisible();
});

test("the greedy method has no move to show", async ({ app, page }) => {
  await app.open("/?data=harman8&method=dpca");
  await app.button("Inspect a particle").click();
  await expect(inspectorOf(page)).toContainText("no swarm");
});
