import { expect } from "@playwright/test";
import { expectAccessible } from "./axe";
import { test } from "./fixtures";

test.use({ reducedMotion: "reduce" });

const pictures = (page) => page.locator("canvas").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));

test("going back shows every panel as it was", async ({ app, page }) => {
  await app.open();
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowRight");
  await expect(app.iteration).toHaveText("3");
  await expect(page.locator("canvas")).toHaveCount(3);
  const panels = async () => [await app.fit.textContent(), await app.variables.allTextContents(), await pictures(page)];
  const then = await panels();
  const social = await app.slider("social");
  await social.press("End");
  await app.finish();
  expect(await pictures(page)).not.toEqual(then[2]);
  await page.getByLabel("Timeline").fill("3");
  await expect(app.state).toHaveText("past");
  await expect.poll(panels).toEqual(then);
  await expect(social).toHaveAttribute("aria-valuetext", "1.5");
  await app.button("Back to now").click();
  await expect(app.iteration).toHaveText("60");
  await page.keyboard.press("ArrowLeft");
  await expect(app.iteration).toHaveText("59");
  await page.keyboard.press("ArrowRight");
  await expect(app.state).toHaveText("finished");
});

test("a frame that the page no longer holds comes from the server", async ({ app, page }) => {
  await app.open();
  await app.finish();
  await page.reload();
  await expect(app.iteration).toHaveText("60");
  const asked = page.waitForResponse(/frames\/\d+$/);
  for (const iteration of [...Array(20).keys()]) await page.getByLabel("Timeline").fill(`${iteration + 1}`);
  await asked;
  await expect(app.iteration).toHaveText("20");
  const frame = await page.request.get((await app.download.getAttribute("href")).replace("result", "frames/20"));
  await expect(app.fit).toHaveText((await frame.json()).best.fit.toFixed(4));
});

test("a variable is lit in both matrices, and a cell gives its correlation", async ({ app, page }) => {
  await app.open("/?data=harman8&method=refined");
  await app.finish("settled");
  await app.variables.first().hover();
  await expect(page.locator(".matrix-outline")).toHaveCount(2);
  const matrix = page.getByRole("img", { name: "Correlations of 8" });
  const { width } = await matrix.boundingBox();
  await matrix.hover({ position: { x: (1.5 * width) / 8, y: 2 } });
  // Harman gives 0.846 for the first two lengths, and 0.762 for the first two girths.
  await expect(page.locator(".correlations .caption")).toHaveText(/: 0\.(85|76)$/);
  await expect(page.locator(".row.lit")).toHaveCount(1);
});

test("a poor ending is admitted, and can be refined", async ({ app, page }) => {
  await app.open();
  await expectAccessible(page);
  await app.finish();
  await expect(page.getByText("The refined swarm reaches 0.5051")).toBeVisible();
  await expectAccessible(page);
  await app.button("Refine this run").click();
  await expect(app.iteration).toHaveText("90");
  await expect(app.fit).toHaveText("0.5051");
  await expect(page.getByText("not the best fit")).toBeHidden();
});

test("the projector look has larger type and still fits the screen", async ({ app, page }) => {
  await app.open();
  const typeSize = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await typeSize();
  await app.button("Projector").click();
  expect(await typeSize()).toBeGreaterThan(1.2 * usual);
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1280, 720]);
});
