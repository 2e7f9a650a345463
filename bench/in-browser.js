// The side of bench/plot.js that runs in the browser.
import uPlot from "uplot";
import init, { atlasRows, Circle, drawAtlas, Plot, scene } from "../target/page/josephus.js";
import { setCatalogue } from "../www/i18n/catalogue.ts";
import { localizer } from "../www/i18n/localizer.ts";
import { bestTimes } from "./timing.js";

/** The plot's size in a window of 1366×768. */
const LOOK = { width: 734, height: 450, ratio: 1, dark: false, projector: false };

await init({ module_or_path: "target/page/josephus_bg.wasm" });
setCatalogue(await (await fetch("en.ftl")).text(), "en");
const canvas = Object.assign(document.getElementsByTagName("canvas")[0], {
  width: LOOK.width,
  height: LOOK.height,
});
const sheet = { canvas, look: LOOK, localizer };

/** @param {HTMLCanvasElement} drawn */
const waitForPixels = (drawn) => drawn.getContext("2d")?.getImageData(0, 0, 1, 1);

/** @type {(k: number, to: bigint, scale: import("#wasm").Scale) => () => void} */
const redraw = (k, to, scale) => () => {
  const window = { from: 1n, to, scale };
  const request = { k: BigInt(k), window, columns: LOOK.width, rows: LOOK.height };
  const plot = new Plot(scene({ units: Infinity, report() {} }, request), {
    window,
    hops: [],
    withLegend: true,
  });
  plot.draw(sheet);
  plot.free();
  waitForPixels(canvas);
};

/** @type {(k: number, scale: import("#wasm").Scale) => number[]} */
export const timeWindows = (k, scale) =>
  bestTimes([redraw(k, 10n ** 3n, scale), redraw(k, 10n ** 18n, scale)]);

/** About the most points that are ever drawn singly, as they are scattered. */
export const timeScatter = () => bestTimes([redraw(100_000, 7000n, "linear")]);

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

/**
 * 1,000 × 500 cells, on a picture with room for them all.
 * @param {string} left their first n
 */
export function timeAtlas(left) {
  const look = { ...LOOK, width: 1294, height: 560 };
  const { width, height } = look;
  const wide = Object.assign(document.createElement("canvas"), { width, height });
  const window = { left: BigInt(left), bottom: 1n, across: 1000, up: 500 };
  function redrawAtlas() {
    const cells = atlasRows({ units: Infinity, report() {} }, { window, done: 0 });
    if (cells.length !== window.across * window.up) throw new Error("rows are missing");
    drawAtlas({ canvas: wide, look, localizer }, window, window, cells);
    waitForPixels(wide);
  }
  return bestTimes([redrawAtlas]);
}

export function timeCircle() {
  const circle = new Circle(
    { n: 10_000, k: 3n, rules: { reverse: false, fromZero: false, remain: 1 } },
    [],
    localizer,
  );
  const noVotes = new Uint32Array();
  return bestTimes([() => (circle.draw(sheet, 3000, 0.5, noVotes), waitForPixels(canvas))]);
}
