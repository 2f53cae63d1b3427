import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { LONG_RUN, test } from "./fixtures";

test.beforeEach(({ app }, { tags }) => app.open(tags.includes("@long") ? LONG_RUN : "/"));

test("opens on the paper's swarm, waiting at iteration 0", async ({ app, page }) => {
  await expect(app.state).toHaveText("paused");
  await expect(page.getByText("0 of 60")).toBeVisible();
  await expect(page.getByLabel("Method")).toHaveValue("cbpso");
  await expect(app.components).toHaveCount(5);
  await expect(app.variables).toHaveCount(25);
  await expect(app.notes).toContainText("2,436 rows used");
  expect((await app.notes.textContent()).match(/364/g)).toHaveLength(1);
  await expect(page.getByText("Love children.")).toBeVisible();
  await expect(page.getByText("PCA bound 0.4628")).toBeVisible();
});

test("fits a laptop without scrolling, and a phone's width", async ({ app, page }) => {
  await expect(app.variables.last()).toBeInViewport({ ratio: 0.9 });
  await expect(app.button("Scatter the swarm")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("plays, pauses and steps", { tag: "@long" }, async ({ app, page }) => {
  const picture = () => page.locator(".swarm canvas").evaluate((canvas) => canvas.toDataURL());
  const opening = await picture();
  await app.button("Play").click();
  await expect(app.iteration).not.toHaveText("0");
  await app.button("Pause").click();
  await expect(app.state).toHaveText("paused");
  const reached = Number(await app.iteration.textContent());
  await app.button("Step").click();
  await expect(app.iteration).toHaveText(`${reached + 1}`);
  await expect(app.state).toHaveText("paused");
  await expect.poll(picture).not.toBe(opening);
});

test("the arrow steps and Space plays, even after a click on another button", { tag: "@long" }, async ({
  app,
  page,
}) => {
  await page.keyboard.press("ArrowRight");
  await expect(app.iteration).toHaveText("1");
  await app.button("Step").click();
  await page.keyboard.press("Space");
  await expect(app.state).toHaveText("running");
  await page.keyboard.press("Space");
  await expect(app.state).toHaveText("paused");
});

test("a slider tunes the run under way and marks the chart", { tag: "@long" }, async ({ app, page }) => {
  const run = await app.download.getAttribute("href");
  await app.button("Play").click();
  await expect(app.iteration).not.toHaveText("0");
  await app.slide("particles", "ArrowRight");
  await expect(page.getByRole("img", { name: "Map of 60 particles" })).toBeVisible();
  await expect(app.marks).toHaveCount(1);
  await expect(app.download).toHaveAttribute("href", run);
});

test("one end of the inertia range pushes the other along", async ({ app, page }) => {
  await app.slide("minInertia", "End");
  await expect(app.marks).toHaveCount(1);
  await expect(await app.slider("maxInertia")).toHaveAttribute("aria-valuetext", "5");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a scatter shows at once when paused", async ({ app }) => {
  await app.button("Scatter the swarm").click();
  await expect(app.iteration).toHaveText("1");
  await expect(app.marks).toContainText("Scatter");
  await expect(app.state).toHaveText("paused");
});

test("a finished run downloads its result and can be extended", async ({ app, page }) => {
  await app.finish();
  await expect(app.iteration).toHaveText("60");
  const download = page.waitForEvent("download");
  await app.download.click();
  const result = JSON.parse(await readFile(await (await download).path(), "utf8"));
  await expect(app.fit).toHaveText(result.fit.toFixed(4));
  await app.button("Run 30 more").click();
  await expect(app.iteration).toHaveText("90");
  await expect(app.state).toHaveText("finished");
});

test("a stopped run goes on to its limit", async ({ app }) => {
  await app.button("Step").click();
  await app.button("Stop").click();
  await expect(app.state).toHaveText("finished");
  await app.slide("pace", "End");
  await app.button("Run 59 more").click();
  await expect(app.iteration).toHaveText("60");
});

test("a restart repeats the opening and pauses the old run", { tag: "@long" }, async ({ app, page }) => {
  const opening = await app.fit.textContent();
  const stream = (await app.download.getAttribute("href")).replace("result", "stream");
  const oldState = (path) =>
    new Promise((resolve) => {
      const socket = new WebSocket(`ws://${location.host}${path}`);
      socket.onmessage = (event) => resolve(JSON.parse(event.data).state);
    });
  await app.button("Play").click();
  await expect(app.iteration).not.toHaveText("0");
  await app.button("Restart").click();
  await expect(app.iteration).toHaveText("0");
  await expect(app.fit).toHaveText(opening);
  await expect.poll(() => page.evaluate(oldState, stream)).toBe("paused");
});

test("the greedy method switches off the swarm's controls", async ({ app, page }) => {
  await page.getByLabel("Method").selectOption("dpca");
  await expect(page.getByRole("img", { name: "Map of 1 particle " })).toBeVisible();
  await expect(await app.slider("social")).toBeDisabled();
  await expect(app.refine).toBeDisabled();
  await app.finish();
  expect((await app.result()).method).toBe("dpca");
  await expect(app.button("Play")).toBeDisabled();
});

test("pointing at a variable lights it in the swarm", async ({ app, page }) => {
  await app.variables.first().hover();
  await expect(page.getByText(/A1 loads .* on component/)).toBeVisible();
  await expect(page.getByText(/of 50 that agree with the best about A1/)).toBeVisible();
});
