// The atlas, read from its pixels and its painted numbers.
import assert from "node:assert/strict";
import { test } from "node:test";
import { knuth } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();

/** The first and last n, and the first and last k. */
const ends = async (visit) =>
  (await visit.text("#atlas-text"))
    .replace(/,(?=\d)/g, "")
    .match(/\d+/g)
    .map(BigInt);

/** The n, k and seat of the cell at a spot. */
async function cellAt(visit, { x, y }) {
  await visit.page.mouse.move(x, y);
  await visit.ready();
  const text = (await visit.text("#atlas-tooltip")).replace(/,(?=\d)/g, "");
  return text
    .match(/^n = (\d+), k = (\d+) J\S+ = (\d+)/)
    .slice(1)
    .map(BigInt);
}

async function spot(visit, across, down) {
  const { x, y, width, height } = await visit.box("#atlas");
  return { x: Math.round(x + across * width), y: Math.round(y + down * height) };
}

function recordNumbers() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.numbers = [];
  CanvasRenderingContext2D.prototype.fillText = function (text) {
    if (this.canvas.id === "atlas" && ["#000000", "#ffffff"].includes(this.fillStyle))
      window.numbers.push(text.replaceAll(",", ""));
    fillText.apply(this, arguments);
  };
}

test("zoomed in it is a times table, exact at any n", async () => {
  const visit = await site.open("view=atlas", { prepare: recordNumbers });
  assert.deepEqual(await visit.page.evaluate(() => window.numbers), []);
  for (const fragment of ["view=atlas", "view=atlas&left=10^18&bottom=40"]) {
    await visit.go(fragment);
    await visit.click("#atlas-numbers");
    const [left, right, bottom, top] = await ends(visit);
    const seats = [];
    for (let k = bottom; k <= top; k++)
      for (let n = left; n <= right; n++) seats.push(String(knuth(n, k)));
    assert.ok(seats.length >= 20);
    const painted = await visit.page.evaluate(() => window.numbers.splice(0));
    assert.deepEqual(painted.slice(-seats.length), seats);
  }
});

test("exactly the fixed points are red, and choosing one seats its game", async () => {
  const visit = await site.open("view=atlas&left=20&bottom=2&across=30&up=12&n=1");
  const expected = [];
  for (let n = 20n; n < 50n; n++)
    for (let k = 2n; k < 14n; k++) if (knuth(n, k) === n) expected.push(`${n} ${k}`);
  const patches = await visit.patches("#atlas", COLOURS.red);
  const found = new Set();
  for (const patch of patches) found.add((await cellAt(visit, patch)).slice(0, 2).join(" "));
  assert.deepEqual([...found].sort(), expected.sort());

  const [n, k] = await cellAt(visit, patches.at(-1));
  await visit.page.mouse.click(patches.at(-1).x, patches.at(-1).y);
  await visit.ready();
  const seated = [await visit.value("#n"), await visit.value("#k"), await visit.answer()];
  assert.deepEqual(seated, [n, k, n].map(String));
  await visit.click("#atlas-card a");
  assert.match(await visit.text("#circle-text"), new RegExp(`^${n} people`));
});

test("a link that names a window without its columns has 300 of them", async () => {
  const visit = await site.open("view=atlas&left=1000");
  assert.deepEqual((await ends(visit)).slice(0, 2), [1000n, 1299n]);
  for (const window of ["bottom=5", "up=10", "across=300"]) {
    await visit.go(`view=atlas&${window}`);
    assert.deepEqual((await ends(visit)).slice(0, 2), [1n, 300n]);
  }
});

test("no fixed point is lost where cells share a pixel", async () => {
  const visit = await site.open("view=atlas&left=100&bottom=3&across=2000&up=1&n=1", {
    viewport: { width: 700 },
  });
  const fixed = Array.from({ length: 2000 }, (_, at) => BigInt(100 + at)).filter(
    (n) => knuth(n, 3n) === n,
  );
  assert.equal((await visit.patches("#atlas", COLOURS.red)).length, fixed.length);
});

test("drag, wheel, pinch and keys move it, and it stops at its limits", async () => {
  const home = "view=atlas&left=1000&bottom=500&across=100&up=40";
  const visit = await site.open(home, { viewport: { hasTouch: true } });
  const { mouse, keyboard, touchscreen } = visit.page;
  const [from, to] = [await spot(visit, 0.6, 0.3), await spot(visit, 0.3, 0.7)];
  const held = await cellAt(visit, from);
  const isStillAt = async (place) => {
    const [n, k] = await cellAt(visit, place);
    assert.ok([n - held[0], k - held[1]].every((gap) => gap >= -1n && gap <= 1n));
  };
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 4 });
  await mouse.up();
  await visit.ready();
  await isStillAt(to);
  await mouse.wheel({ deltaY: -300 });
  await visit.until(() => Number(document.getElementById("across").value) < 60);
  await isStillAt(to);

  await visit.go(home);
  const fingers = [
    await touchscreen.touchStart(600, from.y),
    await touchscreen.touchStart(700, from.y),
  ];
  await fingers[0].move(550, from.y);
  await fingers[1].move(750, from.y);
  for (const finger of fingers) await finger.end();
  await visit.ready();
  assert.deepEqual([await visit.value("#across"), await visit.value("#up")], ["50", "20"]);

  await visit.go(`${home}&n=1099&k=539`);
  await visit.page.focus("#atlas");
  await visit.press("ArrowRight", "ArrowUp");
  assert.deepEqual(await ends(visit), [1001n, 1100n, 501n, 540n]);
  assert.ok(
    (await visit.text("#announcer")).startsWith(
      `n = 1100, k = 540 J₅₄₀(n) = ${knuth(1100n, 540n)},`,
    ),
  );
  await keyboard.down("Shift");
  await visit.press("ArrowDown", "ArrowLeft");
  await keyboard.up("Shift");
  assert.deepEqual(await ends(visit), [981n, 1080n, 493n, 532n]);
  await visit.press(..."------");
  assert.equal(await visit.value("#across"), "2000");
  await visit.press("0");
  assert.deepEqual((await ends(visit)).slice(0, 3), [1n, 160n, 1n]);
  await visit.type("#across", "2001");
  assert.equal(await visit.alert(), "The number of columns must be at most 2000.");
});

test("a costly window fills in from a worker, and one over the cap is refused", async () => {
  const visit = await site.open("view=atlas");
  await visit.page.evaluate(() => {
    location.hash = "view=atlas&left=10^17&bottom=30000&across=5&up=200";
  });
  await visit.until(() => {
    const done = document.querySelector("#atlas-work progress")?.value;
    return done > 0 && done < 1;
  });
  await visit.ready();
  assert.ok(visit.page.workers().length > 0);
  const place = await spot(visit, 0.5, 0.1);
  const [n, k, seat] = await cellAt(visit, place);
  assert.equal(seat, knuth(n, k));
  const top = await visit.page.$eval("#atlas", (canvas) => [
    ...canvas.getContext("2d").getImageData(canvas.width / 2, 30, 1, 1).data,
  ]);
  assert.ok(top[0] < 250, "the last band is drawn");
  await visit.go("view=atlas&left=10^17&bottom=990000&up=2000");
  assert.match(await visit.text("#atlas-refusal"), /over the work cap/);
});

test("it is saved for print, with its cells as one image", async () => {
  const visit = await site.open("");
  await visit.view("atlas");
  await visit.click("#export-atlas");
  const { name, text } = await visit.download("#print-svg");
  assert.equal(name, "josephus-atlas-n1-k1.svg");
  const reds = await visit.page.evaluate(async (svg) => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.filter((red, at) => at % 4 === 0 && red > 200 && data[at + 1] < 90).length;
  }, text);
  assert.ok(reds > 1500);
});

test("the tabs of the views fit one row of a 360 px phone", async () => {
  const visit = await site.open("view=atlas", {
    viewport: { width: 360, hasTouch: true, isMobile: true },
  });
  const boxes = await visit.page.$$eval("#views a, #research", (tabs) =>
    tabs.filter((tab) => tab.checkVisibility()).map((tab) => tab.getBoundingClientRect().toJSON()),
  );
  assert.equal(new Set(boxes.map(({ top }) => top)).size, 1);
  assert.ok(boxes.at(-1).right <= 360);
});
