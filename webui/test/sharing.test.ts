import { expect, test } from "vitest";
import { isProved } from "../src/proof/bound";
import { applyMessage } from "../src/session/run";
import { Trail } from "../src/share/trail";

function follow(pointers, start) {
  const trail = new Trail();
  let at = start;
  for (let next = start; next !== null; next = trail.onward(at, pointers[at] ?? null)) at = next;
  return at;
}

test("a trail ends at the latest run, or at the one that was reopened", () => {
  expect(follow({ a: "b", b: "c" }, "a")).toBe("c");
  expect(follow({ a: "b", b: "c", c: "a" }, "a")).toBe("a");
  expect(follow({ a: "b", b: "c", c: "b" }, "a")).toBe("b");
});

test("a proof holds within 1e-9, until the pins change", () => {
  const run = { frame: { best: { fit: 0.5 } }, changes: [] };
  const proof = (lowerBound) => applyMessage(run, { type: "proof", lowerBound, tolerance: 1e-9, outcome: "optimal" });
  expect(isProved(proof(0.5 - 1e-8))).toBe(false);
  const proved = proof(0.5 - 1e-10);
  expect(isProved(applyMessage(proved, { type: "change", command: "scatter" }))).toBe(true);
  expect(isProved(applyMessage(proved, { type: "change", command: "pin" }))).toBe(false);
});
