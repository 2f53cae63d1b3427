import { expect, test } from "vitest";
import { formatMillis } from "../src/compare/results";
import { binMisses, successes, targetOf } from "../src/compare/tally";
import { corners, spreadLabels, trackOf, verdict } from "../src/compare/track";

const lane = (...points) => points.map(([millis, best], iteration) => ({ iteration, millis, best }));
const quick = lane([0.1, 0.9], [1, 0.5], [2, 0.5]);
const slow = lane([1, 0.8], [10, 0.7], [50, 0.7], [80, 0.5], [100, 0.5]);

test.each([
  ["iteration", 0.5],
  ["time", 0.02],
  ["log", Math.log(2 / 0.05) / Math.log(100 / 0.05)],
])("by %s, the last finisher is at 1 and the other at %f", (axis, place) => {
  const track = trackOf([quick, slow], axis, 7);
  expect(track.place(slow.at(-1))).toBe(1);
  expect(track.place(quick.at(-1))).toBeCloseTo(place, 12);
});

test("log time is marked in decades, and survives a clock that read zero", () => {
  expect(trackOf([quick, slow], "log", 7).ticks.map(({ text }) => text)).toEqual(["0.1 ms", "1 ms", "10 ms", "100 ms"]);
  const instant = lane([0, 0.5]);
  expect(trackOf([instant], "log", 7).place(instant[0])).toBeCloseTo(Math.log10(2));
});

test("corners are the gains and the finish", () => {
  expect(corners(slow).map(({ iteration }) => iteration)).toEqual([0, 1, 3, 4]);
});

test("labels keep their order, their distance and their bounds", () => {
  expect(spreadLabels([50, 10], 20, 0, 100)).toEqual([50, 10]);
  expect(spreadLabels([100, 95, 100], 20, 0, 100)).toEqual([80, 60, 100]);
});

test("the verdict names those that reached the lowest fit, by when they first did", () => {
  expect(verdict(["Slow", "Stuck", "Quick"], [slow, lane([0.1, 0.6]), quick])).toBe(
    "The lowest fit, 0.5000, was reached by Quick after 1 ms and Slow after 80 ms.",
  );
});

test("times keep two or three digits", () => {
  expect([0.01234, 12.34, 123.4, 999.9, 12345].map(formatMillis)).toEqual([
    "0.012 ms",
    "12 ms",
    "123 ms",
    "1 s",
    "12.3 s",
  ]);
});

test("every run is a success or in one bin, and a near miss is a miss", () => {
  const fits = [0.5, 0.5 + 1e-9, 0.5 + 1e-7, 0.56, 0.6];
  expect(successes(fits, 0.5)).toBe(2);
  expect(binMisses(fits, 0.5, 0.6, 4)).toEqual([1, 0, 1, 1]);
});

test("only a proved fit is called the optimum", () => {
  expect(targetOf({ bestFit: 0.5, optimum: null })).toEqual({ fit: 0.5, label: "best found" });
  expect(targetOf({ bestFit: 0.5, optimum: 0 })).toEqual({ fit: 0, label: "proved optimum" });
});
