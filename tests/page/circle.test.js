// The elimination circle.
import assert from "node:assert/strict";
import { test } from "node:test";
import { play } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();

const untilOver = (visit) =>
  visit.until(() => document.getElementById("play").textContent.trim() === "Again");

/** Records the captions in the middle of the circle, each with the number above it. */
function recordCounting() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  let previous;
  window.counted = new Set();
  // Time goes by frames, so that a slow machine misses no beat.
  let now = 0;
  performance.now = () => now;
  (function tick() {
    now += 16;
    requestAnimationFrame(tick);
  })();
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    if (/^says|leaves$/.test(text)) window.counted.add(`${previous.slice(1, -1)} ${text}`);
    previous = text;
    fillText.call(this, text, ...rest);
  };
}

const counted = (visit) => visit.page.evaluate(() => [...window.counted]);

test("n = 41, k = 3 plays through to seat 31", async () => {
  const visit = await site.open("speed=16");
  const entries = await visit.page.evaluate(() => history.length);
  assert.deepEqual(await visit.patches("#circle", COLOURS.green), []);
  await visit.click("#play");
  await untilOver(visit);
  assert.equal(await visit.text("#order"), play(41, 3).join(", "));
  assert.equal(await visit.text("#announcer"), "Seat 16 left 40th. Seat 31 is the last one left.");
  const [star] = await visit.patches("#circle", COLOURS.green);
  const { x, y, width, height } = await visit.box("#circle");
  const turns =
    (Math.atan2(star.x - x - width / 2, y + height / 2 - star.y) / (2 * Math.PI) + 1) % 1;
  assert.equal(Math.round(turns * 41) + 1, 31);
  await visit.until(() => location.hash.includes("step=40"));
  assert.equal(await visit.page.evaluate(() => history.length), entries + 1);
});

test("the pointer counts 1, 2, 3 before a seat leaves", async () => {
  const visit = await site.open("n=5&step=1", { prepare: recordCounting });
  await visit.click("#step-forward");
  assert.deepEqual(await counted(visit), [
    "1 says seat 4",
    "2 says seat 5",
    "3 says seat 1",
    "3 seat 1 leaves",
  ]);
});

test("a huge k skips whole laps and still ends on k", async () => {
  const visit = await site.open("n=41&k=10^18", { prepare: recordCounting });
  await visit.click("#step-forward");
  assert.equal(
    (await counted(visit)).at(-1),
    `1,000,000,000,000,000,000 seat ${play(41, 10n ** 18n)[0]} leaves`,
  );
});

test("with reduced motion a step is immediate", async () => {
  const visit = await site.open("n=5", {
    prepare: recordCounting,
    media: { "prefers-reduced-motion": "reduce" },
  });
  await visit.click("#step-forward");
  assert.deepEqual([await counted(visit), await visit.text("#order")], [[], "3"]);
});

test("step, scrub and pause; a new game starts from its beginning", async () => {
  const visit = await site.open("n=7&k=2&step=3");
  const atThree = await visit.picture("#circle");
  await visit.click("#step-back");
  assert.equal(await visit.text("#order"), "2, 4");
  await visit.click("#step-forward");
  assert.equal(await visit.picture("#circle"), atThree);
  await visit.page.focus("#step-slider");
  await visit.press("End");
  assert.equal(await visit.text("#order"), "2, 4, 6, 1, 5, 3, 7");
  await visit.click("#play");
  assert.equal(await visit.text("#play"), "Pause");
  await visit.click("#play");
  assert.equal(await visit.text("#play"), "Play");
  await visit.go("n=7&k=2&step=99");
  assert.match(await visit.text("#circle-text"), /Seat 7 is the last/);
  await visit.type("#k", "3");
  assert.equal(await visit.text("#order"), "Nobody has left yet.");
});

test("10,000 seats play to the end without flooding a screen reader", async () => {
  const visit = await site.open("n=10000&k=7&speed=16");
  await visit.page.$eval("#announcer", (region) => {
    window.spoken = 0;
    new MutationObserver(() => window.spoken++).observe(region, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await visit.click("#play");
  await untilOver(visit);
  assert.match(
    await visit.text("#announcer"),
    new RegExp(`Seat ${play(10_000, 7).at(-1)} is the last`),
  );
  const spoken = await visit.page.evaluate(() => window.spoken);
  assert.ok(spoken > 0 && spoken < 20);
});

test("a circle of one is already over", async () => {
  const visit = await site.open("n=1");
  await visit.click("#play");
  assert.deepEqual(
    [await visit.text("#play"), await visit.text("#circle-text")],
    ["Play", "Seat 1 is the last one left."],
  );
});
