import { expect } from "@playwright/test";
import { test } from "./fixtures";

test.use({ expectedErrors: /status of 400/ });

test("columns are chosen by filter, by range and all at once", async ({ app, data, page }) => {
  await data.open();
  await app.button("None").click();
  await expect(page.getByRole("alert")).toBeVisible();
  await data.column("A1").click();
  await data.column("C2").click({ modifiers: ["Shift"] });
  await expect(data.summary).toContainText("7 variables");
  await page.getByLabel("Filter the columns").fill("N5");
  await app.button("All 1").click();
  await expect(data.summary).toContainText("8 variables");
  await app.button("Run it").click();
  await expect(app.variables).toHaveCount(8);
  expect((await app.result()).variables).toEqual(["A1", "A2", "A3", "A4", "A5", "C1", "C2", "N5"]);
});

test("a column that was left out says why, and can be brought back", async ({ app, data, page }) => {
  await data.open("ids.csv", "id,a,b,c\n1,2,5,1\n2,4,3,1\n3,1,4,2\n4,5,1,5\n5,3,3,2\n6,2,2,4\n");
  await expect(data.column("id")).toHaveAccessibleDescription(/identifier/i);
  await data.column("id").check();
  await expect(data.summary).toContainText("4 variables");
  // The view moves on from an edited file when a lesson replaces the run.
  await page.getByRole("link", { name: "Learn" }).click();
  await app.button("Open in Watch").click();
  await page.getByRole("link", { name: "Data", exact: true }).click();
  await expect(data.summary).toContainText("25 variables");
});

test("a long list draws only the columns in sight", async ({ data, page }) => {
  const row = (cell) => Array.from({ length: 1000 }, (_, column) => cell(column)).join();
  const rows = Array.from({ length: 8 }, (_, index) => row((column) => Math.sin((index + 1) * (column + 1))));
  await data.open("wide.csv", [row((column) => `v${column}`), ...rows].join("\n"));
  await data.column("v10").click();
  await page.mouse.wheel(0, 1e6);
  await expect(data.column("v999")).toBeInViewport();
  expect(await page.getByRole("checkbox").count()).toBeLessThan(100);
  await data.column("v999").click({ modifiers: ["Shift"] });
  await expect(data.summary).toContainText("10 variables");
});

test("a scale is ordered by keyboard and by drag, for every column that shares it", async ({ app, data, page }) => {
  const rows = ["tepid,icy,2", "icy,icy,1", "boiling,tepid,3", "tepid,boiling,2", "boiling,boiling,3", "icy,tepid,1"];
  await data.open("heat.csv", ["tea,bath,degrees", ...rows, ...rows, "unsure,icy,2"].join("\n"));
  await app.button("Put in order").click();
  await page.getByLabel("unsure is missing").check();
  await app.button("Move tepid").press("Home");
  await app.button("Move boiling").press("Home");
  await page.keyboard.press("ArrowDown");
  await app.button("Move icy").dragTo(app.button("Move tepid"));
  await app.button("Apply to 2 columns").click();
  await expect(page.getByRole("region", { name: "Answers in words" })).toContainText("1 icy 2 tepid 3 boiling");
  await expect(data.summary).toContainText("3 variables · 12 rows used");
});

test("the view fits a laptop without scrolling, and a phone's width", async ({ data, page }) => {
  await data.open();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
