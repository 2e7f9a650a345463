// Figures a researcher would publish: crowds, comparisons, and files for print.
import assert from "node:assert/strict";
import { test } from "node:test";
import { crc32 } from "node:zlib";
import { knuth } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();

const fixedPoints = (k, to) =>
  Array.from({ length: to }, (_, index) => BigInt(index + 1)).filter((n) => knuth(n, k) === n);
const count = (text, part) => text.split(part).length - 1;
const RED_MARKER = 'fill="#DC1F26"';

/** The colours down one pixel column of the plot, between its margins. */
const column = (visit, share) =>
  visit.page.$eval(
    "#plot",
    (canvas, across) => {
      const { data } = canvas
        .getContext("2d")
        .getImageData(Math.round(canvas.width * across), 110, 1, canvas.height - 190);
      return Array.from({ length: data.length / 4 }, (_, at) => [
        ...data.slice(4 * at, 4 * at + 3),
      ]);
    },
    share,
  );

test("a crowd shows points where it can, darkens as it thickens, and says what a column holds", async () => {
  const visit = await site.open("k=100&n=10^19&to=10^18&scale=ratio");
  // n = 100 is a ninth of the way along.
  for (const share of [0.15, 0.16, 0.17]) {
    const blue = (await column(visit, share)).map(([red, , blue]) => blue - red > 60);
    assert.ok(blue.includes(true) && blue.filter(Boolean).length < 0.5 * blue.length);
  }
  const greys = [];
  for (const share of [0.35, 0.5, 0.7, 0.9]) greys.push((await column(visit, share))[100][0]);
  for (const at of [1, 2, 3]) assert.ok(greys[at] < greys[at - 1] - 10, String(greys));
  // 41 powers of e over about 650 pixels make the last column 6% of 10^18.
  assert.match(await visit.text("#plot-crowd"), /holds up to [56]\.\d×10¹⁶ values of n\. Zoom in/);
  await visit.go("k=100&to=240");
  assert.equal(await visit.isShown("#plot-crowd"), false);
});

test("four values of k share their axes and one tooltip, at any scale and size of n", async () => {
  const visit = await site.open();
  await visit.click("#plot-more-toggle");
  await visit.type("#compare", "4");
  assert.ok((await visit.text("#plot-text")).endsWith(`${fixedPoints(4n, 240).join("; ")}.`));
  const { x, y, width, height } = await visit.box("#plot");
  for (const view of ["to=240", "to=10^18&scale=log", "from=10^17&to=10^17+40&scale=ratio"]) {
    await visit.go(`compare=4,10,1000&${view}`);
    for (const down of [0.2, 0.8]) {
      await visit.page.mouse.move(x + 0.6 * width, y + down * height);
      await visit.frames();
      const text = (await visit.text("#tooltip")).replace(/,(?=\d)/g, "");
      const n = BigInt(text.match(/^n = (\d+)/)[1]);
      const seats = [...text.matchAll(/\(n\) = (\d+)/g)].map(([, seat]) => BigInt(seat));
      assert.deepEqual(
        seats,
        [3n, 4n, 10n, 1000n].map((k) => knuth(n, k)),
      );
      assert.equal((await visit.texts("#hover-ring > span")).length, 3);
    }
  }
});

test("a comparison reaches the table and the CSV, and a fifth k is refused", async () => {
  const visit = await site.open("from=13&to=14&compare=4,3&values=1&tools=1");
  assert.deepEqual(await visit.texts("#values thead th:nth-child(2)"), ["J₃(n)", "J₄(n)"]);
  await visit.tools();
  assert.deepEqual((await visit.download("#export-values")).text.split("\r\n").slice(0, 2), [
    "\uFEFFn,J_3(n),low_3,high_3,fixed_3,J_4(n),low_4,high_4,fixed_4",
    `13,13,0,1,1,${knuth(13n, 4n)},0,0,0`,
  ]);
  await visit.type("#compare", "4 5 6 7");
  assert.equal(await visit.alert(), "“Compare” may list 3 values at most.");
  assert.equal(await visit.value("#compare"), "4 5 6 7");
  await visit.type("#compare", "10^6+1");
  assert.match(await visit.alert(), /at most 1,000,000/);
});

async function printDialog(fragment, options) {
  const visit = await site.open(fragment, options);
  if (!(await visit.isShown("#export-plot"))) await visit.click("#plot-more-toggle");
  await visit.click("#export-plot");
  return visit;
}

test("k = 3 beside k = 4 is saved at the chosen size, with the flag only on request", async () => {
  const visit = await printDialog("compare=4");
  await visit.click("[data-paper='81 70']");
  const { name, text } = await visit.download("#print-svg");
  assert.equal(name, "josephus-plot-k3-k4.svg");
  assert.match(text, /^<svg width="81mm" height="70mm" viewBox/);
  assert.equal(count(text, RED_MARKER), 1 + 7 + fixedPoints(4n, 240).length);
  for (const label of ["J₃(n)", "J₄(n)", "k = 3", "k = 4"]) assert.ok(text.includes(label), label);
  assert.ok(!text.includes("n = 41"));
  await visit.click("#flag");
  assert.ok((await visit.download("#print-svg")).text.includes("n = 41"));
  assert.ok((await visit.patches("#print-preview", COLOURS.green)).length > 0);

  const { bytes } = await visit.download("#print-png");
  const at = bytes.indexOf("pHYs");
  assert.equal(bytes.lastIndexOf("pHYs"), at);
  assert.equal(bytes.readUInt32BE(at + 13), crc32(bytes.subarray(at, at + 13)));
  const perMm = bytes.readUInt32BE(at + 4) / 1000;
  const size = [16, 20].map((field) => Math.round(bytes.readUInt32BE(field) / perMm));
  assert.deepEqual([Math.round(perMm * 25.4), ...size], [600, 81, 70]);

  await visit.type("#width", "5");
  assert.match(await visit.text("#print-note"), /width in millimetres must be at least 60/);
  const description = await visit.page.$eval("#width", (box) => box.ariaDescribedByElements[0].id);
  assert.equal(description, "print-note");
});

test("a figure can be labelled in English from another language", async () => {
  const english = await (await printDialog("")).download("#print-svg");
  const visit = await printDialog("lang=fr");
  assert.notEqual((await visit.download("#print-svg")).text, english.text);
  await visit.click("#english");
  assert.equal((await visit.download("#print-svg")).text, english.text);
});

test("a saved figure is the same from any window and theme", async () => {
  const files = [];
  const fragment = "k=100&to=10^18&scale=ratio";
  const phone = {
    viewport: { width: 390, deviceScaleFactor: 3 },
    media: { "prefers-color-scheme": "dark" },
  };
  for (const options of [{}, phone]) {
    const visit = await printDialog(fragment, options);
    files.push((await visit.download("#print-svg")).text);
  }
  assert.ok(files[0] === files[1]);
  assert.equal(count(files[0], '<image x="'), 1);
  assert.ok(!files[0].includes("#010203"));
});

test("Figure 1b has a round dot for each ordinary point, however small the paper", async () => {
  const visit = await printDialog("k=10&to=480&width=60&height=45");
  const ordinary = Array.from({ length: 480 }, (_, index) => BigInt(index + 1)).filter(
    (n) => knuth(n, 10n) >= 10n && n - knuth(n, 10n) >= 9n,
  );
  const { text } = await visit.download("#print-svg");
  assert.equal(text.match(/<circle[^>]*#8A8A8A/g).length, 1 + ordinary.length);
});
