import { expect, test } from "vitest";
import { FrameCache } from "../src/session/frameCache";
import { extendHistory, MOST_POINTS } from "../src/session/history";

test("a long history stays short and evenly spaced, with both ends, in one array", () => {
  const history = [];
  let longest = 0;
  for (let iteration = 0; iteration <= 10_001; iteration++) {
    extendHistory(history, [{ iteration }]);
    longest = Math.max(longest, history.length);
  }
  expect(longest).toBeLessThanOrEqual(MOST_POINTS + 2);
  const multiples = Array.from({ length: 313 }, (_, index) => 32 * index);
  expect(history.map(({ iteration }) => iteration)).toEqual([...multiples, 10_001]);
});

test("the cache gives up the frame used longest ago", () => {
  const frame = (iteration) => ({ iteration, best: { assignment: [] }, particles: [{ assignment: Array(880) }] });
  const cache = new FrameCache(3000);
  for (const iteration of [0, 1, 2, 2]) cache.put(frame(iteration));
  cache.get(0);
  cache.put(frame(3));
  expect([0, 1, 2, 3].map((iteration) => cache.get(iteration)?.iteration)).toEqual([0, undefined, 2, 3]);
});
