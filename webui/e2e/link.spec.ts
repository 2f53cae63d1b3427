import { expect } from "@playwright/test";
import { pairsCsv, test } from "./fixtures";

test.use({ permissions: ["clipboard-read", "clipboard-write"], expectedErrors: /status of 400/ });

test("a copied link, and Replay, repeat a run with its changes", async ({ app, page }) => {
  const lastSwarm = async () => {
    await expect(app.iteration).toHaveText("50");
    await expect(app.state).toHaveText("finished");
    const path = (await app.download.getAttribute("href")).replace("result", "frames/50");
    return (await (await page.request.get(path)).json()).particles;
  };
  await app.open("/?data=bfi&seed=7&iterations=20");
  await app.button("Step").click();
  await app.slide("social", "End");
  await expect(app.marks).toHaveCount(1);
  await app.button("Scatter the swarm").click();
  await expect(app.iteration).toHaveText("2");
  await app.button("Beat the swarm").click();
  await page.locator('[data-variable="0"]').press("ArrowRight");
  await app.button("Put it into the swarm").click();
  await expect(app.iteration).toHaveText("3");
  await app.finish();
  await app.button("Run 30 more").click();
  const original = await lastSwarm();

  await app.button("Share").click();
  await app.button("Copy link").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/change=1:social:5&change=1:scatter&change=2:inject:.*&change=20:iterations:50$/);
  await expect(page).toHaveURL(link);
  const first = await app.download.getAttribute("href");
  await app.button("Replay").click();
  await expect(app.download).not.toHaveAttribute("href", first);
  expect(await lastSwarm()).toEqual(original);

  await app.open(link);
  await expect(app.iteration).toHaveText("0");
  await app.button("Play").click();
  expect(await lastSwarm()).toEqual(original);
  await expect(page).toHaveURL(link);
});

test("steering a replay drops the changes to come from the address", async ({ app, page }) => {
  await app.open("/?data=bfi&change=30:scatter");
  await expect(page).toHaveURL(/seed=1&change=30:scatter$/);
  await app.refine.click();
  await expect(page).toHaveURL(/seed=1&change=0:refine:true$/);
});

test("a bad address gets its reason and the opening run", async ({ app, page }) => {
  const reasons = {
    "data=<b>x": 'no data set called "<b>x"',
    "data=harman8&q=9": /components/i,
    "data=bfi&sead=2": "sead",
  };
  for (const [query, reason] of Object.entries(reasons)) {
    await app.open(`/?${query}`);
    await expect(page.getByRole("alert")).toContainText(reason);
    await expect(app.variables).toHaveCount(25);
  }
});

test("an upload stays out of the address", async ({ app, page }) => {
  await app.open();
  await expect(page).toHaveURL(/data=bfi/);
  await app.upload("pairs.csv", pairsCsv());
  await expect(page).not.toHaveURL(/\?/);
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("Your own data stays out");
  await expect(app.button("Copy link")).toBeHidden();
});
