import { writeFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { pairsCsv, test } from "./fixtures";
import { serve } from "./server";

test("Harman's sample reaches the published 80.3%", async ({ app, page }) => {
  await app.open();
  await page.getByLabel("Data", { exact: true }).selectOption("harman8");
  await expect(app.variables).toHaveCount(8);
  await expect(app.notes).toContainText("Harman");
  await app.finish();
  await expect(page.getByTestId("explained")).toHaveText("80.3%");
});

test("an upload says what was read, and its pairs are found", async ({ app, page }) => {
  await app.open();
  await app.upload("pairs & more.csv", pairsCsv());
  await expect(app.notes).toContainText("pairs & more.csv");
  await expect(app.notes).toContainText("4 variables 8 rows used");
  expect((await app.notes.textContent()).match(/dropped/gi)).toHaveLength(1);
  await page.getByLabel("Components").fill("2");
  await page.getByLabel("Components").press("Enter");
  await expect(app.components).toHaveCount(2);
  await app.finish("settled");
  const [a1, a2, b1, b2] = (await app.result()).assignment;
  expect([a2, b1, b2]).toEqual([a1, 1 - a1, 1 - a1]);
});

test("a dropped file is uploaded, and its names stay text", async ({ app, page }) => {
  await app.open();
  await app.drop("<i>y.csv", pairsCsv("<b>x</b>"));
  await expect(app.variables.first()).toContainText("<b>x</b>");
  await expect(app.notes).toContainText("<i>y.csv");
  await expect(page.getByText("Drop your data file")).toBeHidden();
});

test("hundreds of variables are drawn as bands", async ({ app, page }) => {
  const row = (cell) => Array.from({ length: 400 }, (_, column) => cell(column)).join();
  const rows = Array.from({ length: 12 }, (_, index) => row((column) => Math.sin((index + 1) * (column + 1))));
  await app.open();
  await app.upload("wide.csv", [row((column) => `v${column}`), ...rows].join("\n"));
  await expect(page.getByRole("img", { name: "Loadings of 400 variables" })).toBeVisible();
});

test.describe("a file given to serve", () => {
  test.use({ expectedErrors: /ERR_CONNECTION/ });

  test("opens first", async ({ app }, testInfo) => {
    const file = testInfo.outputPath("mine.csv");
    await writeFile(file, pairsCsv());
    const server = await serve(file);
    try {
      await app.open(server.url);
      await expect(app.notes).toContainText("mine.csv");
    } finally {
      await server.stop();
    }
  });
});

test.describe("a refusal shows the server's message and loses nothing", () => {
  test.use({ expectedErrors: /status of 4\d\d/ });

  const attempts = {
    "an empty file": (app) => app.upload("empty.csv", ""),
    "more components than variables": async (_, page) => {
      await page.getByLabel("Components").fill("26");
      await page.getByLabel("Components").press("Enter");
    },
  };
  for (const [name, attempt] of Object.entries(attempts)) {
    test(name, async ({ app, page }) => {
      await app.open();
      await app.button("Step").click();
      const refusal = page.waitForResponse((response) => response.status() >= 400);
      await attempt(app, page);
      await expect(page.getByRole("alert")).toContainText((await (await refusal).json()).error);
      await expect(page.getByLabel("Components")).toHaveValue("5");
      await expect(app.variables).toHaveCount(25);
      await app.button("Dismiss").click();
      await app.button("Step").click();
      await expect(app.iteration).toHaveText("2");
    });
  }
});
