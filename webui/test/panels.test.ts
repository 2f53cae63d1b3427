import { expect, test } from "vitest";
import { componentColor, componentStyle, pixel } from "../src/draw/palette";
import { stagesOf } from "../src/watch/inspector/stages";
import { orderByComponent } from "../src/watch/matrices/order";

test("27 components have 27 colours, and those of one hue differ in texture", () => {
  expect(new Set(Array.from({ length: 27 }, (_, slot) => componentColor(slot))).size).toBe(27);
  expect(new Set([2, 11, 20].map((slot) => componentStyle(slot)["--texture"])).size).toBe(3);
  expect([...new Uint8Array(Uint32Array.of(pixel("#102030")).buffer)]).toEqual([16, 32, 48, 255]);
});

test("a matrix keeps its order when components swap ranks", () => {
  const before = orderByComponent({ assignment: [1, 0, 1, 0, 0], colors: [1, 0] });
  expect(before).toMatchObject({ order: [0, 2, 1, 3, 4], places: [0, 2, 1, 3, 4] });
  expect(before.blocks).toEqual([
    { component: 1, start: 0, count: 2 },
    { component: 0, start: 2, count: 3 },
  ]);
  expect(orderByComponent({ assignment: [0, 1, 0, 1, 1], colors: [0, 1] }).order).toEqual(before.order);
});

test("a repair is named, in the frame's numbering of components", () => {
  const report = { labels: [1, 0], assignment: [0, 0, 1], loadings: [0.6, 0.8, 1], fit: 0.2, bestFit: 0.2 };
  const move = { inertia: 1, startFit: 0.3, start: [0, 1, 1], picked: [0, 0, 0], landed: [0, 0, 1] };
  const { text, terms } = stagesOf(report, move, ["a", "b", "c"], 2).find(({ name }) => name === "Operator O");
  expect(text).toMatch(/“c” picks component 2\. A repair then moves c,/);
  expect(terms.slice(1).map(({ values }) => values[2])).toEqual([
    [1, 0],
    [0, 1],
  ]);
});
