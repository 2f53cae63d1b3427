const WINDOW_MILLIS = 5000;

/** Frames painted and iterations drawn each second, and the page's processor time for each frame. */
export async function frameCosts(page) {
  const devtools = await page.context().newCDPSession(page);
  // Thread time leaves out what other programs take from the page.
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const metrics = async () =>
    Object.fromEntries((await devtools.send("Performance.getMetrics")).metrics.map(({ name, value }) => [name, value]));
  const before = await metrics();
  const { frames, drawn, seconds } = await page.evaluate(async (millis) => {
    const readout = document.querySelector("[data-testid=iteration]");
    const seen = new Set();
    const start = performance.now();
    let frames = 0;
    for (; performance.now() - start < millis; frames++) {
      await new Promise(requestAnimationFrame);
      seen.add(readout.textContent);
    }
    return { frames, drawn: seen.size, seconds: (performance.now() - start) / 1000 };
  }, WINDOW_MILLIS);
  const after = await metrics();
  await devtools.detach();
  const perFrame = (name) => (1000 * (after[name] - before[name])) / frames;
  return {
    rate: frames / seconds,
    drawn: drawn / seconds,
    script: perFrame("ScriptDuration"),
    busy: perFrame("TaskDuration"),
  };
}

/** Milliseconds from a move of the Particles slider to the painting of a swarm of the new size, least first. */
export function sliderDelays(page, trials) {
  return page.evaluate(async (trials) => {
    const slider = document.getElementById("setting-particles");
    const map = () => document.querySelector(".swarm canvas").ariaLabel;
    const delays = [];
    for (let trial = 0; trial < trials; trial++) {
      await new Promise((resolve) => setTimeout(resolve, 200 + 7 * trial));
      const [old, start] = [map(), performance.now()];
      slider.valueAsNumber += trial % 2 === 0 ? 1 : -1;
      slider.dispatchEvent(new Event("input"));
      while (map() === old) await new Promise(requestAnimationFrame);
      // A task queued from an animation frame runs once that frame is painted.
      await new Promise((resolve) => setTimeout(resolve));
      delays.push(performance.now() - start);
    }
    return delays.sort((a, b) => a - b);
  }, trials);
}

export async function heapMegabytes(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  await devtools.detach();
  return usedSize / 1e6;
}

/** Everything that crossed the wire, headers, fonts and answers included. */
export function transferredKilobytes(page) {
  return page.evaluate(async () => {
    await document.fonts.ready;
    return performance.getEntries().reduce((sum, { transferSize = 0 }) => sum + transferSize, 0) / 1000;
  });
}

/** Ten groups of related columns, the same at every call. */
export function groupedCsv(variables, rows) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const line = (cell) => Array.from({ length: variables }, (_, column) => cell(column)).join();
  const body = Array.from({ length: rows }, () => {
    const factors = Array.from({ length: 10 }, random);
    return line((column) => (factors[column % 10] + random()).toFixed(3));
  });
  return [line((column) => `v${column + 1}`), ...body].join("\n");
}
