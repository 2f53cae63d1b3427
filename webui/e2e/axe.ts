import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** Fails on any serious or critical violation in the page as it stands, in light and in dark. */
export async function expectAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    // With no motion, no colour is measured part-way through a transition.
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await new AxeBuilder({ page }).analyze();
    const serious = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
    expect(serious, colorScheme).toEqual([]);
  }
  await page.emulateMedia({ reducedMotion: null });
}
