// The lesson's cards, as a teacher uses them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SINGLE_FILE } from "../support/browser.js";
import { play } from "../support/oracle.js";
import { useSite } from "../support/page.js";
import { classOf, PUPILS } from "../support/pupils.js";

const site = useSite();

const CARD_COUNT = 10;
const lastSeat = (n, k) => play(n, k).at(-1);
const upTo = (most) => Array.from({ length: most }, (_, index) => index + 1);
const fixedPoints = (most, k) => upTo(most).filter((n) => lastSeat(n, k) === n);
const TABLE = upTo(16).map((n) => String(lastSeat(n, 2)));
const STILL = { media: { "prefers-reduced-motion": "reduce" } };

test("the whole lesson runs from the single file, offline, by keyboard alone", async () => {
  const visit = await site.open("", {
    url: SINGLE_FILE,
    offline: true,
    viewport: { width: 1024 },
    ...STILL,
  });
  const { keyboard } = visit.page;
  const hasFocus = (selector) =>
    visit.page.evaluate((wanted) => document.activeElement.matches(wanted), selector);

  async function use(selector, ...keys) {
    for (let presses = 0; !(await hasFocus(selector)); presses++) {
      assert.ok(presses < 100, `Tab does not reach ${selector}`);
      await keyboard.press("Tab");
    }
    for (const key of keys) await visit.press(key);
    await visit.frames();
  }
  const nextCard = () => use("#lesson-next", "Enter");
  async function playOut(n, k) {
    assert.deepEqual([await visit.value("#n"), await visit.answer()], [String(n), undefined]);
    await use("#circle", "End");
    const seat = lastSeat(n, k);
    assert.equal(await visit.answer(), String(seat));
  }
  async function stepProof() {
    const before = await visit.picture("#proof");
    await use("#proof-next", "Enter", "Enter");
    assert.notEqual(await visit.picture("#proof"), before);
  }

  await use("#views [data-view=teach]", "Enter");
  await use("#names");
  await keyboard.sendCharacter(PUPILS.slice(0, 28).join("\n"));
  assert.equal(await visit.isShown("#homework-local"), true);
  await use("#start-lesson", "Enter");
  await use("#lesson-projector", "Enter");
  await visit.press("PageDown", "PageDown");
  assert.equal(await visit.text("#order"), "2 (Noah), 4 (Zoë)");
  await playOut(28, 2);
  await nextCard();

  await use("#guess", "2", "3", "Enter", "Enter", "7", "Enter");
  await playOut(27, 2);
  assert.equal(await visit.text("#guess-result"), "2 of 3 votes were right.");
  await nextCard();

  await use("#reveal-next", ...Array(14).fill("Enter"));
  assert.deepEqual(await visit.texts("#results td"), TABLE);
  await nextCard();
  await playOut(20, 2);
  await nextCard();
  await stepProof();
  await nextCard();
  assert.match(await visit.text("#plot-text"), /1; 3; 7; 15; 31; 63\./);
  await nextCard();
  await stepProof();
  await nextCard();
  await playOut(28, 3);
  await nextCard();
  await nextCard();
  assert.equal(await visit.isShown("#homework-qr"), true);
  await nextCard();
  assert.deepEqual(
    [await visit.isShown("#lesson-card"), await visit.isShown("#teach")],
    [false, true],
  );
  assert.ok((await hasFocus("#tools-toggle")) && (await visit.page.$("[data-projector]")));
});

test("the notes have every answer for the class, whatever the game, and the cards have none", async () => {
  const visit = await site.open(`${classOf(28)}&view=notes&zero=1&lives=2`);
  const winner = (n, k) =>
    `With ${n}, seat ${lastSeat(n, k)} (${PUPILS[lastSeat(n, k) - 1]}) is last`;
  const fixed = fixedPoints(600, 3);
  const expected = [
    winner(28, 2),
    winner(27, 2),
    `${TABLE.slice(0, 8).join(", ")} and ${TABLE.slice(8).join(", ")}`,
    winner(20, 2),
    "one person fewer",
    `the next is at ${fixedPoints(200, 2)[6]}.`,
    `= ${lastSeat(100, 2)} says`,
    winner(28, 3),
    `${fixed.slice(0, -1).join(", ")} and then ${fixed.at(-1)}.`,
    `= ${lastSeat(50, 2)}.`,
  ];
  const [answers, asked] = [await visit.texts(".answered"), await visit.texts(".asked")];
  const minutes = (await visit.texts("#notes li .soft")).map((text) => parseInt(text));
  assert.equal(
    minutes.reduce((sum, more) => sum + more),
    45,
  );
  for (const [index, answer] of expected.entries()) {
    assert.ok(answers[index].includes(answer), answer);
    await visit.go(`lesson=${index + 1}`);
    assert.equal(await visit.text("#lesson-ask"), asked[index]);
    assert.ok(!(await visit.text("#lesson-card")).includes(answer), answer);
  }
});

test("a clicker steps through each card and then turns it, without projector mode", async () => {
  const visit = await site.open(`lesson=1&${classOf(4)}`, STILL);
  const place = async () => parseInt(await visit.text("#lesson-place"));
  await visit.press("PageUp", "PageDown", "ArrowRight", "PageDown");
  assert.deepEqual([await place(), await visit.answer()], [1, "1"]);
  await visit.press("PageDown");
  assert.equal(await place(), 2);
  await visit.press("PageUp");
  assert.deepEqual([await place(), await visit.answer()], [1, "1"]);

  await visit.go("lesson=3");
  for (let repeat = 0; repeat < 20; repeat++) await visit.page.keyboard.down("PageDown");
  await visit.page.keyboard.up("PageDown");
  await visit.ready();
  assert.deepEqual([await place(), await visit.texts("#results td")], [3, TABLE]);

  await visit.go("lesson=5");
  const beats = (await visit.texts("#proof-beats span")).length;
  for (let beat = 1; beat < beats; beat++) await visit.press("PageDown");
  assert.deepEqual([await place(), await visit.page.$("#proof-onward")], [5, null]);
  await visit.press("PageDown");
  await visit.press("PageDown");
  assert.equal(await place(), 7);

  await visit.go("lesson=10");
  await visit.press("PageDown");
  assert.equal(await place(), 10);
});

test("a card whose game has been changed gives the true rule in place of its own", async () => {
  const visit = await site.open("lesson=1");
  const shown = async () => [await visit.isShown("#lesson-tell"), await visit.isShown("#rule")];
  assert.deepEqual(await shown(), [true, false]);
  await visit.type("#k", "5");
  assert.deepEqual(await shown(), [false, true]);
});

test("a card seats the class, or says how its circle differs", async () => {
  const visit = await site.open(`${classOf(28)}&lesson=1`);
  const seen = [];
  for (let card = 1; card <= CARD_COUNT; card++) {
    const [n, note] = [await visit.value("#n"), await visit.text("#lesson-class")];
    assert.equal(note, n === "28" ? "" : `This circle seats the first ${n} of your 28 pupils.`);
    seen.push(n);
    if (card < CARD_COUNT) await visit.click("#lesson-next");
  }
  assert.equal(seen.join(), "28,27,6,20,28,28,28,28,28,28");
  await visit.click("#lesson-back");
  await visit.type("#n", "41");
  assert.match(await visit.text("#lesson-class"), /and 13 seats have no name/);
});

for (const mode of ["", "&projector=1", "&projector=1&lang=fr"]) {
  test(`at 1024×768 every card is in sight, with a large question, given "${mode}"`, async () => {
    const visit = await site.open("", { viewport: { width: 1024 } });
    const wanted = `#lesson-card, #circle, #play, #plot, #proof, #proof-next, #results, #vote,
      #clear-votes, #reveal-next, #n, #homework-qr, #homework-link`;
    const pupils = classOf(28).replace(/^n=\d+&/, "");
    for (let card = 1; card <= CARD_COUNT; card++) {
      await visit.go(`lesson=${card}&votes=3,9&guess=9&step=99&${pupils}${mode}`);
      await visit.frames();
      const shown = await visit.page.$$eval(wanted, (all) =>
        all.filter((it) => it.checkVisibility()).map((it) => `#${it.id}`),
      );
      assert.ok(shown.length >= 3);
      assert.deepEqual(await visit.outOfSight(...shown), [], `card ${card}`);
      const size = await visit.page.$eval("#lesson-ask", (ask) => getComputedStyle(ask).fontSize);
      assert.ok(parseFloat(size) >= 25, size);
    }
    await visit.click("#tools-toggle");
    assert.deepEqual(await visit.outOfSight("#tools-close", "#lesson-title"), ["#lesson-title"]);

    await visit.go(`k=2&n=20&predict=1${mode}`);
    await visit.click("#explain");
    await visit.frames();
    assert.deepEqual(await visit.outOfSight("#explanation", "#circle", "#play"), []);
  });
}

test("a short link sets a card's scene, and a copied one keeps what was changed", async () => {
  const visit = await site.open("lesson=8");
  assert.deepEqual(
    [await visit.value("#k"), await visit.value("#n"), await visit.answer()],
    ["3", "41", undefined],
  );
  await visit.go("lesson=3");
  await visit.click("#hide-results");
  await visit.type("#n", "9");
  await visit.page.reload();
  await visit.ready();
  assert.deepEqual([await visit.value("#n"), (await visit.texts("#results td"))[0]], ["9", "?"]);
  await visit.go("lesson=11");
  assert.match(await visit.alert(), /card must be at most 10/);
});

test("turning back to a card, or to it from Teach, finds its votes; a new start does not", async () => {
  const visit = await site.open("lesson=1&guess=5");
  for (const button of ["#lesson-next", "#lesson-back", "#leave-lesson", "#lesson-contents a"])
    await visit.click(button);
  assert.match(await visit.text("#guess-result"), /^Your seat, 5,/);
  for (const button of ["#leave-lesson", "#start-lesson"]) await visit.click(button);
  assert.match(await visit.text("#guess-result"), /^Tap seats/);
});

test("projector mode outlasts a full screen that ends as a text box takes the focus", async () => {
  const visit = await site.open("lesson=1");
  async function isOnAfterFullScreen(focused) {
    await visit.click("#lesson-projector");
    await visit.until(() => document.fullscreenElement);
    await visit.page.focus(focused);
    await visit.page.evaluate(() => {
      const ended = new Promise((resolve) =>
        document.addEventListener("fullscreenchange", resolve),
      );
      return document.exitFullscreen().then(() => ended);
    });
    await visit.frames();
    return visit.isShown("#leave-projector");
  }
  assert.deepEqual(
    [await isOnAfterFullScreen("#play"), await isOnAfterFullScreen("#hands")],
    [false, true],
  );
});

test("in projector mode a clicker starts the lesson, at its first picture", async () => {
  const visit = await site.open("view=teach");
  await visit.press("PageDown");
  assert.equal(await visit.isShown("#lesson-card"), false);
  await visit.click("#teach-projector");
  await visit.press("PageDown");
  assert.equal(await visit.text("#lesson-place"), "1 of 10");
  assert.equal(await visit.text("#order"), "Nobody has left yet.");
});

test("a card's plot lists its red diamonds, and a plot outside the lesson does not", async () => {
  for (const [card, most, k] of [
    [6, 64, 2],
    [9, 240, 3],
  ]) {
    const visit = await site.open(`lesson=${card}&to=${most}`);
    assert.deepEqual(
      (await visit.text("#plot-diamonds")).match(/\d+/g).map(Number),
      fixedPoints(most, k),
    );
  }
  assert.equal(await (await site.open("")).isShown("#plot-diamonds"), false);
});

test("a seat that is typed replaces the one in the box", async () => {
  const visit = await site.open("lesson=1&n=26&guess=13");
  await visit.click("#guess");
  await visit.page.keyboard.type("21");
  assert.equal(await visit.value("#guess"), "21");
});
