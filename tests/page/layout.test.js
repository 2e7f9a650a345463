// What each screen shows without scrolling: a laptop, a phone both ways up, and a frame.
import assert from "node:assert/strict";
import { test } from "node:test";
import { play } from "../support/oracle.js";
import { useSite } from "../support/page.js";

const site = useSite();

const SLIDERS = ["#n-slider", "#k-slider"];
const phone = (width, height) => ({ viewport: { width, height, hasTouch: true } });

test("the first screen at 1366×768 has at most 25 controls, and one of them is Guess first", async () => {
  const visit = await site.open();
  const controls = await visit.page.$$eval(
    "a[href], button, input, select, textarea, summary",
    (all) =>
      all
        .filter((it) => it.checkVisibility() && it.getBoundingClientRect().top < innerHeight)
        .map((it) => it.id || it.textContent),
  );
  assert.ok(controls.length <= 25, controls.join());
  assert.ok(controls.includes("guess-first") && controls.includes("plot-more-toggle"));
});

for (const [width, height] of [
  [390, 844],
  [360, 640],
  [844, 390],
  [667, 375],
]) {
  test(`at ${width}×${height} the sliders are in view with the circle and Play, and then with the plot`, async () => {
    const visit = await site.open("", phone(width, height));
    const nudges = ["#n-less", "#n-more", "#k-less", "#k-more"];
    assert.deepEqual(
      await visit.outOfSight(...SLIDERS, ...nudges, "#circle", "#play", "#guess-first"),
      [],
    );
    const circle = await visit.box("#circle");
    assert.ok(Math.min(circle.width, circle.height) >= 260);

    await visit.page.$eval("#plot", (plot) => plot.scrollIntoView({ block: "center" }));
    const before = await visit.picture("#plot");
    await visit.click("#k-more");
    assert.notEqual(await visit.picture("#plot"), before);
    assert.deepEqual(await visit.outOfSight(...SLIDERS, ...nudges, "#plot"), []);
  });
}

test("a link to a proof shows its picture and Next on a phone's first screen", async () => {
  for (const options of [phone(390, 844), phone(844, 390), phone(667, 375)]) {
    const visit = await site.open("view=theory&beat=4", options);
    assert.deepEqual(
      await visit.outOfSight(...SLIDERS, "#proof", "#proof-text", "#proof-next"),
      [],
    );
    const { width, height } = await visit.box("#proof");
    assert.ok(Math.min(width, height) >= 250, `${width}×${height}`);
  }
});

test("− and + step by exactly one at any size, and stop at the limits", async () => {
  const visit = await site.open("n=1234&k=2", phone(390, 844));
  for (const id of ["#n-more", "#n-more", "#n-less", "#k-less", "#k-less", "#k-more", "#k-more"])
    await visit.click(id);
  assert.equal(await visit.answer(), String(play(1235, 3).at(-1)));
  await visit.go("n=10^18&k=3");
  await visit.click("#n-less");
  assert.equal(await visit.value("#n"), "9".repeat(18));
  await visit.go("n=1&k=10^18");
  await visit.click("#n-less");
  await visit.click("#k-more");
  assert.deepEqual([await visit.value("#n"), await visit.alert()], ["1", ""]);
});

test("a figure from the paper says whose it is, and is shown from any view", async () => {
  for (const options of [{}, phone(390, 844)]) {
    const visit = await site.open("view=algorithms&scale=log&compare=2", options);
    await visit.example("figure-1b");
    await visit.frames();
    assert.deepEqual(await visit.outOfSight("#plot", "#figure-credit"), []);
    await visit.until(() => !/scale|compare/.test(location.hash));
    assert.match(await visit.text("#figure-credit"), /Figure 1b of Bello-Cruz and Quintero/);
    await visit.type("#k", "9");
    assert.deepEqual(
      [await visit.isShown("#figure-credit"), await visit.texts("#presets-items [aria-current]")],
      [false, []],
    );
  }
});

test("an embed fits its frame at any size", async () => {
  const visit = await site.open("embed=1");
  const scrolling = () =>
    visit.page.$$eval("html, body, main, .card", (boxes) =>
      boxes
        .filter(
          (it) => it.scrollHeight > it.clientHeight + 1 || it.scrollWidth > it.clientWidth + 1,
        )
        .map((it) => it.id || it.tagName),
    );
  async function check(size, ...selectors) {
    const lost = await visit.outOfSight(...SLIDERS, "#rule", ...selectors);
    assert.deepEqual([...lost, ...(await scrolling())], [], size);
    const { width, height } = await visit.box(selectors[0]);
    assert.ok(Math.min(width, height) >= 130, `${size} ${selectors[0]} ${width}×${height}`);
  }
  const sizes = "320×300 320×680 400×400 560×315 600×520 640×360 700×680 700×300 900×500 1200×680";
  for (const size of sizes.split(" ")) {
    const [width, height] = size.split("×").map(Number);
    await visit.page.setViewport({ width, height });
    await visit.frames();
    await check(size, "#circle", "#play");
    const swaps = await visit.isShown("#show-plot");
    assert.equal(swaps, width < 640, size);
    if (swaps) await visit.click("#show-plot");
    await check(size, "#plot");
    if (swaps) await visit.click("#show-plot");
  }
});

test("at 1024×768 the tools open beside the circle, and cover none of the page", async () => {
  const visit = await site.open("tools=1", { viewport: { width: 1024 } });
  assert.deepEqual(await visit.outOfSight("#circle", "#play", "#plot", "#views", "#game"), []);
});
