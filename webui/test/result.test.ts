import { expect, test } from "vitest";
import { bartlettInWords, kmoInWords } from "../src/explore/words";
import { cellText } from "../src/result/cells";
import { asText } from "../src/result/clipboard";
import { layOut, spread } from "../src/result/figures/scene";
import { followNames, rename, scalesByPrefix } from "../src/result/groups";

const warm = { name: "Warm", members: [0, 1, 2] };
const calm = { name: "Calm", members: [3, 4] };

test("names follow their variables through a renumbering and a move", () => {
  expect(followNames([warm, calm], [1, 1, 0, 0, 0], 2)).toEqual(["Calm", "Warm"]);
});

test("a name is dropped when its variables scatter, and the larger group's wins a merger", () => {
  expect(followNames([warm], [0, 1, 2, 0, 0], 3)).toEqual(["", "", ""]);
  expect(followNames([calm, warm], [0, 0, 0, 0, 0, 1], 2)).toEqual(["Warm", ""]);
  expect(followNames([calm], [0, 0, 0, 0, 1], 2)).toEqual(["Calm", ""]);
});

test("naming one component keeps a name whose variables are scattered just now", () => {
  expect(rename([warm, calm], ["", "", "Cold"], [0, 1, 2, 0, 0])).toEqual([{ name: "Cold", members: [2] }, warm]);
});

test.each([
  ["A1 A2 C1 C10", "A A C C"],
  ["Q1_1 Q1_2 Q10_1 Q10_2", "Q1 Q1 Q10 Q10"],
  ["bfi.ánimo.1 bfi.ánimo.2r bfi.calma.1", "bfi.ánimo bfi.ánimo bfi.calma"],
  ["x1 x2 x3", undefined],
  ["height weight", undefined],
])("the prefixes of %s", (names, prefixes) => {
  expect(scalesByPrefix(names.split(" "))?.join(" ")).toBe(prefixes);
});

test("copied names cannot become formulas or further cells", () => {
  expect(["=1+1", "\t@x", "a\tb\nc", "a-b"].map(asText)).toEqual(["'=1+1", "' @x", "a b c", "a-b"]);
});

test("labels are moved apart and kept inside", () => {
  expect(spread([0, 1, 50, 99, 100], 10, 100)).toEqual([0, 10, 50, 90, 100]);
});

test("a cell is shown by its column's kind, whatever statistic it is", () => {
  const names = { variables: ["a", "b"], names: ["Warm"] };
  const shown = (kind, decimals, value) => cellText(names, { kind, decimals, values: [value] }, 0);
  expect([shown("number", 3, -0.25), shown("number", 2, -0.001), shown("number", 3, null)]).toEqual([
    "−0.250",
    "0.00",
    "–",
  ]);
  expect([shown("percent", 1, 0.125), shown("interval", 2, [-0.5, null])]).toEqual(["12.5%", "[−0.50, –]"]);
  expect([shown("variable", 0, 1), shown("component", 0, 0), shown("text", 0, null)]).toEqual(["b", "Warm", ""]);
});

test("the biplot takes its ranges, origin and arrows from the server", () => {
  const axes = [
    { low: 10, origin: 20, high: 30, arrows: [{ variable: 0, tip: 29 }] },
    { low: 1, origin: 2, high: 3, arrows: [{ variable: 1, tip: 1.5 }] },
  ];
  const rows = { scores: [[15, 3]], groups: null, legend: [], axes };
  const { box, origin, arrows, points } = layOut(["a", "b"], rows, [0, 1], 600);
  const across = (x) => (x - box.left) / (box.right - box.left);
  const up = (y) => (box.bottom - y) / (box.bottom - box.top);
  const shares = [
    across(origin[0]),
    up(origin[1]),
    across(arrows[0][0].tip),
    up(arrows[1][0].tip),
    across(points[0].x),
    up(points[0].y),
  ];
  expect(shares).toEqual([0.5, 0.5, 0.95, 0.25, 0.25, 1].map((share) => expect.closeTo(share, 9)));
});

test("weak data are called weak", () => {
  expect(kmoInWords(0.49)).toMatch(/^Too low/);
  expect(kmoInWords(0.5)).toMatch(/^Poor/);
  expect(bartlettInWords({ chiSquare: 4.21, df: 6, p: 0.65 })).toMatch(/^χ²\(6\) = 4.2. .* could be chance/);
});
