// What a newcomer can do on the first screen: the menus, a tap on a seat, Copy and Listen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { playGame } from "../support/game-oracle.js";
import { knuth, play } from "../support/oracle.js";
import { useSite } from "../support/page.js";

const site = useSite();

const focused = ({ page }) => page.evaluate(() => document.activeElement.id);

test("the four ways in and the language are in sight, on a phone too and in every language", async () => {
  const ways = ["explore", "challenge", "code", "teach"].map(
    (view) => `#views [data-view=${view}]`,
  );
  for (const viewport of [{}, { width: 360, height: 640, hasTouch: true }]) {
    const visit = await site.open("", { viewport });
    for (const lang of ["en", "es", "fr", "zh"]) {
      await visit.go(`lang=${lang}`);
      assert.deepEqual(await visit.outOfSight(...ways, "#research", "#language"), [], lang);
    }
  }
});

test("the first Tab reaches a link that skips the menus and keeps the question", async () => {
  const visit = await site.open("n=9");
  await visit.press("Tab");
  assert.deepEqual(await visit.outOfSight("#skip-link"), []);
  await visit.press("Enter", "Tab");
  assert.deepEqual([await focused(visit), await visit.value("#n")], ["n-slider", "9"]);
});

test("the arrows walk the examples without choosing one, and Enter chooses", async () => {
  const visit = await site.open("n=9");
  await visit.page.focus("#presets");
  for (let step = 0; step < 7; step++) await visit.press("ArrowDown");
  assert.deepEqual([await focused(visit), await visit.value("#n")], ["preset-figure-2", "9"]);
  await visit.press("Escape");
  assert.deepEqual(
    [await focused(visit), await visit.isShown("#presets-items")],
    ["presets", false],
  );
  for (let step = 0; step < 3; step++) await visit.press("ArrowDown");
  await visit.press("Enter");
  assert.deepEqual(
    [await visit.value("#n"), await visit.answer(), await focused(visit)],
    ["100", "73", "presets"],
  );
});

test("a tap on a seat says when it leaves, and follows it through the game", async () => {
  const visit = await site.open("n=8&k=3", {
    viewport: { width: 390, height: 844, hasTouch: true },
  });
  const before = await visit.box("#circle");
  const tapSeatThree = async () => {
    const { x, y, width, height } = before;
    await visit.page.touchscreen.tap(x + width / 2 + 0.4 * Math.min(width, height), y + height / 2);
    await visit.ready();
  };
  await tapSeatThree();
  assert.equal(await visit.text("#follow"), "Seat 3 will leave 1st of 8.");
  assert.deepEqual(await visit.box("#circle"), before);
  await tapSeatThree();
  assert.equal(await visit.text("#follow"), "Tap a seat to follow it.");

  assert.deepEqual(play(8, 3), [3, 6, 1, 5, 2, 8, 4, 7]);
  for (const [fragment, words] of [
    ["follow=2&step=1", "Seat 2 is still in. 3 more leave before it."],
    ["follow=2&step=4", "Seat 2 is the next to leave."],
    ["follow=2&step=5", "Seat 2 left 5th of 8."],
    ["follow=7", "Seat 7 stays to the end."],
    ["follow=0&zero=1", "Seat 0 will leave 3rd of 8."],
  ]) {
    await visit.go(`n=8&k=3&${fragment}`);
    assert.equal(await visit.text("#follow"), words);
  }
  await visit.page.focus("#circle");
  await visit.page.keyboard.down("Shift");
  await visit.press("ArrowLeft");
  assert.equal(await visit.text("#follow"), "Seat 7 will leave 6th of 8.");
  await visit.go("n=8&k=3&follow=7&predict=1");
  assert.deepEqual(
    [await visit.isShown("#follow"), await visit.isShown("#copy-order")],
    [false, false],
  );
});

test("the whole order is copied without playing, in three forms and for any game", async () => {
  const visit = await site.open("n=7&k=3");
  assert.equal(await visit.copied("#copy-order"), "3 6 2 7 5 1 4");
  assert.equal(await visit.copied("#copy-order-square"), "[3, 6, 2, 7, 5, 1, 4]");
  assert.equal(await visit.copied("#copy-order-angle"), "<3, 6, 2, 7, 5, 1, 4>");
  await visit.go("n=8&counts=3,-3&lives=2");
  const order = playGame(8, { counts: [3, -3], lives: 2 }, {});
  assert.equal(await visit.copied("#copy-order"), `<${order.join(", ")}>`);
  await visit.go("n=10^6");
  const seats = (await visit.copied("#copy-order-spaces")).split(" ");
  assert.deepEqual([seats.length, BigInt(seats.at(-1))], [1e6, knuth(10n ** 6n, 3n)]);
  await visit.go("n=10^6+1");
  await visit.click("#copy-order");
  assert.match(await visit.alert(), /at most 1,000,000/);
});

function recordTones() {
  const { start } = OscillatorNode.prototype;
  window.tones = [];
  OscillatorNode.prototype.start = function (...given) {
    window.tones.push([this.type, this.frequency.value]);
    start.apply(this, given);
  };
}

test("the plot is silent until asked; then its tone follows J, with a sound for each kind of point", async () => {
  const visit = await site.open("n=12&from=12&to=15", { prepare: recordTones });
  const tones = () => visit.page.evaluate(() => window.tones.splice(0));
  await visit.page.focus("#plot");
  await visit.press("ArrowRight");
  assert.deepEqual(await tones(), []);

  await visit.plotTools();
  await visit.click("#listen");
  await visit.until(() => document.getElementById("listen").textContent === "Listen");
  const heard = await tones();
  // J is 10, 13, 2 and 5. The second is a fixed point, and the third a low one.
  assert.deepEqual(
    heard.map(([shape]) => shape),
    ["sine", "sine", "triangle", "sine", "sawtooth", "sine"],
  );
  const pitches = heard.filter(([shape]) => shape === "sine").map(([, hertz]) => hertz);
  const seats = pitches.map((hertz) => Math.round(2 + 5.5 * Math.log2(hertz / 220)));
  assert.deepEqual(seats, [10, 13, 2, 5]);

  await visit.go("n=29");
  await visit.click("#sounds-walk");
  await tones();
  await visit.page.focus("#plot");
  await visit.press("ArrowRight");
  assert.deepEqual(
    (await tones()).map(([shape]) => shape),
    ["sine", "square"],
  );
});
