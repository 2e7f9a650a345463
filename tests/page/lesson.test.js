// Follows docs/teaching.md with the single file, offline, by keyboard alone.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { SINGLE_FILE } from "../support/browser.js";
import { useSite } from "../support/page.js";

const site = useSite();

const steps = readFileSync("docs/teaching.md", "utf8")
  .split(/^## \d\. /m)
  .slice(1)
  .map((text) => ({
    fragment: text.match(/josephus\.html(#[^)]+)/)[1],
    lastSeat: text.match(/Seat (\d+) is last/)?.[1],
    minutes: Number(text.match(/(\d+) minutes/)[1]),
  }));

test("the lesson, from start to end", async () => {
  assert.equal(
    steps.reduce((sum, { minutes }) => sum + minutes, 0),
    45,
  );
  const visit = await site.open("", { url: SINGLE_FILE, offline: true });
  const { keyboard } = visit.page;

  async function tabTo(selector) {
    for (let presses = 0; presses < 200; presses++) {
      if (await visit.page.evaluate((wanted) => document.activeElement.matches(wanted), selector))
        return;
      await keyboard.press("Tab");
    }
    assert.fail(`Tab does not reach ${selector}`);
  }
  async function use(selector, ...keys) {
    await tabTo(selector);
    await visit.press(...keys);
  }
  async function openStep(number) {
    if (!(await visit.isShown("#tools"))) await use("#tools-toggle", "Enter");
    await use(`#lesson a[href="${steps[number - 1].fragment}"]`, "Enter");
  }
  async function playOut(number) {
    assert.equal(await visit.answer(), undefined);
    await use("#speed", "End");
    await use("#circle", "Space");
    await visit.page.waitForSelector("#survivor[data-value]");
    assert.equal(await visit.answer(), steps[number - 1].lastSeat);
  }

  await use("#k", "2", "Enter");
  await use("#tools-toggle", "Enter");
  await use("#worksheet-link", "Enter");
  await use("#with-key", "Space");
  assert.match(await visit.text("#sheet-key"), /n = 20: seat 9/);
  await use("#projector", "Enter");
  await use("#tools-toggle", "Enter");
  await use("#lesson-tools summary", "Enter");

  await openStep(1);
  await use("#tools-toggle", "Enter");
  await use("#name-tools summary", "Enter");
  await tabTo("#names");
  await keyboard.type("Ann\nBo\nCy\nDi\nEd\nFlo\nGus\nHal\nIda\nJo");
  await use("#lesson a", ...Array(9).fill("PageDown"));
  assert.match(await visit.text("#answer"), new RegExp(`seat ${steps[0].lastSeat} \\(Ed\\)`));

  await openStep(2);
  await use("#guess", "7", "Enter");
  await playOut(2);
  assert.equal(await visit.text("#guess-result"), "Your seat, 7 (Gus), left 11th of 13.");

  await openStep(3);
  await use("#reveal-next", ...Array(14).fill("Enter"));
  assert.equal((await visit.texts("#results td")).join(" "), "1 1 3 1 3 5 7 1 3 5 7 9 11 13 15 1");

  await openStep(4);
  await playOut(4);
  assert.equal(await visit.text("#explanation"), "");
  await use("#explain", "Space");
  assert.match(await visit.text("#explanation"), /power of two/);

  await openStep(5);
  assert.match(await visit.text("#plot-text"), /1; 3; 7; 15; 31; 63\./);

  await openStep(6);
  await playOut(6);
  await use("#leave-predict", "Enter");
  assert.match(await visit.text("#plot-text"), /1; 2; 13; 20; 46; 157; 236\./);
  assert.ok(await visit.page.$("[data-projector]"));
});
