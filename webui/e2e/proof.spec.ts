import { expect } from "@playwright/test";
import { expectAccessible } from "./axe";
import { record, test } from "./fixtures";

const badge = (page) => page.getByText("Proved optimal", { exact: true });

test("the bound rises to a finished run's best, and the badge outlasts a reload", async ({ app, page }) => {
  await app.open("/?data=harman8&method=refined");
  await app.finish("settled");
  const bounds = await record(page, '[data-testid="bound"]');
  await app.button("Prove it").click();
  await expect(badge(page)).toBeVisible();
  expect((await bounds())[0]).toContain("Lower bound");
  await expect(page.getByTestId("bound")).toHaveText(`Optimum ${await app.fit.textContent()}`);
  await expectAccessible(page);
  await page.reload();
  await expect(badge(page)).toBeVisible();
});

test("a run in progress gets a target, and the badge once it is there", async ({ app, page }) => {
  await app.open();
  await app.button("Prove it").click();
  await expect(page.getByTestId("bound")).toContainText("Target");
  await expect(badge(page)).toBeHidden();
  await app.refine.click();
  await app.button("Play").click();
  await expect(badge(page)).toBeVisible();
});

test("a proof that does not end gives its gap and no badge", async ({ app, page }) => {
  await app.open("/?data=sonar&q=3&iterations=1");
  await app.finish();
  await app.button("Prove it").click();
  await app.button("Cancel the proof").click();
  await expect(page.getByText(/Not proved.*gap of/)).toBeVisible();
  await expect(badge(page)).toBeHidden();
  await expect(app.button("Prove it")).toBeEnabled();
});

test("the exact method proves itself, and Compare still races", async ({ app, page }) => {
  await app.open("/?data=harman8");
  await page.getByLabel("Method").selectOption("exact");
  await expect(page).toHaveURL(/method=exact/);
  await app.button("Play").click();
  await expect(badge(page)).toBeVisible();
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(page.getByRole("region", { name: "Race" }).getByRole("img")).toBeVisible();
  await expect(page.getByRole("alert")).toBeHidden();
});

test("Result offers the proof, and a pin drops it", async ({ app, page }) => {
  await app.open("/?data=harman8&method=refined");
  await app.finish("settled");
  await page.getByRole("link", { name: "Result", exact: true }).click();
  await app.button("Prove it").click();
  await expect(badge(page)).toBeVisible();
  await page.getByRole("button", { name: /^Pin / }).first().click();
  await app.button("Pin and search").click();
  await expect(badge(page)).toBeHidden();
  await expect(app.button("Prove it")).toBeEnabled();
});
