import { expect } from "@playwright/test";
import { expectAccessible } from "./axe";
import { test } from "./fixtures";

const box = (page, component) => page.getByRole("group", { name: `Component ${component}`, exact: true });
const chip = (page, variable) => page.locator(`[data-variable="${variable}"]`);

test("Harman's two factors, sorted by hand, beat a finished swarm and join it", async ({ app, page }) => {
  await app.open("/?data=harman8&particles=2&iterations=1");
  await app.finish();
  await expect(page.getByTestId("explained")).not.toHaveText("80.3%");
  await app.button("Beat the swarm").click();
  // The first four measure length and the rest girth. Two passes, since a last variable cannot leave its box.
  for (let turn = 0; turn < 16; turn++)
    await chip(page, turn % 8).dragTo(box(page, turn % 8 < 4 ? 1 : 2).locator("header"));
  await expect(page.getByText(/You lead by/)).toBeVisible();
  await expect(page.getByTestId("your-fit")).toHaveText(/^0\.19[67]/);
  await expectAccessible(page);
  await app.button("Put it into the swarm").click();
  await expect(page.getByTestId("explained")).toHaveText("80.3%");
  await expect(app.marks).toContainText("Solution added");
  await expect(page.getByText("Level with the swarm")).toBeVisible();
});

test("variables move by keyboard or by two clicks, and never empty a component", async ({ app, page }) => {
  await app.open("/?data=harman8&q=7");
  await app.button("Beat the swarm").click();
  const opening = await app.fit.textContent();
  const fit = page.getByTestId("your-fit");
  await box(page, 7).getByRole("button").press("ArrowRight");
  await expect(page.getByText("cannot be empty")).toBeVisible();
  await box(page, 1).getByRole("button").first().press("ArrowRight");
  await expect(box(page, 2).locator(":focus")).toHaveCount(1);
  await expect(fit).not.toHaveText(opening);
  await expect(app.iteration).toHaveText("0");
  await app.button("Undo").click();
  await expect(fit).toHaveText(opening);
  await box(page, 1).getByRole("button").first().click();
  await box(page, 5).getByRole("button", { name: "Move here" }).click();
  await expect(box(page, 5).getByRole("button")).toHaveCount(2);
});
