// A class's votes under Guess first.
import assert from "node:assert/strict";
import { test } from "node:test";
import { COLOURS, useSite } from "../support/page.js";
import { recordCircleText } from "../support/pupils.js";

const site = useSite();

const SUCCESS = `rgb(${COLOURS.green.join(", ")})`;
const resultColour = (visit) =>
  visit.page.$eval("#guess-result", (result) => getComputedStyle(result).color);

/** The count written by each seat that has one. */
async function tallies(visit, size) {
  const { width, height } = await visit.box("#circle");
  const counts = await visit.page.evaluate(() => window.written);
  const seatOf = ({ x, y }) =>
    (Math.round((Math.atan2(x - width / 2, height / 2 - y) / (2 * Math.PI) + 1) * size) % size) + 1;
  return Object.fromEntries(
    counts.filter(({ colour }) => colour === "#ffffff").map((it) => [seatOf(it), Number(it.text)]),
  );
}

test("guessing is one press away, taps add up, and the result counts those who were right", async () => {
  const visit = await site.open("n=7&k=2", {
    viewport: { width: 390, height: 844, hasTouch: true },
    prepare: recordCircleText,
  });
  await visit.click("#guess-first");
  assert.equal(await visit.answer(), undefined);
  for (const seat of [7, 3, 7, 2, 7, 3]) {
    const { x, y } = await visit.box("#circle");
    const spot = await visit.page.evaluate(
      (label) => window.written.find(({ text }) => text === label),
      String(seat),
    );
    await visit.page.touchscreen.tap(x + spot.x, y + spot.y);
    await visit.frames();
  }
  assert.deepEqual(await tallies(visit, 7), { 2: 1, 3: 2, 7: 3 });
  await visit.click("#step-forward");
  assert.equal(await visit.text("#guess-result"), "5 of 6 votes are still in.");
  await visit.page.focus("#circle");
  await visit.press("End");
  assert.equal(await visit.text("#guess-result"), "3 of 6 votes were right.");
  assert.equal(await resultColour(visit), SUCCESS);
  await visit.page.reload();
  await visit.ready();
  assert.equal(await visit.text("#guess-result"), "3 of 6 votes were right.");
  await visit.type("#n", "8");
  assert.deepEqual(await tallies(visit, 8), {});
});

test("votes are cast and taken back by keyboard, and a bad seat costs none", async () => {
  const visit = await site.open("n=7&predict=1", { prepare: recordCircleText });
  await visit.page.focus("#guess");
  for (const key of ["4", "Enter", "Enter", "6", "Enter", "Enter"]) await visit.press(key);
  assert.deepEqual(await tallies(visit, 7), { 4: 2, 6: 2 });
  assert.equal(await visit.text("#announcer"), "Seat 6 has 2 votes.");
  for (const text of ["8", "0", "six"]) {
    await visit.type("#guess", text);
    assert.deepEqual(
      [await visit.alert(), await visit.value("#guess")],
      ["Your seat must be from 1 to 7.", text],
    );
  }
  await visit.press("Tab", "Tab", "Tab", "Enter");
  assert.deepEqual([await tallies(visit, 7), await visit.alert()], [{ 4: 2, 6: 1 }, ""]);
  await visit.press("Tab", "Enter");
  assert.match(await visit.text("#guess-result"), /^Tap seats/);
});

test("a show of hands is a number, which can be mended, and a bad one costs no vote", async () => {
  const visit = await site.open("n=7&k=2&predict=1", { prepare: recordCircleText });
  await visit.page.focus("#guess");
  for (const key of ["7", "Tab", "1", "2", "Enter"]) await visit.press(key);
  await visit.enter("#guess", "3");
  await visit.ready();
  await visit.click("#hands");
  await visit.press("9", "Enter");
  assert.deepEqual(await tallies(visit, 7), { 3: 9, 7: 12 });
  await visit.type("#hands", "4");
  for (const [text, why] of [
    ["many", /hands must be a whole number from 0 to 999/],
    ["-1", /hands must be/],
    ["990", /up to 999 votes/],
  ]) {
    await visit.type("#hands", text);
    assert.match(await visit.alert(), why);
    assert.deepEqual(
      [await tallies(visit, 7), await visit.value("#hands")],
      [{ 3: 4, 7: 12 }, text],
    );
  }
  await visit.type("#hands", "0");
  assert.deepEqual([await tallies(visit, 7), await visit.alert()], [{ 7: 12 }, ""]);
});

test("a number typed straight after a tap on a seat is its show of hands", async () => {
  const visit = await site.open("lesson=2", { prepare: recordCircleText });
  const { x, y } = await visit.box("#circle");
  for (const [seat, hands] of Object.entries({ 11: "12", 3: "7" })) {
    const spot = await visit.page.evaluate(
      (label) => window.written.find(({ text }) => text === label),
      seat,
    );
    await visit.page.mouse.click(x + spot.x, y + spot.y);
    await visit.frames();
    await visit.press(...hands);
  }
  await visit.click("#step-forward");
  assert.deepEqual(await tallies(visit, 13), { 3: 7, 11: 12 });
});

test("voting closes when play starts, until a new vote", async () => {
  const visit = await site.open("n=7&k=2&predict=1&speed=0.25", { prepare: recordCircleText });
  const { x, y } = await visit.box("#circle");
  const winner = await visit.page.evaluate(() => window.written.find(({ text }) => text === "7"));
  async function tapWinner() {
    await visit.page.mouse.click(x + winner.x, y + winner.y);
    await visit.frames();
    return visit.text("#guess-result");
  }
  await visit.click("#play");
  assert.equal(await tapWinner(), "Voting closed when the game began.");
  await visit.press("End");
  await visit.type("#guess", "7");
  await visit.type("#hands", "5");
  assert.equal(await tapWinner(), "Voting closed when the game began.");
  assert.match(await visit.text("#toast"), /“New vote” starts again/);
  await visit.click("#clear-votes");
  assert.equal(await tapWinner(), "Your seat, 7, is marked. Now play.");
});

test("hands that were typed without Enter count when a clicker starts the game", async () => {
  const visit = await site.open("lesson=1&guess=5");
  await visit.click("#hands");
  await visit.press("8", "PageDown");
  assert.equal(await visit.text("#guess-result"), "8 of 8 votes are still in.");
});

test("the Enter or Escape of an input method does not vote", async () => {
  const visit = await site.open("n=7&predict=1");
  await visit.page.type("#guess", "4");
  const send = (key, keyCode) =>
    visit.page.$eval(
      "#guess",
      (box, sent) => box.dispatchEvent(new KeyboardEvent("keydown", { ...sent, bubbles: true })),
      { key, keyCode },
    );
  await send("Enter", 229);
  await send("Escape", 229);
  await visit.frames();
  assert.match(await visit.text("#guess-result"), /^Tap seats/);
  await send("Enter", 13);
  await visit.frames();
  assert.match(await visit.text("#guess-result"), /^Your seat, 4,/);
});

test("only a right guess has the colour of success", async () => {
  const visit = await site.open();
  for (const [fragment, words, isRight] of [
    ["guess=7&step=6", "Your seat, 7, is the last one left. Well predicted!", true],
    ["guess=3&step=6", "Your seat, 3, left 6th of 7.", false],
    ["guess=7&step=2", "Your seat, 7, is still in.", false],
    ["votes=1,2&guess=3&step=6", "None of the 3 votes was right.", false],
    ["votes=0&guess=6&step=6&zero=1", "1 of 2 votes was right.", true],
  ]) {
    await visit.go(`n=7&k=2&predict=1&${fragment}`);
    assert.equal(await visit.text("#guess-result"), words);
    assert.equal((await resultColour(visit)) === SUCCESS, isRight, fragment);
  }
});

test("Why? comes back once a guess has been played out, and opens the reason", async () => {
  const visit = await site.open("k=2&n=5&predict=1&guess=3&step=3");
  assert.equal(await visit.isShown("#why"), false);
  await visit.click("#step-forward");
  await visit.click("#why");
  assert.equal(await visit.text("#reason-sum"), "3 = 1 + 2 × (5 − 4)");
});
