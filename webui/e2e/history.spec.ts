import { expect } from "@playwright/test";
import { region, show } from "./analysis";
import { pairsCsv, test } from "./fixtures";

const currentTab = (page) => page.getByRole("navigation", { name: "Views" }).locator("[aria-current]");
const dataField = (page) => page.getByLabel("Data", { exact: true });

test("Back and Forward change the view, keep the run, and say both in the address", async ({ app, page }) => {
  const started = [];
  page.on("request", (request) => request.url().endsWith("/api/runs") && started.push(request.postDataJSON()?.dataset));
  await app.open();
  await show(page, "Result");
  await expect(region(page, "Summary")).toContainText("25 variables");
  await show(page, "Watch");
  await dataField(page).selectOption("harman8");
  await expect(page).toHaveURL(/data=harman8.*#watch$/);
  await app.button("Step").click();
  await expect(app.iteration).toHaveText("1");

  await page.goBack();
  await expect(currentTab(page)).toHaveText("Result");
  await expect(region(page, "Summary")).toContainText("Matrix of 8");
  await expect(page).toHaveURL(/data=harman8.*#result$/);
  await page.goBack();
  await expect(app.iteration).toHaveText("1");
  await expect(page).toHaveURL(/data=harman8[^#]*$/);
  await page.goForward();
  await expect(currentTab(page)).toHaveText("Result");
  await expect(dataField(page)).toHaveValue("harman8");
  expect(started).toEqual(["bfi", "harman8"]);

  await page.reload();
  await expect(region(page, "Summary")).toContainText("Matrix of 8");
  await expect(page).toHaveURL(/data=harman8.*#result$/);
});

test("Back returns to the lesson that the address names, though the run has changed", async ({ app, page }) => {
  await page.goto("/#learn/partitions");
  await expect(page).toHaveURL(/data=bfi/);
  await page.getByRole("link", { name: "5 Getting stuck" }).click();
  await app.drop("pairs.csv", pairsCsv());
  await expect(page).toHaveURL(/\/#learn\/greedy$/);
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Too many to try" })).toBeVisible();
  await expect(page).toHaveURL(/\/#learn\/partitions$/);
});

test("Back and Forward across a typed address return to each run where it was left", async ({ app, page }) => {
  await app.open();
  await app.upload("pairs.csv", pairsCsv());
  await expect(app.variables).toHaveCount(4);
  await app.button("Step").click();
  await expect(app.iteration).toHaveText("1");
  await app.open("/?data=harman8");
  for (const iteration of ["1", "2"]) {
    await app.button("Step").click();
    await expect(app.iteration).toHaveText(iteration);
  }

  await page.goBack();
  await expect(app.variables).toHaveCount(4);
  await expect(app.iteration).toHaveText("1");
  await expect(page).not.toHaveURL(/\?/);
  await page.goForward();
  await expect(app.variables).toHaveCount(8);
  await expect(app.iteration).toHaveText("2");
  await expect(page).toHaveURL(/data=harman8/);
});

test("an address that names no view or lesson is corrected to the one shown", async ({ app, page }) => {
  await app.open("/#nowhere");
  await expect(page).toHaveURL(/data=bfi.*#watch$/);
  await page.goto(page.url().replace("#watch", "#learn/nothing"));
  await expect(page.getByRole("heading", { name: "Loadings you can read" })).toBeVisible();
  await expect(page).toHaveURL(/data=bfi.*#learn\/loadings$/);
});
