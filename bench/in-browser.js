// The side of bench/plot.js that runs in the browser.
import init, { InternalCircle, InternalPlot, internalScene } from "../pkg/josephus.js";
import { bestTimes } from "./timing.js";

/** The plot's size in a window of 1366×768. */
const LOOK = { width: 734, height: 450, ratio: 1, dark: false, projector: false };

await init();
/** @type {typeof import("uplot")} */
const uPlot = (
  await import(new URL("../node_modules/uplot/dist/uPlot.esm.js", import.meta.url).href)
).default;
const canvas = Object.assign(document.getElementsByTagName("canvas")[0], {
  width: LOOK.width,
  height: LOOK.height,
});

/** @param {HTMLCanvasElement} drawn */
const waitForPixels = (drawn) => drawn.getContext("2d")?.getImageData(0, 0, 1, 1);

/** @type {(k: number, to: bigint, scale: string) => () => void} */
const redraw = (k, to, scale) => () => {
  const [window, none] = [{ from: 1n, to, scale }, new BigUint64Array()];
  const scene = internalScene({ units: Infinity, report() {} }, BigInt(k), window, LOOK.width);
  const plot = new InternalPlot(scene, window, none, none, true);
  plot.draw(canvas, LOOK);
  plot.free();
  waitForPixels(canvas);
};

/** @type {(k: number, scale: string) => number[]} */
export const timeWindows = (k, scale) =>
  bestTimes([redraw(k, 10n ** 3n, scale), redraw(k, 10n ** 18n, scale)]);

export function timeAgainstUplot() {
  const [k, count] = [3, 1e7];
  const options = {
    width: LOOK.width,
    height: LOOK.height,
    scales: { x: { time: false } },
    series: [{}, { stroke: "grey" }],
  };
  const chart = new uPlot(options, [[], []], document.getElementsByTagName("div")[0]);
  const [ns, values] = [new Float64Array(count), new Float64Array(count)];
  function fillAndDraw() {
    for (let n = 1, seat = 0; n <= count; n++) {
      seat += k;
      if (seat >= n) seat %= n;
      ns[n - 1] = n;
      values[n - 1] = seat + 1;
    }
    // A batch draws before it returns.
    chart.batch(() => chart.setData([ns, values]));
    waitForPixels(chart.ctx.canvas);
  }
  return bestTimes([redraw(k, BigInt(count), "linear"), fillAndDraw]);
}

export function timeCircle() {
  const circle = new InternalCircle(10_000, 3n, undefined, 1, false, []);
  return bestTimes([() => (circle.draw(canvas, LOOK, 3000, 0.5), waitForPixels(canvas))]);
}
