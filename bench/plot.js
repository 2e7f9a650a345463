// The pictures' speed in Chromium. A redraw computes the scene, draws it and waits for the pixels.
import { readFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { build } from "vite";
import { catalogueSource } from "../scripts/catalogues.js";
import { CHROMIUM_FLAGS, findProgram } from "../scripts/find-program.js";
import { serve } from "../scripts/static-server.js";
import { figure, report } from "./report.js";

const FRAME_MS = 1000 / 60;

await build({
  configFile: false,
  logLevel: "warn",
  build: {
    outDir: "target/bench",
    lib: { entry: "bench/in-browser.js", formats: ["es"], fileName: "in-browser" },
  },
});
const server = await serve(".", {
  "index.html": `<!doctype html><style>${readFileSync("node_modules/uplot/dist/uPlot.min.css")}</style><canvas></canvas><div></div>`,
  "en.ftl": catalogueSource("en"),
});
const browser = await puppeteer.launch({
  executablePath: findProgram("chromium"),
  args: CHROMIUM_FLAGS,
});
try {
  const page = await browser.newPage();
  await page.goto(server.url);
  /** @type {<Name extends keyof typeof import("./in-browser.js")>(name: Name, ...inputs: unknown[]) => Promise<number[]>} */
  const run = (name, ...inputs) =>
    page.evaluate(
      async (url, call, given) => (await import(url))[call](...given),
      `${server.url}target/bench/in-browser.js`,
      name,
      inputs,
    );

  for (const scale of ["linear", "log", "ratio"]) {
    for (const k of [2, 3, 10, 100, 1000]) {
      const [narrow, wide] = await run("timeWindows", k, scale);
      const times = `${figure(wide / narrow)}× (${figure(wide)} ms, ${figure(narrow)} ms)`;
      report(
        `redraw 1..10^18 / 1..10^3, k = ${k}, ${scale}`,
        times,
        "at most 2× and one frame",
        wide <= Math.min(2 * narrow, FRAME_MS),
      );
    }
  }
  const [ours, theirs] = await run("timeAgainstUplot");
  report(
    "redraw 1..10^7, k = 3: pieces / all points in uPlot",
    `${figure(theirs / ours)}× (${figure(ours)} ms, ${figure(theirs)} ms)`,
    "reach 20×",
    theirs >= 20 * ours,
  );
  const [scatter] = await run("timeScatter");
  report(
    "redraw 1..7000, k = 10^5: scattered points",
    `${figure(scatter)} ms`,
    "at most two frames",
    scatter <= 2 * FRAME_MS,
  );
  for (const left of ["1", "1000000"]) {
    const [atlas] = await run("timeAtlas", left);
    report(
      `redraw 1,000 × 500 of the atlas, from n = ${left}`,
      `${figure(atlas)} ms`,
      "at most two frames",
      atlas <= 2 * FRAME_MS,
    );
  }
  const [circle] = await run("timeCircle");
  report(
    "one frame of a circle of 10,000",
    `${figure(circle)} ms`,
    "at most one frame",
    circle <= FRAME_MS,
  );
} finally {
  await browser.close();
  server.close();
}
