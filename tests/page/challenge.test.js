// The challenge, played as a pupil would.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { play } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();
const PHONE = { width: 390, height: 844, hasTouch: true, isMobile: true };
const STILL = { "prefers-reduced-motion": "reduce" };
const MOVING = { "prefers-reduced-motion": "no-preference" };

const open = (keys = "", options = {}) =>
  site.open(`view=challenge&${keys}`, { viewport: PHONE, media: STILL, ...options });
const facts = (visit) => visit.page.$eval("#challenge", ({ dataset }) => ({ ...dataset }));
const isRight = (visit) => visit.page.$eval("#challenge-result", ({ dataset }) => dataset.right);

async function bet(visit, wins) {
  const { n, k } = await facts(visit);
  await visit.type("#challenge-seat", String(play(Number(n), Number(k)).at(wins ? -1 : 0)));
  await visit.click("#challenge-go");
}

async function playRound(visit, wins) {
  await bet(visit, wins);
  assert.equal(await isRight(visit), String(wins));
  await visit.click("#challenge-next");
}

async function reload(visit) {
  await visit.page.reload();
  await visit.ready();
}

async function spotOfSeat(visit, seat, n) {
  const { x, y, width, height } = await visit.box("#challenge-circle");
  const [angle, radius] = [(2 * Math.PI * (seat - 1)) / n, 0.4 * Math.min(width, height)];
  return [x + width / 2 + radius * Math.sin(angle), y + height / 2 - radius * Math.cos(angle)];
}

async function assertAccessible(visit) {
  await visit.page.evaluate(axe.source);
  const { violations } = await visit.page.evaluate(() => window.axe.run("#challenge"));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

test("the single file, offline, leads through six levels to the paper's plot and Explore", async () => {
  const url = pathToFileURL(resolve("dist/josephus.html")).href;
  const visit = await open("counts=primes", { url, offline: true });
  const levels = [];
  for (let now; !(now = await facts(visit)).done && levels.length < 30;) {
    levels.push(now.level);
    assert.deepEqual(await visit.outOfSight("#challenge-go", "#challenge-table"), []);
    await playRound(visit, true);
  }
  assert.equal(levels.join(""), "11122233344455666");
  for (const colour of [COLOURS.red, COLOURS.blue, COLOURS.green])
    assert.ok((await visit.patches("#challenge canvas", colour)).length > 1);
  assert.match(await visit.text("#challenge"), /extremal points.*fixed point/);
  await assertAccessible(visit);
  await visit.click("#challenge-explore");
  assert.equal(await visit.answer(), "31");
});

test("a tap chooses, another changes their mind, and a tap during the game skips ahead", async () => {
  const visit = await open("", { media: MOVING });
  for (const seat of [4, 3]) {
    await visit.page.touchscreen.tap(...(await spotOfSeat(visit, seat, 5)));
    await visit.ready();
    assert.equal(await visit.value("#challenge-seat"), String(seat));
  }
  await visit.click("#challenge-go");
  assert.equal(await isRight(visit), undefined);
  assert.deepEqual(await visit.texts("#challenge-table td"), ["5", "?"]);
  await visit.page.touchscreen.tap(...(await spotOfSeat(visit, 1, 5)));
  await visit.ready();
  assert.equal(await isRight(visit), "true");
  assert.deepEqual(await visit.texts("#challenge-table td"), ["5", "3"]);

  await visit.click("#challenge-next");
  await bet(visit, false);
  await visit.until(() => document.querySelector("#challenge-result").dataset.right === "false");
});

test("in a crowd a finger drags round the ring, and a seat outside it is refused and kept", async () => {
  const visit = await open("level=5");
  await visit.page.touchscreen.touchStart(...(await spotOfSeat(visit, 50, 100)));
  for (const seat of [60, 72])
    await visit.page.touchscreen.touchMove(...(await spotOfSeat(visit, seat, 100)));
  await visit.page.touchscreen.touchEnd();
  await visit.click("#challenge-seat + button");
  assert.equal(await visit.value("#challenge-seat"), "71");
  for (const text of ["", "0", "2.5", "x", "101", "10^999"]) {
    await visit.type("#challenge-seat", text);
    await visit.click("#challenge-go");
    assert.match(await visit.text("#challenge-advice"), /from 1 to 100/);
    assert.equal(await visit.value("#challenge-seat"), text);
    assert.equal(await isRight(visit), undefined);
  }
  assert.match(await visit.text("#challenge-advice"), /After seat 100 comes seat 1 again/);
});

test("a miss names the first lap of an even seat, and the stars that it costs", async () => {
  const visit = await open("level=4");
  await playRound(visit, true);
  await bet(visit, false);
  assert.match(await visit.text("#challenge-result"), /first lap\. Start a new row of stars/);
  assert.deepEqual(await visit.outOfSight("#challenge-next", "#challenge-table"), []);
});

test("by keyboard, a miss says when their seat left, and a second one offers a hint", async () => {
  const visit = await open("level=2");
  const focused = () => visit.page.evaluate(() => document.activeElement.id);
  async function press(...keys) {
    for (const key of keys) await visit.press(key);
  }
  await visit.page.focus("#challenge-seat");
  await press("4", "Enter", "Enter");
  assert.match(await visit.text("#challenge-result"), /seat 4 was the 2nd to leave.*2, 4, 3\./);
  assert.equal(await visit.isShown("#challenge-hint"), false);
  await press("Enter");
  assert.equal(await focused(), "challenge-question");
  await press("Tab", "ArrowUp", "ArrowUp", "Enter", "Enter");
  await assertAccessible(visit);
  await visit.page.focus("#challenge-hint");
  await press("Enter");
  assert.match(await visit.text("#challenge-hint-text"), /8 people/);
  await assertAccessible(visit);
  await press("Enter", "Enter");
  assert.deepEqual([(await facts(visit)).n, await focused()], ["16", "challenge-question"]);
  await press("Tab", "Enter");
  assert.match(await visit.text("#challenge-hint-text"), /8 people/, "the hint is still on offer");
  await press("Enter", "Enter");
  assert.deepEqual([(await facts(visit)).n, await focused()], ["16", "challenge-question"]);
});

test("progress outlasts a reload, which takes no miss back, until they start again", async () => {
  const visit = await open("level=2");
  for (let round = 0; round < 3; round++) await playRound(visit, true);
  await bet(visit, false);
  await reload(visit);
  assert.deepEqual(await facts(visit), { level: "3", n: "10", k: "2" });
  await visit.click("#challenge-levels button:nth-child(5)");
  assert.equal((await facts(visit)).level, "3");
  await visit.click("#challenge-levels button");
  assert.equal((await facts(visit)).level, "1");
  await visit.go("view=challenge&level=6");
  assert.deepEqual(await facts(visit), { level: "6", n: "13", k: "3" });

  await visit.click("#challenge-reset");
  await visit.click("#challenge-reset-yes");
  await reload(visit);
  assert.deepEqual(await visit.texts("#challenge-table td"), ["5", "?"]);
});

test("it can be played where the browser stores nothing, and says so", async () => {
  const prepare = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  const visit = await open("", { prepare });
  await playRound(visit, true);
  assert.match(await visit.text("#challenge-unsaved"), /cannot be saved/);
  await visit.go("view=explore");
  await visit.go("view=challenge");
  assert.equal((await facts(visit)).n, "3");
});

test("homework ends in a card to copy, and leaves the levels as they were", async () => {
  const visit = await open("set=2026");
  for (let round = 0; round < 10; round++) {
    await playRound(visit, round % 3 !== 0);
    if (round === 4) await reload(visit);
  }
  assert.equal((await facts(visit)).done, "true");
  await assertAccessible(visit);
  const lines = (await visit.copied("#challenge-copy")).split("\n");
  assert.deepEqual(lines.slice(0, 4), [
    "Homework 2026",
    "Last one left in 6 of 10 circles",
    "6 people, counting to 2: seat 2 (seat 5 won)",
    "4 people, counting to 2: seat 1 ✓",
  ]);
  assert.equal(lines.length, 12);
  await visit.click("#challenge-card a");
  assert.deepEqual(await facts(visit), { level: "1", n: "5", k: "2" });
});
