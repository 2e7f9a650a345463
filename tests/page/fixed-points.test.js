// The fixed-points view: Table 1, lists of points, their growth and the recurrence.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fixedPointOfThree, knuth } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();

test("Table 1 is there on arrival, grows, and opens an entry in the plot", async () => {
  const visit = await site.open();
  await visit.view("fixed-points");
  assert.equal((await visit.texts("#table-one td")).length, 84);
  assert.deepEqual(
    await visit.texts("#table-one tr:last-child td"),
    "127 236 689 6317 21155 593 1905 375 126567 188 290 136887".split(" "),
  );
  await visit.type("#rows", "8");
  await visit.type("#columns", "13, 1,000");
  assert.deepEqual((await visit.texts("#table-one thead th")).slice(-3), ["J₁₃", "J₁₅", "J₁₀₀₀"]);
  await visit.click("#table-one tr:nth-child(8) td:nth-of-type(2) a");
  assert.deepEqual([await visit.value("#n"), await visit.answer()], ["532", "532"]);
  assert.match(await visit.text("#plot-text"), /Fixed points in view: 532\./);
  await visit.page.goBack();
  await visit.ready();
  assert.equal((await visit.texts("#table-one td")).length, 8 * 14);
});

test("points by index, their growth, and their downloads", async () => {
  const visit = await site.open("view=fixed-points&terms=4");
  assert.ok((await visit.patches("#growth", COLOURS.red)).length >= 4);
  assert.equal((await visit.download("#export-b-file")).text, "1 1\n2 2\n3 13\n4 20\n");
  await visit.type("#index", "1000");
  assert.match(await visit.text("#point-list tbody tr"), /^1000.*…4867757765 \(346 digits\)/);
  await visit.go("view=fixed-points&terms=2&series=low&index=6");
  assert.deepEqual(await visit.texts("#point-list tbody tr:first-child > *"), ["6", "9", "1"]);
  assert.equal(
    (await visit.download("#export-points")).text,
    "\uFEFFindex,n,J_3(n)\r\n1,1,1\r\n2,2,2\r\n",
  );
  await visit.go("view=fixed-points&k=2&terms=3400");
  assert.match(await visit.text("#b-file-note"), /1000 digits a line.* 3321 terms/);
  await visit.go("view=fixed-points&k=1&series=high");
  assert.match(await visit.text("#point-list"), /no extremal points/);
  await visit.go("view=fixed-points&index=10^18");
  assert.match(await visit.alert(), /work cap|at most/);
});

test("Table 1 exports as CSV, and as one LaTeX table", async () => {
  const visit = await site.open("view=fixed-points");
  const last = "7 127 236 689 6317 21155 593 1905 375 126567 188 290 136887".split(" ");
  const csv = (await visit.download("#export-table-one-csv")).text.trim().split("\r\n");
  assert.deepEqual([csv[0].slice(0, 13), csv.at(-1)], ["index,J_2,J_3", last.join()]);
  const { text } = await visit.download("#export-table-one-latex");
  assert.ok(text.includes(`\\begin{tabular}{l${"r".repeat(12)}}`));
  assert.ok(text.includes(`${last.join(" & ")} \\\\\n`));
});

test("several k grow side by side, each with a predicted and a measured factor", async () => {
  const visit = await site.open("view=fixed-points&terms=7");
  const alone = await visit.picture("#growth");
  await visit.type("#growth-compare", "2, 3, 10");
  // The seventh points are those of the paper's Table 1.
  const row = (k, seventh) => [
    String(k),
    ...[(k / (k - 1)) ** (k - 1), seventh ** (1 / 6)].map((factor) => `× ${factor.toFixed(3)}`),
  ];
  assert.deepEqual(await visit.texts("#growth-factors tbody tr > *"), [
    ...row(3, 236),
    ...row(2, 127),
    ...row(10, 126567),
  ]);
  assert.notEqual(await visit.picture("#growth"), alone);
  await visit.click("#export-growth");
  const { text } = await visit.download("#print-svg");
  assert.deepEqual(text.match(/^k = \d+$/gm), ["k = 3", "k = 2", "k = 10"]);
  await visit.go("view=fixed-points&k=1&series=high&compare=4");
  assert.deepEqual((await visit.texts("#growth-factors td")).slice(0, 3), ["–", "–", "× 1.333"]);
});

const integers = (text) => (text.replace(/,(?=\d)/g, "").match(/\d+/g) ?? []).map(BigInt);

test("the recurrence is worked run by run for the visitor's k", async () => {
  const visit = await site.open("view=fixed-points&k=4");
  assert.match(await visit.text("#recurrence-worked"), /a = 51\..* = 206\..* = 122\.$/);
  assert.deepEqual(await visit.texts("#recurrence-runs tbody tr > *"), [
    "206 + 1 = 3² · 23",
    "1",
    "68, 91",
  ]);
  for (const [k, link] of [
    [2n, 40],
    [7n, 1],
    [10n, 40],
    [1000n, 9],
  ]) {
    await visit.go(`view=fixed-points&k=${k}&link=${link}`);
    const shorts = await visit.texts("#recurrence-runs td:nth-child(2)");
    const ends = await visit.texts("#recurrence-runs td:nth-child(3)");
    assert.equal(shorts.length > 0, k > 2n);
    for (const [row, short] of shorts.entries())
      for (const n of integers(ends[row])) assert.equal(knuth(n, k), n - BigInt(short));
    const [next] = integers(await visit.text("#recurrence-worked b"));
    assert.equal(knuth(next, k), next);
  }
  await visit.go("view=fixed-points&k=1");
  assert.match(await visit.text("#recurrence-note"), /k from 2 to 1,000,000/);
});

test("for k = 3 it is the authors' formula, and the digits in base 3/2 only grow", async () => {
  const visit = await site.open("view=fixed-points");
  assert.deepEqual(
    await visit.texts("#recurrence-digits .digits"),
    "2 21 210112 2101121 210112102".split(" "),
  );
  assert.equal(await visit.text("#recurrence-digits [aria-current] mark"), "02");
  for (const link of [1, 2, 17, 39]) {
    await visit.go(`view=fixed-points&link=${link}`);
    const next = BigInt(fixedPointOfThree(link + 1));
    for (const place of ["-worked b", "-three", "-digits [aria-current] a"])
      assert.equal(integers(await visit.text(`#recurrence${place}`)).at(-1), next);
  }
  await visit.click("#recurrence-on");
  await visit.click("#recurrence-on");
  assert.match(visit.page.url(), /link=40/);
  assert.equal(await visit.alert(), "");
});
