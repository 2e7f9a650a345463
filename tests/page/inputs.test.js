// Boxes, sliders, the address and the answer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { play } from "../support/oracle.js";
import { useSite } from "../support/page.js";

const site = useSite();

test("the first screen answers Josephus's case and fits 1366×768", async () => {
  const visit = await site.open();
  assert.equal(await visit.text("#answer"), "With 41 people, the last one left is seat 31.");
  assert.equal(await visit.answer(), "31");
  assert.match(await visit.text("#rule"), /Seat 1 says “one”.*every 3rd person leaves/);
  assert.equal(await visit.page.evaluate(() => document.documentElement.scrollHeight), 768);
  assert.equal(await visit.isShown("#tools"), false);
});

test("Enter or leaving a box commits it, and the page is busy at once", async () => {
  const visit = await site.open();
  await visit.type("#k", "11");
  const state = await visit.page.$eval("#n", (box) => {
    box.focus();
    box.value = "7";
    box.blur();
    return document.documentElement.dataset.state;
  });
  await visit.ready();
  assert.deepEqual([state, await visit.answer()], ["busy", "1"]);
  assert.match(visit.page.url(), /#k=11&n=7&from=1&to=240$/);
});

test("the Enter or Escape with which Safari ends a composition commits and closes nothing", async () => {
  const visit = await site.open("tools=1");
  const press = async (key, keyCode) => {
    await visit.page.$eval(
      "#remain",
      (box, given) => {
        box.value = "2";
        box.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, ...given }));
      },
      { key, keyCode },
    );
    await visit.ready();
    return [visit.page.url().includes("remain=2"), await visit.isShown("#tools")];
  };
  assert.deepEqual(await press("Enter", 229), [false, true]);
  assert.deepEqual(await press("Escape", 229), [false, true]);
  assert.deepEqual(await press("Enter", 13), [true, true]);
  assert.deepEqual(await press("Escape", 27), [true, false]);
});

test("boxes and the address read numbers as people type them", async () => {
  const visit = await site.open("k=10%20000&n=1E+12&unknown=1");
  assert.equal(await visit.answer(), "300449578322");
  await visit.type("#k", "٣");
  await visit.type("#n", "2⁵ + 9");
  assert.deepEqual([await visit.answer(), await visit.value("#n")], ["31", "2⁵ + 9"]);
  await visit.page.reload();
  await visit.ready();
  assert.deepEqual([await visit.answer(), await visit.value("#n")], ["31", "2⁵ + 9"]);
});

test("a refused box keeps its text and the last good pictures", async () => {
  const visit = await site.open();
  const pictures = () => Promise.all(["#plot", "#circle"].map(visit.picture));
  const before = await pictures();
  for (const [box, text, reason] of [
    ["#n", "1.000", /^n is ambiguous/],
    ["#n", "", /^n is empty/],
    ["#n", "9^9^9", /^n is too big/],
    ["#k", "2,5", /^k is not a whole number/],
    ["#k", "0", /^k must be at least 1/],
    ["#k", "10^18+1", /^k must be at most 10\^18/],
    ["#k", "<b>", /“<” does not belong/],
    ["#to", "10^18+1", /“To” must be at most 10\^18/],
    ["#from", "241", /“From” must not be greater than “To”/],
  ]) {
    const good = await visit.value(box);
    await visit.type(box, text);
    assert.match(await visit.alert(), reason);
    assert.equal(await visit.value(box), text);
    assert.equal(await visit.page.$eval(box, (input) => input.ariaInvalid), "true");
    assert.match(visit.page.url(), /#(k=3&n=41&from=1&to=240)?$/);
    assert.match(await visit.text("#plot-text"), /J₃\(n\) for n from 1 to 240/);
    await visit.type(box, good);
    assert.equal(await visit.alert(), "");
  }
  assert.deepEqual(await pictures(), before);
});

test("a range can be typed in either order", async () => {
  const visit = await site.open();
  await visit.type("#from", "500");
  await visit.type("#to", "600");
  assert.equal(await visit.alert(), "");
  assert.match(await visit.text("#plot-text"), /from 500 to 600/);
});

test("a bad address says why, and its text stays", async () => {
  const visit = await site.open("k=abc&n=5&view=nowhere&to=%E0%A4");
  assert.match(
    await visit.alert(),
    /k is not a number.*“To” is not a number.*The view must be one of/,
  );
  assert.equal(await visit.value("#k"), "abc");
  assert.match(visit.page.url(), /k=abc/);
  await visit.go("k=2&n=5");
  assert.deepEqual([await visit.alert(), await visit.answer()], ["", "3"]);
});

test("a slider acts while it is dragged, and a drag is one history entry", async () => {
  const visit = await site.open("k=2");
  const { mouse } = visit.page;
  const entries = () => visit.page.evaluate(() => history.length);
  const [before, { x, y, width, height }] = [await entries(), await visit.box("#k-slider")];
  await mouse.move(x + 12, y + height / 2);
  await mouse.down();
  await mouse.move(x + width / 2, y + height / 2, { steps: 40 });
  await visit.ready();
  const k = Number(await visit.value("#k"));
  assert.ok(k > 10);
  assert.equal(await visit.answer(), String(play(41, k).at(-1)));
  await mouse.up();
  assert.equal(await entries(), before + 1);
  await visit.page.goBack();
  await visit.ready();
  assert.equal(await visit.value("#k"), "2");
  await visit.page.goForward();
  await visit.ready();
  assert.equal(await visit.value("#k"), String(k));
});

test("many inputs in one frame give one redraw", async () => {
  const visit = await site.open();
  await visit.page.$eval("#to-slider", (slider) => {
    const context = document.getElementById("plot").getContext("2d");
    window.redraws = 0;
    context.fillText = (text) => (window.redraws += Number(text === "fixed"));
    for (let stop = 20; stop < 60; stop++) {
      slider.value = stop;
      slider.dispatchEvent(new Event("input"));
    }
  });
  await visit.ready();
  assert.equal(await visit.page.evaluate(() => window.redraws), 1);
});

test("the range sliders run from 1 to 10^18 and push each other", async () => {
  const visit = await site.open();
  await visit.page.focus("#from-slider");
  await visit.press("End", "ArrowLeft");
  assert.deepEqual(await visit.window(), [5n * 10n ** 17n, 10n ** 18n]);
  await visit.page.focus("#to-slider");
  await visit.press("Home", ...Array(9).fill("ArrowRight"));
  assert.deepEqual(await visit.window(), [1n, 10n]);
});

test("the presets", async () => {
  const visit = await site.open("k=9&n=9&reverse=1");
  const expected = {
    josephus: ["3", "41", "60"],
    two: ["2", "13", "64"],
    hundred: ["2", "100", "128"],
    "figure-1a": ["3", "46", "240"],
    "figure-1b": ["10", "41", "480"],
  };
  for (const [name, values] of Object.entries(expected)) {
    await visit.example(name);
    assert.deepEqual(await Promise.all(["#k", "#n", "#to"].map(visit.value)), values);
    assert.equal(await visit.answer(), String(play(Number(values[1]), values[0]).at(-1)));
  }
});

test("past one view's limit that view says so, and the rest goes on", async () => {
  const visit = await site.open("n=10000&k=10^6");
  assert.deepEqual(await visit.texts("#circle-note, #plot-note"), ["", ""]);
  await visit.go("n=10001&k=10^6+1");
  assert.match(
    (await visit.texts("#circle-note, #plot-note")).join(),
    /10,000 seats.*k = 1,000,000/,
  );
  assert.deepEqual(
    [await visit.answer(), await visit.alert()],
    [String(play(10_001, 1_000_001).at(-1)), ""],
  );
});

test("each count in the address is accepted at its limit and refused past it", async () => {
  const visit = await site.open();
  const limits = { remain: 100, last: 100, upto: 100, rows: 100, terms: 10_000, circle: 10_000 };
  for (const [key, most] of Object.entries(limits)) {
    await visit.go(`n=200&${key}=${most}`);
    assert.equal(await visit.alert(), "");
    await visit.go(`n=200&${key}=${most + 1}`);
    assert.match(await visit.alert(), /must be at most/);
  }
});
