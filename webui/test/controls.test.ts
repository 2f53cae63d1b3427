import { expect, test } from "vitest";
import { nearestStop, sliderStops, withInertiaInOrder } from "../src/controls/stops";
import { describeShape, formatFit, formatSetting, shapeBesideWarnings } from "../src/format";

test("a slider stays within the server's range and offers its default", () => {
  const stops = sliderStops({ name: "particles", kind: "integer", min: 5, max: 20, default: 12 });
  expect(stops).toEqual([5, 6, 8, 10, 12, 15, 20]);
  expect(nearestStop(stops, 14)).toBe(5);
});

test("flat out is the fastest pace", () => {
  expect(sliderStops({ name: "pace", kind: "number", min: 0, max: 4, default: 0 })).toEqual([0.5, 1, 2, 4, 0]);
});

test("the inertia range is sent whole and in order", () => {
  const now = { maxInertia: 3, minInertia: 0.5 };
  expect(withInertiaInOrder(now, "maxInertia", 2)).toEqual({ maxInertia: 2, minInertia: 0.5 });
  expect(withInertiaInOrder(now, "maxInertia", 0.2)).toEqual({ maxInertia: 0.2, minInertia: 0.2 });
  expect(withInertiaInOrder(now, "minInertia", 4)).toEqual({ maxInertia: 4, minInertia: 4 });
  expect(withInertiaInOrder(now, "social", 4)).toEqual({ social: 4 });
});

test("a small fit keeps its digits, and rounding noise has none", () => {
  expect([0.50512, 0.000012, 1e-16, -1e-16].map(formatFit)).toEqual(["0.5051", "1.2e-5", "0.0000", "0.0000"]);
});

test("a data set's shape names the rows dropped", () => {
  const variables = ["a", "b"];
  expect(describeShape({ variables, kind: "rows", rowsRead: 2800, rowsUsed: 2436 })).toBe(
    "2 variables\n2,436 rows used, 364 dropped",
  );
  expect(describeShape({ variables, kind: "matrix", rowsRead: null, rowsUsed: null })).toBe("Matrix of 2 variables");
});

test("the notes leave the dropped rows to a warning that counts them", () => {
  const data = { variables: ["a"], kind: "rows", rowsRead: 9, rowsUsed: 8, notices: [] };
  const notices = [{ code: "rows-dropped", message: "In any words.", quotesCells: false }];
  expect(shapeBesideWarnings({ ...data, notices })).toBe("1 variable\n8 rows used");
  expect(shapeBesideWarnings(data)).toBe("1 variable\n8 rows used, 1 dropped");
});

test("a switch reads on or off", () => {
  expect([true, false].map((value) => formatSetting("refine", value))).toEqual(["on", "off"]);
});
