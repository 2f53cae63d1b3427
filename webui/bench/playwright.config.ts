import { defineConfig } from "@playwright/test";
import base from "../playwright.config";

export default defineConfig(base, {
  testDir: ".",
  testMatch: "*.bench.ts",
  outputDir: "../target/bench",
  timeout: 900_000,
  expect: { timeout: 120_000 },
  reporter: "dot",
});
