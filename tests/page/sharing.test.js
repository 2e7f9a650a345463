// Links, embedding, exports and the single file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { knuth } from "../support/oracle.js";
import { useSite } from "../support/page.js";

const site = useSite();

test("a copied link restores the view, zoom, step and rules", async () => {
  const visit = await site.open("n=12&k=4&reverse=1&start=5&scale=log");
  await visit.plotTools();
  await visit.click("#zoom-in");
  await visit.click("#step-forward");
  await visit.tools();
  const link = await visit.copied("#copy-link");
  await visit.click("#tools-close");
  const shown = (one) =>
    Promise.all([one.picture("#plot"), one.picture("#circle"), one.text("#rule"), one.answer()]);
  const expected = await shown(visit);
  assert.deepEqual(await shown(await site.open(link.split("#")[1])), expected);
});

test("pictures export as PNG and SVG", async () => {
  const visit = await site.open();
  await visit.tools();
  for (const name of ["plot", "circle"]) {
    const { bytes } = await visit.download(`#export-${name}-png`);
    assert.equal(bytes.subarray(1, 4).toString(), "PNG");
    // The plot is 165 mm wide at 600 dots to the inch.
    const width = name === "plot" ? 3898 : 2 * (await visit.box(`#${name}`)).width;
    assert.equal(bytes.readUInt32BE(16), width);
    assert.ok(bytes.length > 20_000);
  }
  const { text } = await visit.download("#export-plot-svg");
  const reds = await visit.page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return parsed.querySelector("parsererror")
      ? -1
      : parsed.querySelectorAll("polygon[fill='#DC1F26']").length;
  }, text);
  assert.equal(reds, 7 + 1, "the fixed points and the legend's marker");
});

test("values export as CSV in which long integers stay exact", async () => {
  const n = 10n ** 17n;
  const visit = await site.open("from=13&to=14");
  await visit.tools();
  assert.equal(
    (await visit.download("#export-values")).text,
    "\uFEFFn,J_3(n),low,high,fixed\r\n13,13,0,1,1\r\n14,2,1,0,0\r\n",
  );
  await visit.go(`tools=1&from=${n}&to=${n}`);
  assert.equal(
    (await visit.download("#export-values")).text.split("\r\n")[1],
    `"=""${n}""","=""${knuth(n, 3n)}""",0,0,0`,
  );
});

test("an export stops at a million rows", async () => {
  const visit = await site.open("to=10^6+1&n=10^6+1");
  await visit.tools();
  await visit.page.evaluate(
    () => (HTMLAnchorElement.prototype.click = () => (window.saves = (window.saves ?? 0) + 1)),
  );
  for (const [fragment, alert] of [
    ["to=10^6+1&n=10^6+1", /at most 1,000,000/],
    ["to=10^6&n=10^6", /^$/],
  ]) {
    await visit.go(`tools=1&${fragment}`);
    for (const button of ["#export-values", "#export-order"]) {
      await visit.click(button);
      assert.match(await visit.alert(), alert);
    }
  }
  assert.equal(await visit.page.evaluate(() => window.saves), 2);
});

test("the site offers the single file, and both are within their size limits", async () => {
  const visit = await site.open();
  const single = await (
    await fetch(await visit.page.$eval("#download-offline", (link) => link.href))
  ).arrayBuffer();
  assert.ok(single.byteLength > 100_000 && single.byteLength <= 2_000_000);
  const loaded = await visit.page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  const files = ["index.html", ...loaded.flatMap((url) => url.match(/assets\/.*/) ?? [])];
  assert.ok(files.some((name) => name.endsWith(".wasm")));
  const size = files.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0);
  // docs/performance.md says why this is over the design's 520 kB.
  assert.ok(size <= 680_000, `the first view loads ${size} bytes`);
});
