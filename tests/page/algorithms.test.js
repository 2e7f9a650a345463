// The algorithms view: the race, the hull and the paper's experiment.
import assert from "node:assert/strict";
import { test } from "node:test";
import { knuth } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();

const answers = (visit) =>
  visit.page.$$eval("#race section", (sections) =>
    sections.map((section) => section.dataset.answer ?? ""),
  );
const currentRow = (visit, name) => visit.texts(`#runner-${name} [aria-current] > *`);

test("the four algorithms step side by side", async () => {
  const visit = await site.open("view=algorithms");
  assert.deepEqual(await answers(visit), ["31", "31", "31", "31"]);
  assert.deepEqual(await currentRow(visit, "extremal"), ["10", "46", "46", "0", "0"]);
  assert.deepEqual(
    await visit.texts("#race .standing"),
    [40, 10, 8, 10].map((steps) => `Seat 31, in ${steps} steps.`),
  );
  assert.deepEqual(
    await visit.texts("#race .sum"),
    ["", "3 · 41 + 1 − 93 = ", "1 + 3 · (41 − 30 − 1) = ", "46 − 3 · (46 − 41) = "].map(
      (sum) => `So the seat is ${sum}31.`,
    ),
  );
  const atEnd = await visit.picture("#runner-knuth canvas");
  await visit.type("#hop", "0");
  for (let step = 0; step < 4; step++) await visit.click("#hop-next");
  assert.deepEqual(
    [await currentRow(visit, "euler"), await currentRow(visit, "knuth")],
    [
      ["4", "5", "4"],
      ["4", "8"],
    ],
  );
  assert.deepEqual(await answers(visit), ["", "", "", ""]);
  assert.notEqual(await visit.picture("#runner-knuth canvas"), atEnd);
  assert.match(visit.page.url(), /hop=4/);
});

test("a long trace is paged, and one algorithm over the cap does not stop the rest", async () => {
  const visit = await site.open("view=algorithms&n=10^6&k=50&hop=4999");
  await visit.click("#hop-next");
  assert.deepEqual(await currentRow(visit, "euler"), ["5000", "5001", String(knuth(5001n, 50n))]);
  assert.equal((await visit.texts("#runner-euler tbody tr")).length, 10);
  await visit.go("view=algorithms&n=10^18&k=7");
  assert.match(await visit.text("#runner-euler"), /over the work cap/);
  assert.deepEqual(await answers(visit), ["", ...Array(3).fill(String(knuth(10n ** 18n, 7n)))]);
});

test("the experiment can be cancelled, and reports five entries beside the published four", async () => {
  const visit = await site.open("view=algorithms&ours=1");
  await visit.page.click("#run-full");
  await visit.until(() => document.querySelector("#experiment-work progress")?.value > 0);
  await visit.click("#experiment-work button");
  assert.equal(await visit.page.$("#profiles"), null);
  await visit.click("#run-sample");
  assert.match(
    await visit.text("#experiment-summary"),
    /All five gave the same answer to each of the 420 problems/,
  );
  const cells = (await visit.texts("#measured-times td")).map((text) =>
    Number(text.replace(",", "")),
  );
  assert.equal(cells.length, 20);
  for (let row = 0; row < 20; row += 4)
    assert.ok(
      cells[row] <= cells[row + 1] && cells[row + 1] <= cells[row + 2] && cells[row + 2] > 0,
    );
  assert.deepEqual(await visit.texts("#published-times tbody tr:last-child td"), [
    "76.9",
    "368",
    "634",
    "145",
  ]);
  assert.ok((await visit.patches("#profile-all", COLOURS.green)).length > 0);
});

const marked = (visit) =>
  visit.page.$$eval(".listing", (lists) =>
    lists.map((list) => [...list.children].findIndex((line) => line.querySelector("mark")) + 1),
  );

test("the four algorithms play to the end, pause, and stop for a new n", async () => {
  const visit = await site.open("view=algorithms&n=6");
  await visit.click("#hop-play");
  await visit.until(() => document.getElementById("hop").value === "1");
  await visit.click("#hop-play");
  const paused = await visit.value("#hop");
  await new Promise((resolve) => setTimeout(resolve, 1000));
  assert.deepEqual([await visit.value("#hop"), await visit.text("#hop-play")], [paused, "Play"]);
  await visit.click("#hop-play");
  await visit.until(() => document.querySelectorAll("#race [data-answer='1']").length === 4);
  await visit.until(() => document.getElementById("hop-play").textContent === "Play");
  await visit.click("#hop-play");
  assert.equal(await visit.text("#hop-play"), "Pause");
  await visit.type("#n", "9");
  await visit.frames();
  assert.equal(await visit.text("#hop-play"), "Play");
});

test("each method marks its current line, and Extremal says why it steps back", async () => {
  const visit = await site.open();
  for (const [hop, lines] of [
    [0, [1, 1, 1, 1]],
    [3, [2, 2, 2, 1]],
    [4, [2, 2, 2, 2]],
    [9, [2, 2, 3, 3]],
    [40, [3, 3, 3, 4]],
  ]) {
    await visit.go(`view=algorithms&hop=${hop}`);
    assert.deepEqual(await marked(visit), lines);
  }
  for (const k of [2n, 3n, 4n, 5n, 13n]) {
    const [n, seat] = [2n * k - 2n, knuth(2n * k - 2n, k)];
    await visit.go(`view=algorithms&n=500&k=${k}&hop=${n}`);
    const reason = seat < k ? `is below k.* one back, at ${n - 1n}` : "is not below k";
    assert.match(await visit.text(".reason"), new RegExp(`= ${n}. Its seat, ${seat}, ${reason}`));
  }
});

test("Figure 2a has the paper's four unless ours is asked for, and its times export", async () => {
  const visit = await site.open("view=algorithms");
  assert.match(await visit.text("#experiment-count"), /501 .* 96 .* 48,096 .* 452,500/);
  await visit.click("#run-sample");
  const methods = ["Euler", "Knuth", "Uchiyama", "Extremal"];
  assert.deepEqual(await visit.texts("#measured-times tbody th"), methods);

  const [heading, ...rows] = (await visit.download("#export-times-csv")).text.trim().split("\r\n");
  assert.equal(heading, "n,k,euler_ns,knuth_ns,uchiyama_ns,extremal_ns");
  assert.deepEqual([rows.length, rows[0].split(",", 2)], [420, ["50000", "50"]]);
  const total = (name) =>
    rows.reduce((sum, row) => sum + Number(row.split(",")[2 + methods.indexOf(name)]), 0);
  const ranking = methods.toSorted((a, b) => total(a) - total(b)).join(", ");
  assert.ok((await visit.text("#experiment-summary")).includes(`: ${ranking}.`));
  const published = "Extremal, Uchiyama, Knuth, Euler";
  assert.match(
    await visit.text("#experiment-verdict"),
    ranking === published ? /rank as they do/ : new RegExp(`differs .* ${published}`),
  );
  const latex = (await visit.download("#export-times-latex")).text;
  const cells = (await visit.texts("#measured-times tbody tr:first-child > *")).join(" & ");
  assert.ok(latex.includes(`${cells.replaceAll(",", "")} \\\\`));

  for (const expected of [methods, [...methods, "This site"]]) {
    await visit.click("#export-profile-all");
    const { name, text } = await visit.download("#print-svg");
    assert.equal(name, "josephus-figure-2a.svg");
    assert.equal(text.match(/<polyline/g).length, expected.length);
    assert.deepEqual(text.match(/^(Euler|Knuth|Uchiyama|Extremal|This site)$/gm), expected);
    await visit.click("#print-close");
    await visit.click("#ours");
  }
});

test("the working is shown on request, and its current line is marked in forced colours", async () => {
  const visit = await site.open("view=algorithms&hop=3");
  assert.equal(await visit.isShown("#runner-knuth .listing"), false);
  await visit.click("#runner-knuth summary");
  assert.deepEqual(
    [await visit.isShown("#runner-knuth table"), await visit.isShown("#runner-euler table")],
    [true, false],
  );
  const session = await visit.page.createCDPSession();
  await session.send("Emulation.setEmulatedMedia", {
    features: [{ name: "forced-colors", value: "active" }],
  });
  const style = await visit.page.$eval("#runner-knuth mark", (mark) => {
    const { color, backgroundColor, outlineStyle } = getComputedStyle(mark);
    return [color, backgroundColor, outlineStyle];
  });
  assert.deepEqual(style, ["rgb(0, 0, 0)", "rgb(255, 255, 255)", "solid"]);
});

test("the hull's walk plays, and its moves stand beside the steps of the four", async () => {
  const visit = await site.open("view=algorithms&n=10^5&k=10^4");
  const column = async (place) =>
    (await visit.texts(`#hull-counts td:nth-child(${place})`)).map((text) =>
      Number(text.replaceAll(",", "")),
    );
  for (const [place, n, k] of [
    [2, 1e5, 1e4],
    [3, 1e6, 1e6],
  ]) {
    let steps = 0;
    for (let d = 1; d <= (k - 1) * n; d += Math.ceil(d / (k - 1))) steps++;
    const counts = await column(place);
    assert.deepEqual(counts.slice(0, 2), [n - 1, steps]);
    assert.ok(counts[4] > 4 * Math.cbrt(n * k) && counts[4] < 7 * Math.cbrt(n * k), `${counts}`);
  }

  assert.match(await visit.text("#hull-text"), /^11 moves .* 56 of Knuth’s steps/);
  const whole = await visit.picture("#hull");
  await visit.click("#hull-play");
  await visit.until(() => /^[1-9] move/.test(document.getElementById("hull-text").textContent));
  await visit.click("#hull-play");
  assert.equal(await visit.text("#hull-play"), "Play");
  assert.notEqual(await visit.picture("#hull"), whole);

  await visit.go("view=algorithms&n=5&k=10^18");
  assert.equal((await visit.texts("#hull-counts td:nth-child(2)"))[4], "–");
  assert.equal(await visit.alert(), "");
});
