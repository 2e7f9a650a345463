// The built site and the single file, in Chromium, Firefox and WebKitGTK.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium, launchFirefox, SINGLE_FILE } from "../support/browser.js";
import { play } from "../support/oracle.js";
import { serve } from "../../scripts/static-server.js";
import { launchWebKit } from "../support/webkit.js";

const PATIENCE_MS = 120_000;

function watchForFaults() {
  window.faults = [];
  window.workerReplies = 0;
  addEventListener("error", (event) => window.faults.push(event.message));
  addEventListener("unhandledrejection", (event) => window.faults.push(String(event.reason)));
  addEventListener("securitypolicyviolation", (event) =>
    window.faults.push(event.violatedDirective),
  );
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener(
        "message",
        ({ data }) => (window.workerReplies += Number("reply" in data)),
      );
    }
  };
}

function countRedPixels(selector) {
  const canvas = document.querySelector(selector);
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return data.filter(
    (red, at) => at % 4 === 0 && red > 200 && data[at + 1] < 100 && data[at + 2] < 100,
  ).length;
}

async function tour(page, url) {
  async function until(selector) {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await page.evaluate((wanted) => document.querySelector(wanted) !== null, selector))) {
      assert.ok(Date.now() < deadline, `${selector} never came`);
      await sleep(30);
    }
  }
  const ready = () => until("html[data-state=ready]");
  const texts = (selector) =>
    page.evaluate(
      (wanted) => [...document.querySelectorAll(wanted)].map((element) => element.textContent),
      selector,
    );
  const click = (selector) => page.click(selector).then(ready);
  async function type(selector, text) {
    await page.evaluate((box) => void (document.querySelector(box).value = ""), selector);
    await page.type(selector, `${text}\n`);
    await ready();
  }

  async function go(fragment, sign) {
    await page.evaluate((hash) => void (location.hash = hash), fragment);
    await until(`html[data-state=ready]:has(${sign})`);
  }

  await page.goto(url);
  await ready();
  await page.evaluate(watchForFaults);
  assert.deepEqual(await texts("#survivor"), ["31"]);
  assert.ok((await page.evaluate(countRedPixels, "#plot")) > 200);

  await go("n=12&speed=16", "#survivor[data-value='10']");
  await click("#play");
  await until("#step-forward[aria-disabled=true]");
  assert.deepEqual(await texts("#order"), [play(12, 3).join(", ")]);

  await type("#n", "10^100000");
  await until("#survivor[data-value$='556376780842']");
  assert.equal(await page.evaluate(() => window.workerReplies), 1);
  await page.evaluate(() => history.back());
  await until("html[data-state=ready] #survivor[data-value='10']");

  await type("#k", "2,5");
  assert.deepEqual(await texts("[role=alert]"), ["k is not a whole number."]);
  await type("#k", "3");
  await click("#plot-more-toggle");
  await click("#next-fixed");
  assert.deepEqual(await texts("#survivor"), ["13"]);

  await click("#research");
  await click("a[data-view=atlas]");
  assert.ok((await page.evaluate(countRedPixels, "#atlas")) > 2000);
  await type("#bottom", "40000");
  await type("#left", "10^18");
  await until("html[data-state=ready] #atlas-work:empty");
  assert.ok((await page.evaluate(() => window.workerReplies)) > 2, "it came in bands");
  await click("#atlas-reset");
  await click("#export-atlas");
  assert.ok((await page.evaluate(countRedPixels, "#print-preview")) > 2000);
  await click("#print-close");

  await click("#research");
  await click("a[data-view=fixed-points]");
  assert.equal((await texts("#table-one td")).length, 84);
  assert.ok((await page.evaluate(countRedPixels, "#growth")) > 200);
  await click("#research");
  await click("a[data-view=algorithms]");
  assert.equal((await texts("#race [data-answer='13']")).length, 4);
  await click("#run-sample");
  assert.match((await texts("#experiment-summary"))[0], /All four gave the same answer/);
  await click("#why");
  await click("#proof-next");
  await go("view=theory&n=13&proof=hop&beat=99", "#proof-text .as-sum");
  assert.ok((await page.evaluate(countRedPixels, "#proof")) > 50);
  await click("#formulas summary");
  assert.deepEqual(await texts("mn[data-fact=nextHigh]"), ["13"]);
  assert.ok(
    await page.evaluate(() => document.querySelector("mfrac").getBoundingClientRect().height > 28),
  );
  await click("#guess-first");
  assert.deepEqual(await texts("#survivor"), [""]);

  await go("n=7&k=20&held=3,1,7,2,4,8,4&step=6", "#survivor[data-value='5']");
  assert.deepEqual(await texts("#order"), ["6, 1, 4, 7, 2, 3, 5"]);
  await go("n=26&saving=1&keep=1,2,3,4,5,6,7,8,9,10,11,12,13", "#saving-step [data-value]");
  assert.match((await texts("#saving-step"))[0], /2,504,881/);
  await go("compare=4", "#plot-card.panels-2");
  await go("lesson=1&names=Name,Town%0AAnn,Ely%0ABo,Rye%0ACy,Ely%0ADi,Rye", "#names-read li");
  assert.deepEqual(await texts("#names-read li"), ["Ann", "Bo", "Cy", "Di"]);
  await click("#lesson-next");
  assert.match((await texts("#lesson-card"))[0], /Guess where to sit/);

  for (const [lang, typed] of Object.entries({ es: "50.000", fr: "50\u202F000", zh: "50,000" })) {
    await go(`lang=${lang}`, `body:lang(${lang})`);
    await type("#n", typed);
    await until("#survivor[data-value='11747']");
    assert.ok((await texts("#answer"))[0].includes(typed));
  }
  assert.deepEqual(await page.evaluate(() => window.faults), []);
}

for (const [name, launch] of Object.entries({
  Chromium: launchChromium,
  Firefox: launchFirefox,
  WebKitGTK: launchWebKit,
})) {
  describe(name, () => {
    let browser, page, server;
    before(async () => {
      server = await serve();
      browser = await launch();
      page = await browser.newPage();
      await page.setViewport({ width: 1366, height: 860 });
    });
    after(async () => {
      server.close();
      await browser?.close();
    });
    test("the site", () => tour(page, server.url));
    test("the single file", () => tour(page, SINGLE_FILE));
  });
}
