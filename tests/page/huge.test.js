// Long numbers, the other questions, and work in a worker.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { fixedPointOfThree, knuth, play } from "../support/oracle.js";
import { useSite } from "../support/page.js";

const site = useSite();

/** About a quarter of a minute of work. */
const SLOW = "k=10^13&n=10^13";

/** Of the digits of J_3(10^1000000), from Knuth's recurrence in a separate C program with GMP. */
const MILLION_DIGITS_SHA256 = "7e3a8b1b309ebd73d95db2fd40ad46b3e0ef11661a5c8ebabf3936bd48f552c0";

test("a long answer shows its ends and length, and can be copied and saved", async () => {
  const visit = await site.open("n=10^100000");
  const digits = await visit.answer();
  assert.ok(digits.endsWith("556376780842"));
  assert.equal(
    await visit.text("#survivor"),
    `${digits.slice(0, 10)}…6376780842 (100,000 digits) Copy Download`,
  );
  assert.equal(await visit.copied("#survivor button"), digits);
  assert.equal((await visit.download("#survivor button + button")).text, `${digits}\n`);
  await visit.tools();
  await visit.type("#ask-seat", digits);
  assert.equal(await visit.answer("#reply-seat [data-value]"), `1${"0".repeat(100_000)}`);
});

test("J_3(10^1000000) and the 100,000th fixed point arrive while the circle plays", async () => {
  const visit = await site.open("n=200&speed=0.25");
  await visit.tools();
  await visit.click("#play");
  await visit.page.evaluate(() => {
    const circle = document.getElementById("circle").getContext("2d");
    window.framesWhileWorking = 0;
    circle.fillRect = () =>
      (window.framesWhileWorking += Number(document.querySelector("progress") !== null));
  });
  await visit.enter("#n", "10^1000000");
  await visit.enter("#ask-nth", "100,000");
  await visit.ready();
  assert.equal(await visit.text("#play"), "Pause");
  assert.ok((await visit.page.evaluate(() => window.framesWhileWorking)) > 10);
  const digits = await visit.answer();
  assert.equal(digits.slice(-6), "210262");
  assert.equal(createHash("sha256").update(digits).digest("hex"), MILLION_DIGITS_SHA256);
  assert.equal(BigInt(await visit.answer("#reply-nth [data-value]")), fixedPointOfThree(100_000));
});

test("slow work shows progress and no stale answer, and can be cancelled and retried", async () => {
  const visit = await site.open();
  await visit.page.evaluate((hash) => (location.hash = hash), SLOW);
  await visit.until(() => document.querySelector("#answer-work progress")?.value > 0);
  assert.deepEqual([await visit.answer(), await visit.text("#survivor")], [undefined, ""]);
  await visit.click("#answer-work button");
  assert.match(await visit.text("#answer-work"), /Cancelled/);
  assert.equal(await visit.answer(), undefined);
  await visit.page.click("#answer-work button");
  await visit.page.waitForSelector("#answer-work progress:not([hidden])");
  await visit.type("#n", "41");
  assert.deepEqual(
    [await visit.answer(), await visit.text("#answer-work")],
    [String(play(41, 10n ** 13n).at(-1)), ""],
  );
});

test("n = k = 10^12 is answered, behind a progress bar that moves", async () => {
  const visit = await site.open();
  await visit.page.$eval("#answer-work", (slot) => {
    window.shares = new Set();
    const note = () => window.shares.add(slot.querySelector("progress")?.value ?? 0);
    new MutationObserver(note).observe(slot, { subtree: true, attributes: true });
  });
  await visit.go("n=10^12&k=10^12");
  assert.equal(await visit.answer(), "471806990649");
  assert.ok((await visit.page.evaluate(() => window.shares.size)) > 4);
});

test("new input replaces old work", async () => {
  const visit = await site.open(SLOW, { wait: false });
  await visit.page.waitForSelector("#answer-work progress");
  await visit.enter("#k", "10");
  await visit.enter("#n", "10^30001");
  await visit.enter("#n", "10^5000");
  await visit.ready();
  assert.equal(BigInt(await visit.answer()), knuth(10n ** 5000n, 10n));
});

test("work over the cap, or an n just too long, is refused and leaves no answer", async () => {
  const visit = await site.open();
  for (const [fragment, reason] of [
    ["n=10^18&k=10^18", /over the work cap/],
    ["n=10^1000000+1&k=2", /at most 10\^1000000/],
  ]) {
    await visit.go(fragment);
    assert.match(await visit.alert(), reason);
    assert.equal(await visit.answer(), undefined);
  }
});

test("an 18-digit answer can be copied", async () => {
  const visit = await site.open("n=10^18");
  assert.equal(await visit.copied("#copy-answer"), String(knuth(10n ** 18n, 3n)));
});

test("the other questions, with house rules", async () => {
  const visit = await site.open();
  await visit.tools();
  for (const [box, text] of [
    ["m", "40"],
    ["seat", "3"],
    ["last", "3"],
    ["save", "31"],
    ["nth", "7"],
  ])
    await visit.type(`#ask-${box}`, text);
  assert.deepEqual(await visit.texts(".reply"), [
    "Seat 16",
    "Its place in the leaving order is 1",
    "Seats 35, 16 and 31, in leaving order",
    "The least is k = 3",
    "The 7th fixed point of J₃ is 236",
  ]);
  await visit.go("tools=1&n=17&zero=1&firstOut=0&save=12&m=1&seat=0");
  assert.deepEqual(await visit.texts(".reply .number"), ["0", "1", "7"]);
  await visit.go("tools=1&n=17&remain=2&m=16");
  assert.match(await visit.text("#reply-m"), /one of the 2 who remain/);
  await visit.type("#ask-m", "18");
  assert.match(await visit.text("#reply-m"), /m is too large/);
  assert.equal(await visit.alert(), "");
  await visit.go("tools=1&n=10^18&k=10^18&m=10^6");
  assert.match(await visit.answer("#reply-m [data-value]"), /^\d+$/);
});
