// The Code view, as a student uses it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import { COLOURS, useSite } from "../support/page.js";
import { FILES, PROGRAMS } from "../support/programs.js";

const site = useSite();
const STILL = { media: { "prefers-reduced-motion": "reduce" } };
const BENCH = ["#code-text [aria-current]", "#code-picture", "#code-note", "#code-line-forward"];

async function paste(visit, text) {
  await visit.page.$eval(
    "#code-output",
    (box, pasted) => {
      box.value = pasted;
      box.dispatchEvent(new Event("input"));
    },
    text,
  );
  await visit.ready();
}

const verdictOf = (visit) =>
  visit.page.$eval("#code-verdict", ({ dataset }) =>
    [dataset.verdict, dataset.firstWrong].join(" ").trim(),
  );

test("from the bare link, a student finds the fault and copies a linked ring", async () => {
  const visit = await site.open("", { viewport: { width: 390, height: 844, hasTouch: true } });
  await visit.click("#views [data-view=code]");
  await visit.click("#code-to-check");
  await visit.page.keyboard.sendCharacter("4 7 3 1 6 2 5");
  await visit.ready();
  assert.equal(await visit.text("#code-adopt"), "Set n to 7");
  await visit.click("#code-adopt");
  assert.equal(await verdictOf(visit), "explained 1");
  assert.match(await visit.text("#code-verdict"), /seat 2 says “one”.*i = 0/);
  assert.deepEqual(await visit.texts("#code-verdict mark"), ["4", "3"]);

  await visit.click("#code-adopt");
  assert.equal(await verdictOf(visit), "right");
  assert.equal(await visit.answer(), "5");
  await visit.click("#code-reset-rules");
  assert.equal(await verdictOf(visit), "explained 1");

  await visit.click("[data-program=ring]");
  assert.equal(await visit.copied("#code-copy"), readFileSync("programs/ring/main.py", "utf8"));
});

test("the text of each of the twenty is its file", async () => {
  const visit = await site.open("view=code");
  for (const program of PROGRAMS) {
    for (const [code, file] of Object.entries(FILES)) {
      await visit.go(`view=code&program=${program}&code=${code}`);
      const shown = await visit.page.$eval("#code-text", (text) => text.textContent);
      assert.equal(shown, readFileSync(`programs/${program}/${file}`, "utf8"));
    }
  }
});

test("the line, the variables, the output and the picture step together, both ways", async () => {
  const visit = await site.open("view=code&n=7&k=3", STILL);
  const shown = async () => [
    await visit.text("#code-text [aria-current]"),
    (await visit.texts("#code-variables code")).at(-1),
    await visit.text("#code-printed"),
    await visit.picture("#code-picture"),
  ];
  await visit.click("#code-turn-forward");
  await visit.click("#code-turn-forward");
  const afterOneTurn = await shown();
  assert.deepEqual(afterOneTurn.slice(0, 3), ["print(people.pop(i))", "i = 2", "3"]);
  await visit.press("ArrowRight", "ArrowRight");
  const [line, variable, printed, picture] = await shown();
  assert.deepEqual([line, variable, printed], ["i = (i + k - 1) % len(people)", "i = 4", "3"]);
  assert.notEqual(picture, afterOneTurn[3]);
  await visit.click("#code-turn-back");
  assert.deepEqual(await shown(), afterOneTurn);
  await visit.press("End");
  assert.equal(await visit.text("#code-printed"), "3 6 2 7 5 1 4");
});

test("each program says what it does at every step, with no blue or red", async () => {
  const visit = await site.open("view=code", STILL);
  for (const program of PROGRAMS) {
    await visit.go(`view=code&program=${program}&n=2&k=2`);
    await visit.page.focus("#code-line-forward");
    for (let left = await visit.page.$eval("#code-steps", ({ max }) => max); left > 0; left--) {
      await visit.press("ArrowRight");
      assert.match(await visit.text("#code-note"), /^[^{}]{20,}$/);
    }
    for (const colour of [COLOURS.red, COLOURS.blue])
      assert.deepEqual(await visit.patches("#code-picture", colour), []);
    assert.match(await visit.text("#code-printed"), /^(2 )?1$/);
  }
});

test("it plays to the end, and the recursion shows its + k", async () => {
  const visit = await site.open("view=code&program=recursion&n=5&k=3");
  await visit.click("#code-show-ones");
  await visit.click("#code-line-back");
  await visit.click("#code-line-back");
  await visit.click("#code-play");
  await visit.until(() => document.querySelector("#code-printed").textContent === "4");
  await visit.until(() => !document.querySelector("#code-play").textContent.includes("Pause"));
  await visit.click("#code-show-shift");
  assert.match(await visit.text("#code-note"), /\(0 \+ 3\) % 5 = 3/);
});

test("a large circle is traced smaller, and costed as it is", async () => {
  const visit = await site.open("view=code&n=10^6");
  assert.match(await visit.text("#code-caveats"), /10 people/);
  assert.deepEqual(await visit.texts("#code-cost-card td"), [
    "≈ 3.0 × 10¹¹too slow",
    "3,000,000",
    "2,999,997",
    "1,000,000may overflow the stack",
    "999,999",
  ]);
});

test("each sample gets its verdict, and each other game is one press away", async () => {
  const visit = await site.open("view=code");
  const rows = readFileSync("tests/data/program-outputs.jsonl", "utf8").trim().split("\n");
  const others = ["3 6 9 2 7 1 8 5 4 10", "9 6 3 10 5 1 4 7 2 8"].map((text, index) => {
    return { n: 10, k: 3, text, verdict: "explained", firstWrong: [9, 1][index] };
  });
  for (const row of [...rows.map((line) => JSON.parse(line)), ...others]) {
    await visit.go(`view=code&n=${row.n}&k=${row.k}`);
    await paste(visit, row.text);
    const wanted = row.mayBeUnread ? "unread" : `${row.verdict} ${row.firstWrong ?? ""}`.trim();
    assert.equal(await verdictOf(visit), wanted, row.text);
    if (!(await visit.page.$("#code-adopt"))) continue;
    await visit.click("#code-adopt");
    assert.equal(await verdictOf(visit), "right", row.text);
  }
});

test("pasted text stays text, stays out of the address and storage, and has a limit", async () => {
  const visit = await site.open("view=code&n=7");
  await paste(visit, "<b id=pasted>secret</b> 3 6 2 7 5 1 4");
  assert.equal(await verdictOf(visit), "right");
  assert.equal(await visit.page.$("#pasted"), null);
  const kept = await visit.page.evaluate(() =>
    JSON.stringify([location.href, localStorage, sessionStorage]),
  );
  assert.doesNotMatch(kept, /secret/);
  await paste(visit, "1".repeat(200_001));
  assert.match(await visit.text("#code-verdict"), /more than 200,000 characters/);
  assert.equal((await visit.value("#code-output")).length, 200_001);
});

test("each kind of verdict is accessible and fits a phone", async () => {
  const visit = await site.open("view=code&n=7&lang=fr", { viewport: { width: 360, height: 740 } });
  await visit.page.evaluate(axe.source);
  for (const text of ["3 6 2 7 5 1 4", "3 0 5 4 6 2 1", "3 6 2 7 1 5 4 9", "7", "9 2\n3"]) {
    await paste(visit, text);
    const faults = await visit.page.$eval("#code-check-card", async (card) => [
      ...(await window.axe.run(card)).violations.map(({ id }) => id),
      ...(card.scrollWidth > card.clientWidth + 1 ? ["too wide"] : []),
    ]);
    assert.deepEqual(faults, [], text);
  }
});

for (const [width, height] of [
  [390, 844],
  [844, 390],
  [1024, 768],
]) {
  test(`at ${width} × ${height} the line, the picture and the buttons are in view together`, async () => {
    const viewport = { width, height, hasTouch: true };
    const visit = await site.open("view=code&program=ring&code=java", { viewport, ...STILL });
    await visit.click("#code-turn-forward");
    await visit.click("#code-turn-forward");
    assert.deepEqual(await visit.outOfSight(...BENCH), []);
  });
}
