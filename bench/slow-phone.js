// The site on a slow phone: its first and second visits, and its frame rates.
import puppeteer from "puppeteer-core";
import { CHROMIUM_FLAGS, findProgram } from "../scripts/find-program.js";
import { serve } from "../scripts/static-server.js";
import { PROOFS } from "../www/state/proofs.ts";
import { figure, report } from "./report.js";

/** @import { Page } from "puppeteer-core" */

const SLOW_4G = { download: 1.6e6 / 8, upload: 0.75e6 / 8, latency: 150 };
const SLOWDOWN = 4;
const SCREENS = {
  phone: { width: 390, height: 844, deviceScaleFactor: 2, isMobile: true, hasTouch: true },
  laptop: { width: 1366, height: 768 },
};
const ROUNDS = 5;
const AIMS_MS = { first: 3000, second: 1000 };
const LEAST_FRAMES = 30;

const now = await serve("dist", {}, { likeAHost: true });
const browser = await puppeteer.launch({
  executablePath: findProgram("chromium"),
  args: CHROMIUM_FLAGS,
});

/** Runs in the page before its own script. */
function markWhenReady() {
  new MutationObserver(() => {
    if (document.documentElement.dataset.state === "ready") performance.mark("ready");
  }).observe(document, { subtree: true, attributeFilter: ["data-state"] });
}

/**
 * A first visit, with nothing in the cache.
 * @type {<T>(url: string, screen: keyof typeof SCREENS, measure: (page: Page) => Promise<T>) => Promise<T>}
 */
async function visit(url, screen, measure) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport(SCREENS[screen]);
  await page.emulateNetworkConditions(SLOW_4G);
  await page.emulateCPUThrottling(SLOWDOWN);
  await page.evaluateOnNewDocument(markWhenReady);
  await page.goto(url);
  await page.waitForFunction(() => performance.getEntriesByName("ready").length, { polling: 200 });
  return measure(page).finally(() => context.close());
}

/** @param {Page} page */
async function loadTimes(page) {
  await page.waitForFunction(() => performance.getEntriesByName("ready").length, { polling: 200 });
  return page.evaluate(() =>
    ["first-contentful-paint", "ready"].map(
      (name) => performance.getEntriesByName(name)[0].startTime,
    ),
  );
}

/**
 * When the title is on the screen, when the page is ready, and when it is ready at the next visit.
 * The service worker asks the network for the page, so it is slowed too.
 * @param {string} url
 */
const twoVisits = (url) =>
  visit(url, "phone", async (page) => {
    const [title, first] = await loadTimes(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller, { polling: 200 });
    const target = await page
      .browserContext()
      .waitForTarget((it) => it.type() === "service_worker");
    const worker = await target.createCDPSession();
    await worker.send("Network.enable");
    await worker.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: SLOW_4G.latency,
      downloadThroughput: SLOW_4G.download,
      uploadThroughput: SLOW_4G.upload,
    });
    await page.goto("about:blank");
    await page.goto(url);
    const [, second] = await loadTimes(page);
    return { title, first, second };
  });

/**
 * Runs in the page. It drags k over all its stops and back in six seconds, or without `isDrag` plays
 * a proof, less the pauses for reading.
 * @param {boolean} isDrag
 */
async function frameTimes(isDrag) {
  const slider = /** @type {HTMLInputElement} */ (document.getElementById("k-slider"));
  const next = /** @type {HTMLElement} */ (document.getElementById("proof-next"));
  const times = [performance.now()];
  for (let isOver = false; !isOver; times.push(await new Promise(requestAnimationFrame))) {
    if (isDrag) {
      const [before, sweeps] = [slider.value, (performance.now() - times[0]) / 3000];
      slider.valueAsNumber = Number(slider.max) * (1 - Math.abs(1 - sweeps));
      if (slider.value !== before) slider.dispatchEvent(new Event("input", { bubbles: true }));
      isOver = sweeps >= 2;
    } else if (document.documentElement.dataset.state === "ready") {
      isOver = next.ariaDisabled === "true";
      next.click();
    }
  }
  return times;
}

/** @type {(work: string, times: number[]) => void} */
function reportFrames(work, times) {
  const end = times[times.length - 1];
  const mean = Math.round((1000 * (times.length - 1)) / (end - times[0]));
  const inSecondFrom = (/** @type {number} */ start) =>
    times.filter((time) => time > start && time <= start + 1000).length;
  const worst = Math.min(...times.filter((start) => start + 1000 < end).map(inSecondFrom));
  const target = `worst ${worst >= LEAST_FRAMES ? "met" : "missed"}; reach ${LEAST_FRAMES}`;
  report(work, `${mean} frames a second, ${worst} at worst`, target, mean >= LEAST_FRAMES);
}

try {
  for (const [language, fragment] of Object.entries({ English: "", French: "#lang=fr" })) {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await twoVisits(now.url + fragment));
    const title = Math.min(...rounds.map((times) => times.title));
    for (const which of /** @type {const} */ (["first", "second"])) {
      const time = Math.min(...rounds.map((times) => times[which]));
      const shown = which === "first" ? ` (the title at ${figure(title)} ms)` : "";
      const aim = AIMS_MS[which];
      report(
        `${which} visit in ${language}`,
        `${figure(time)} ms${shown}`,
        `aim ${aim} ms`,
        time <= aim,
      );
    }
  }

  for (const screen of /** @type {const} */ (["phone", "laptop"])) {
    const dragged = await visit(now.url, screen, (page) => page.evaluate(frameTimes, true));
    reportFrames(`dragging k, ${screen}`, dragged);
    for (const proof of PROOFS) {
      const played = await visit(`${now.url}#view=theory&proof=${proof}`, screen, (page) =>
        page.evaluate(frameTimes, false),
      );
      reportFrames(`playing the ${proof} proof, ${screen}`, played);
    }
  }
} finally {
  await browser.close();
  now.close();
}
