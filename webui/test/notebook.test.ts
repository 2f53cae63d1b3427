import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BLANK, carryNotes, forgetNotes, keepNotes, MOST_CHARACTERS, recallNotes } from "../src/result/notebook";

const named = (name) => ({ namings: [{ name, members: [0] }] });
let stored = null;

beforeEach(() => {
  stored = null;
  vi.stubGlobal("localStorage", {
    getItem: () => stored,
    setItem(_, text) {
      stored = text;
    },
  });
});
afterEach(() => vi.unstubAllGlobals());

test("the notes used longest ago make way, and a deleted run's go", () => {
  const long = named("x".repeat(0.4 * MOST_CHARACTERS));
  for (const run of ["a", "b", "a", "c"]) keepNotes(run, long);
  expect(stored.length).toBeLessThanOrEqual(MOST_CHARACTERS);
  expect(["a", "b", "c"].filter(recallNotes)).toEqual(["a", "c"]);
  forgetNotes("a");
  expect(["a", "b", "c"].filter(recallNotes)).toEqual(["c"]);
});

test.each(["{", "7", "[1]", '[["a",{}]]'])("storage holding %s is started afresh", (damaged) => {
  stored = damaged;
  expect(recallNotes("a")).toBeUndefined();
  keepNotes("a", named("Warm"));
  expect(recallNotes("a")).toEqual(named("Warm"));
});

test("a browser that refuses storage is noticed", () => {
  vi.stubGlobal("localStorage", undefined);
  expect(keepNotes("a", named("Warm"))).toBe(false);
});

test("notes follow their variables into another choice of columns", () => {
  const notes = { namings: [...named("Gone").namings, { name: "Calm", members: [1, 2] }], scales: ["G", "C", "D"] };
  expect(carryNotes(notes, ["a", "b", "c"], ["b", "c", "new"])).toEqual({
    namings: [{ name: "Calm", members: [0, 1] }],
    scales: ["C", "D", ""],
  });
  expect(carryNotes(notes, ["a", "b", "c"], ["x", "y"])).toEqual(BLANK);
});
