// The plot, read from its pixels.
import assert from "node:assert/strict";
import { test } from "node:test";
import { knuth } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();
const TOP = 10n ** 18n;

async function tooltipAt(visit, { x, y }) {
  await visit.page.mouse.move(x, y);
  await visit.ready();
  return visit.text("#tooltip");
}

async function redPoints(visit) {
  const found = [];
  for (const patch of await visit.patches("#plot", COLOURS.red))
    found.push(await tooltipAt(visit, patch));
  return found.map((text) => Number(text.match(/^n = (\d+) J\S+ = \1 fixed/)[1]));
}

test("Figure 1a is red at exactly 1, 2, 13, 20, 46, 157 and 236", async () => {
  const visit = await site.open("n=100");
  // At this size the markers of 1 and 2 touch.
  assert.deepEqual(
    (await redPoints(visit)).filter((n) => n > 2),
    [13, 20, 46, 157, 236],
  );
  assert.match(
    await visit.text("#plot-text"),
    /Fixed points in view: 1; 2; 13; 20; 46; 157; 236\./,
  );
  await visit.go("n=100&to=12");
  assert.deepEqual(await redPoints(visit), [1, 2]);
});

test("hovering names a point, and clicking seats it and marks it", async () => {
  const visit = await site.open();
  const low = (await visit.patches("#plot", COLOURS.blue)).at(-1);
  assert.equal(await tooltipAt(visit, low), "n = 237 J₃(n) = 2 low extremal point");
  await visit.page.mouse.click(low.x, low.y);
  await visit.ready();
  assert.deepEqual([await visit.value("#n"), await visit.answer()], ["237", "2"]);
  assert.match(await visit.text("#circle-text"), /^237 people/);
  assert.ok((await visit.patches("#plot", COLOURS.green)).some(({ x }) => Math.abs(x - low.x) < 3));
  await visit.press("Escape");
  assert.equal(await visit.isShown("#tooltip"), false);
});

test("40 values near 10^17 are 40 exact points on every scale", async () => {
  const from = 10n ** 17n;
  const visit = await site.open();
  for (const scale of ["linear", "log", "ratio"]) {
    await visit.go(`from=${from}&to=${from + 39n}&scale=${scale}`);
    const dots = await visit.patches("#plot", COLOURS.grey);
    assert.equal(dots.length, 40);
    for (const index of [0, 17, 39]) {
      const n = from + BigInt(index);
      assert.equal(
        (await tooltipAt(visit, dots[index])).replaceAll(",", ""),
        `n = ${n} J₃(n) = ${knuth(n, 3n)} ordinary point`,
      );
    }
  }
});

test("the canvas has one pixel for each device pixel, and follows the window", async () => {
  const visit = await site.open();
  for (const viewport of [
    { width: 1000, height: 700, deviceScaleFactor: 2 },
    { width: 1500, height: 900, deviceScaleFactor: 1.5 },
  ]) {
    await visit.page.setViewport(viewport);
    await visit.until(
      (ratio) =>
        [...document.querySelectorAll("#plot, #circle")].every(
          (canvas) =>
            Math.abs(canvas.width - canvas.parentElement.getBoundingClientRect().width * ratio) < 1,
        ),
      viewport.deviceScaleFactor,
    );
    assert.equal((await redPoints(visit)).at(-1), 236);
  }
});

test("wheel, drag, buttons and keys zoom and pan", async () => {
  const visit = await site.open("from=1000&to=2000");
  const { mouse, keyboard } = visit.page;
  const { x, y, width } = await visit.box("#plot");
  await mouse.move(x + width / 2, y + 150);
  await mouse.down();
  await mouse.move(x + width / 4, y + 150, { steps: 5 });
  await mouse.up();
  await visit.ready();
  const [from, to] = await visit.window();
  assert.ok(from > 1250n && from < 1300n && to - from === 1000n);
  assert.equal(await visit.value("#n"), "41");

  await mouse.wheel({ deltaY: -200 });
  await visit.until((old) => document.getElementById("from").value !== old, String(from));
  const [near, far] = await visit.window();
  assert.ok(near > from && far < to);

  await visit.go("from=1000&to=2000");
  await visit.plotTools();
  await visit.click("#zoom-in");
  assert.deepEqual(await visit.window(), [1250n, 1750n]);
  await visit.page.focus("#plot");
  await visit.press("-");
  await keyboard.down("Shift");
  await visit.press("ArrowRight");
  await keyboard.up("Shift");
  assert.deepEqual(await visit.window(), [1200n, 2200n]);
  await visit.press(...Array(60).fill("-"));
  assert.deepEqual(await visit.window(), [1n, TOP]);
  await visit.click("#zoom-reset");
  assert.deepEqual(await visit.window(), [1n, 240n]);
});

test("two fingers pinch, and one taps", async () => {
  const visit = await site.open("from=1000&to=2000", { viewport: { hasTouch: true } });
  const { touchscreen } = visit.page;
  const { x, y } = await visit.box("#plot");
  const fingers = [
    await touchscreen.touchStart(x + 300, y + 150),
    await touchscreen.touchStart(x + 400, y + 150),
  ];
  await fingers[0].move(x + 250, y + 150);
  await fingers[1].move(x + 450, y + 150);
  for (const finger of fingers) await finger.end();
  await visit.ready();
  const [from, to] = await visit.window();
  assert.equal(to - from, 500n);
  await touchscreen.tap(x + 300, y + 150);
  await visit.ready();
  assert.match(await visit.text("#tooltip"), new RegExp(`^n = ${await visit.value("#n")} J`));
});

test("arrows walk the points and announce each, and the window follows", async () => {
  const visit = await site.open("n=44&to=46");
  await visit.page.focus("#plot");
  await visit.press("ArrowRight", "ArrowRight");
  assert.equal(await visit.text("#announcer"), "n = 46, J₃(n) = 46, fixed, high extremal point.");
  await visit.press("ArrowRight");
  assert.equal(await visit.text("#announcer"), "n = 47, J₃(n) = 2, low extremal point.");
  assert.ok((await visit.window())[1] >= 47n);
});

test("jumps go to the next and previous extremal and fixed points", async () => {
  const visit = await site.open("n=200");
  await visit.plotTools();
  for (const [button, n] of [
    ["next-fixed", 236],
    ["next-fixed", 532],
    ["next-extremal", 533],
    ["next-extremal", 798],
    ["previous-extremal", 533],
    ["previous-fixed", 532],
  ]) {
    await visit.click(`#${button}`);
    const [from, to] = await visit.window();
    assert.equal(await visit.value("#n"), String(n));
    assert.ok(from <= n && n <= to);
  }
  await visit.go("n=5000");
  await visit.click("#show-n");
  assert.ok((await visit.patches("#plot", COLOURS.green)).length > 0);
  await visit.go("n=1");
  await visit.click("#previous-fixed");
  assert.match(await visit.text("#toast"), /no previous fixed point/);
});

test("the heaviest plot is computed in a worker and shows its fixed points", async () => {
  const visit = await site.open("k=10^6&to=10^18&scale=log");
  assert.ok(visit.page.workers().length > 0);
  assert.ok((await visit.patches("#plot", COLOURS.red)).length > 10);
  assert.equal(await visit.page.$("#plot.stale"), null);
});

test("the plot has a table", async () => {
  const visit = await site.open("from=12&to=14");
  await visit.click("#plot-more-toggle");
  await visit.click("#show-values");
  assert.deepEqual(await visit.texts("#values tbody td"), [
    "10",
    "ordinary",
    "13",
    "fixed, high extremal",
    "2",
    "low extremal",
  ]);
});
