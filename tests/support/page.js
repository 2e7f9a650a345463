// Opens the built site in Chromium, and acts on it as a visitor would.
import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";
import { launchChromium } from "./browser.js";
import { serve } from "../../scripts/static-server.js";

const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 120_000);

export const COLOURS = {
  red: [0xdc, 0x1f, 0x26],
  blue: [0x1a, 0x5f, 0xd6],
  grey: [0x8a, 0x8a, 0x8a],
  green: [0x17, 0x71, 0x3f],
};

class Visit {
  constructor(page) {
    this.page = page;
  }

  async ready() {
    await this.until(() => document.documentElement.dataset.state === "ready");
  }

  /** Lets the page notice a change of layout, and draw it. */
  async frames() {
    await this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    await this.ready();
  }

  until(check, ...inputs) {
    return this.page
      .waitForFunction(check, { polling: 10, timeout: PATIENCE_MS }, ...inputs)
      .catch((cause) => {
        throw new Error(`never came, at ${this.page.url().slice(0, 300)}: ${check}`, { cause });
      });
  }

  async go(fragment) {
    await this.page.evaluate((hash) => {
      if (location.hash === hash) return;
      const arrived = new Promise((resolve) =>
        addEventListener("hashchange", () => resolve(), { once: true }),
      );
      const before = location.href;
      location.hash = hash;
      return location.href === before || arrived;
    }, `#${fragment}`);
    await this.ready();
  }

  async click(selector) {
    await this.page.click(selector);
    // The page hears of a fold's toggle only after the click.
    await (selector.endsWith("summary") ? this.frames() : this.ready());
  }

  /** Replaces a box's text and presses Enter, without waiting for the result. */
  async enter(selector, text) {
    await this.page.$eval(selector, (box) => (box.focus(), box.select()));
    await (text ? this.page.keyboard.sendCharacter(text) : this.page.keyboard.press("Backspace"));
    if (selector !== "#names") await this.page.keyboard.press("Enter");
  }

  async type(selector, text) {
    await this.enter(selector, text);
    await this.ready();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.ready();
  }

  /** Follows a view's link, through the Research menu if it is there. */
  async view(name) {
    const link = `#views [data-view=${name}]`;
    if (!(await this.isShown(link))) await this.click("#research");
    await this.click(link);
  }

  async example(name) {
    await this.click("#presets");
    await this.click(`#preset-${name}`);
  }

  async plotTools() {
    if (!(await this.isShown("#plot-more"))) await this.click("#plot-more-toggle");
  }

  /** The same address, with the same storage. */
  async anotherTab() {
    const tab = new Visit(await this.page.browserContext().newPage());
    await tab.page.goto(this.page.url());
    await tab.ready();
    return tab;
  }

  /** Opens the tools panel and all its sections. */
  async tools() {
    if (!(await this.isShown("#tools"))) await this.click("#tools-toggle");
    await this.page.$$eval("#tools details", (sections) =>
      sections.forEach((section) => (section.open = true)),
    );
  }

  /** With plain spaces, and without the marks that isolate names. */
  async texts(selector) {
    const found = await this.page.$$eval(selector, (elements) =>
      elements.map((element) => element.textContent),
    );
    return found.map((text) =>
      text
        .replace(/[\u2068\u2069]/g, "")
        .replace(/\s+/g, " ")
        .trim(),
    );
  }

  text = async (selector) => (await this.texts(selector))[0];
  value = (selector) => this.page.$eval(selector, (box) => box.value);
  isShown = (selector) => this.page.$eval(selector, (element) => element.checkVisibility());
  answer = (selector = "#survivor") =>
    this.page.$eval(selector, (element) => element.dataset.value);
  alert = () => this.text("[role=alert]");
  picture = (selector) => this.page.$eval(selector, (canvas) => canvas.toDataURL());
  box = async (selector) => (await this.page.$(selector)).boundingBox();
  window = async () => [BigInt(await this.value("#from")), BigInt(await this.value("#to"))];

  /** Those of the selectors whose element is hidden, covered, or not wholly on the screen. */
  outOfSight(...selectors) {
    return this.page.evaluate(
      (all) =>
        all.filter((selector) => {
          const element = document.querySelector(selector);
          const { left, top, right, bottom } = element.getBoundingClientRect();
          const middle = (left + right) / 2;
          const isOnTop = (y) => element.contains(document.elementFromPoint(middle, y));
          return left < 0 || right > innerWidth + 1 || !isOnTop(top + 2) || !isOnTop(bottom - 2);
        }),
      selectors,
    );
  }

  /** The centres of the patches of one colour below the legend, from the left, in page pixels. */
  patches(selector, colour) {
    return this.page.$eval(
      selector,
      (canvas, [red, green, blue]) => {
        const { width, height } = canvas;
        const frame = canvas.getBoundingClientRect();
        const ratio = width / frame.width;
        const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
        const unvisited = new Set();
        for (let at = Math.ceil(26 * ratio) * width; at < width * height; at++) {
          if (data[4 * at] === red && data[4 * at + 1] === green && data[4 * at + 2] === blue)
            unvisited.add(at);
        }
        const centres = [];
        for (const seed of unvisited) {
          const patch = [seed];
          unvisited.delete(seed);
          for (const at of patch)
            patch.push(
              ...[at - 1, at + 1, at - width, at + width].filter((next) => unvisited.delete(next)),
            );
          const mean = (part) =>
            (patch.reduce((sum, at) => sum + part(at), 0) / patch.length + 0.5) / ratio;
          if (patch.length >= 6)
            centres.push({
              x: frame.x + mean((at) => at % width),
              y: frame.y + mean((at) => Math.floor(at / width)),
            });
        }
        return centres.sort((a, b) => a.x - b.x);
      },
      colour,
    );
  }

  /** Clicks a download button, and returns the file that the page hands to the browser. */
  async download(selector) {
    await this.page.evaluate(() => {
      window.saved = undefined;
      window.createUrl ??= URL.createObjectURL;
      URL.createObjectURL = (blob) => window.createUrl((window.lastBlob = blob));
      HTMLAnchorElement.prototype.click = function () {
        window.saved = { name: this.download, blob: window.lastBlob };
      };
    });
    await this.click(selector);
    await this.until(() => window.saved);
    const [name, bytes] = await this.page.evaluate(async () => [
      window.saved.name,
      [...new Uint8Array(await window.saved.blob.arrayBuffer())],
    ]);
    return { name, bytes: Buffer.from(bytes), text: Buffer.from(bytes).toString() };
  }

  /** Clicks a copy button, and returns what the page puts on the clipboard. */
  async copied(selector) {
    await this.page.evaluate(
      () => (navigator.clipboard.writeText = async (text) => (window.copied = text)),
    );
    await this.click(selector);
    return this.page.evaluate(() => window.copied);
  }
}

/**
 * Sets up a test file. Every test also fails on an uncaught error, a breach of the content
 * security policy, or a request that leaves the site's folder.
 */
export function useSite(pages = {}) {
  // Each visit would store the whole site, so only the tests of that have a service worker.
  pages["service-worker.js"] = null;
  const site = { open };
  let browser, server;
  let faults = [];
  const contexts = [];

  before(async () => {
    [browser, server] = await Promise.all([launchChromium(), serve("dist", pages)]);
    site.url = server.url;
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    const found = faults;
    faults = [];
    assert.deepEqual(found, []);
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });

  async function open(
    fragment = "",
    {
      url = server.url,
      viewport,
      media = {},
      prepare,
      offline = false,
      isOwnHost = offline,
      wait = true,
    } = {},
  ) {
    const context = await browser.createBrowserContext();
    contexts.push(context);
    const page = await context.newPage();
    const isOwn = (address) =>
      /^(blob|data):/.test(address) || address.startsWith(isOwnHost ? url : server.url);
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on(
      "console",
      (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()),
    );
    page.on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
    await page.setViewport({ width: 1366, height: 768, ...viewport });
    await page.emulateMediaFeatures(
      Object.entries({ "prefers-color-scheme": "light", ...media }).map(([name, value]) => ({
        name,
        value,
      })),
    );
    await page.setOfflineMode(offline);
    if (prepare) await page.evaluateOnNewDocument(prepare);
    await page.goto(`${url}#${fragment}`);
    const visit = new Visit(page);
    if (wait) await visit.ready();
    return visit;
  }

  return site;
}
