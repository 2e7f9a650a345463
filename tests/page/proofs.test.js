// Why: the six proofs, the sum that they end in, the laps table and the formulas.
import assert from "node:assert/strict";
import { test } from "node:test";
import { knuth, play } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();
const PROOFS = ["step", "climb", "hop", "laps", "binary", "halve"];
const STILL = { media: { "prefers-reduced-motion": "reduce" } };

/** Every beat's sentence and picture, from here to the end. */
async function readThrough(visit, press = () => visit.click("#proof-next")) {
  const beats = [];
  for (;;) {
    beats.push({ text: await visit.text("#proof-text"), picture: await visit.picture("#proof") });
    if (await visit.page.$("#proof-next[aria-disabled=true]")) return beats;
    await press();
  }
}

/** The two sides of a sum such as "31 = 1 + 3 × (41 − 31)". */
function sidesOf(sum) {
  const code = sum
    .replaceAll(",", "")
    .replaceAll("×", "*")
    .replaceAll("−", "-")
    .replaceAll("^", "**");
  return code.split("=").map((side) => new Function(`return ${side.replace(/\d+/g, "$&n")}`)());
}

for (const viewport of [
  { width: 390, height: 844 },
  { width: 844, height: 390 },
]) {
  test(`at ${viewport.width}×${viewport.height}, Why? leads by taps alone to 31's own sum`, async () => {
    const visit = await site.open("", { ...STILL, viewport: { ...viewport, hasTouch: true } });
    await visit.page.tap("#why");
    await visit.frames();
    const beats = await readThrough(visit, async () => {
      for (const part of ["#proof", "#proof-text", "#proof-next"]) {
        const { y, height } = await visit.box(part);
        assert.ok(y >= 0 && y + height <= viewport.height, part);
      }
      await visit.page.tap("#proof-next");
      await visit.ready();
    });
    assert.match(beats.at(-1).text, /31 = 1 \+ 3 × \(41 − 31\)/);
    // Two minutes, at a child's 150 words a minute, with a third of the time left for looking.
    assert.ok(
      beats
        .map(({ text }) => text)
        .join(" ")
        .match(/\w+/g).length < 200,
    );
  });
}

test("each proof steps both ways through different pictures, and a link opens any beat", async () => {
  const visit = await site.open("view=theory", STILL);
  for (const proof of PROOFS) {
    await visit.click(`#proofs [data-proof=${proof}]`);
    const beats = await readThrough(visit);
    assert.ok(
      beats.length >= 7 && new Set(beats.map(({ picture }) => picture)).size === beats.length,
    );
    await visit.click("#proof-back");
    assert.equal(await visit.picture("#proof"), beats.at(-2).picture);
    await visit.page.reload();
    await visit.ready();
    assert.equal(await visit.text("#proof-text[aria-live]"), beats.at(-2).text);
  }
});

test("for k = 2, Why? begins by halving the circle, and leads on to even and odd", async () => {
  const visit = await site.open("n=13&k=2", STILL);
  await visit.click("#why");
  assert.equal(await visit.text("#proofs a:first-child[aria-current]"), "Halve the circle");
  assert.match((await readThrough(visit))[2].text, /whoever starts wins/);
  await visit.click("#proof-onward");
  const sums = (await readThrough(visit)).flatMap(({ text }) => text.match(/2 × .* = \d+/) ?? []);
  const seats = [12, 13, 13].map((n) => BigInt(play(n, 2).at(-1)));
  assert.deepEqual(
    sums.map(sidesOf),
    seats.map((seat) => [seat, seat]),
  );
});

test("the first proof plays the smaller game, and then brings in one thing at a time", async () => {
  const visit = await site.open("view=theory&beat=4", STILL);
  const texts = (await readThrough(visit)).map(({ text }) => text);
  assert.match(
    texts[0],
    new RegExp(`Play that smaller game out: number ${play(40, 3).at(-1)} wins`),
  );
  const firstWith = (pattern) => texts.findIndex((text) => pattern.test(text));
  assert.deepEqual([/moves the winner/, /with one person/, /a dot/].map(firstWith), [1, 2, 4]);
  assert.doesNotMatch(texts.join(), /last seat/);
});

test("each proof ends with a question, which hints at a wrong answer and knows a right one", async () => {
  const visit = await site.open("view=theory", STILL);
  assert.equal(await visit.page.$("#proof-exercise"), null);
  const winner = (n, k) => play(n, k).at(-1);
  for (const [proof, question, answer] of [
    ["step", /with 42 people/, winner(42, 3)],
    ["climb", /wins with 50/, winner(50, 3)],
    // The count next goes round with 70 people.
    ["hop", /starts at 47 people/, 69],
    ["laps", /said 61/, 20],
    ["binary", /with 67 people/, winner(67, 2)],
    ["halve", /twice as many, 82/, winner(82, 2)],
  ]) {
    await visit.go(`view=theory&proof=${proof}&beat=99`);
    assert.match(await visit.text("#proof-exercise:not([data-right]) label"), question);
    await visit.type("#proof-answer", "many");
    assert.match(await visit.text("#proof-verdict"), /^Your answer is not a number/);
    await visit.type("#proof-answer", String(answer + 1));
    assert.match(await visit.text("[data-right=false] #proof-verdict"), /^Not yet/);
    await visit.type("#proof-answer", String(answer));
    assert.match(await visit.text("[data-right=true] #proof-verdict"), /^Yes/);
  }
});

test("on a phone a menu chooses the proof, and the question is on screen either way up", async () => {
  for (const [width, height] of [
    [390, 844],
    [844, 390],
  ]) {
    const viewport = { width, height, hasTouch: true };
    const visit = await site.open("view=theory&beat=99", { ...STILL, viewport });
    assert.deepEqual(await visit.outOfSight("#proof", "#proof-check", "#proof-onward"), []);
    await visit.page.select("#proof-menu", "halve");
    await visit.ready();
    assert.match(await visit.text("#proof-text"), /^Take an even circle: 40/);
  }
});

test("Why? waits until a guess is over, and is not offered in a lesson", async () => {
  const visit = await site.open("n=5&k=2&predict=1&guess=3&step=3", STILL);
  assert.equal(await visit.isShown("#why"), false);
  await visit.go("n=5&k=2&predict=1&guess=3&step=4");
  assert.equal(await visit.isShown("#why"), true);
  await visit.go("n=5&k=2&lesson=1");
  assert.equal(await visit.isShown("#why"), false);
});

test("in forced colours the chosen proof and the steps taken can be told", async () => {
  const visit = await site.open("view=theory&beat=2");
  const session = await visit.page.createCDPSession();
  const features = [{ name: "forced-colors", value: "active" }];
  await session.send("Emulation.setEmulatedMedia", { features });
  const styleOf = (selector, name) =>
    visit.page.$eval(selector, (part, name) => getComputedStyle(part)[name], name);
  assert.notEqual(
    await styleOf("#proofs [aria-current]", "borderWidth"),
    await styleOf("#proofs a:not([aria-current])", "borderWidth"),
  );
  assert.notEqual(
    await styleOf("#proof-beats .seen", "backgroundColor"),
    await styleOf("#proof-beats :not(.seen)", "backgroundColor"),
  );
});

test("a term is named only once its thing has been seen", async () => {
  const visit = await site.open("view=theory", STILL);
  const step = await readThrough(visit);
  await visit.click("#proof-onward");
  assert.deepEqual(await visit.patches("#proof", COLOURS.blue), []);
  const named = [...step, ...(await readThrough(visit))].findIndex(({ text }) =>
    /extremal|fixed/.test(text),
  );
  assert.equal(named, step.length + 4);
  assert.ok((await visit.patches("#proof", COLOURS.red)).length >= 4);
});

test("seats glide, unless motion is reduced, and Play goes on by itself", async () => {
  const framesOfOneStep = async (options) => {
    const visit = await site.open("view=theory&beat=1", options);
    await visit.page.$eval("#proof", (canvas) => {
      window.drawn = 0;
      canvas.getContext("2d").fillRect = () => window.drawn++;
    });
    await visit.click("#proof-next");
    return [await visit.page.evaluate(() => window.drawn), visit];
  };
  assert.equal((await framesOfOneStep(STILL))[0], 1);
  const [count, visit] = await framesOfOneStep({});
  assert.ok(count > 10);
  await visit.page.focus("#proof");
  await visit.press("Space");
  await visit.until(() => location.hash.includes("beat=4"));
  await visit.press("ArrowLeft");
  assert.equal(await visit.text("#proof-play"), "Play");
});

test("the sums are the visitor's own, and true, at any size", async () => {
  const visit = await site.open("", STILL);
  for (const [text, n, k] of [
    ["31", 31n, 3n],
    ["2", 2n, 2n],
    ["5", 5n, 13n],
    ["41", 41n, 10n ** 18n],
    ["9", 9n, 1n],
    ["1000", 1000n, 10n],
    ["10^18", 10n ** 18n, 3n],
  ]) {
    const seat = n > 1000n ? knuth(n, k) : BigInt(play(Number(n), k).at(-1));
    await visit.go(`view=theory&beat=99&n=${text}&k=${k}`);
    assert.deepEqual(sidesOf((await visit.text("#proof-text .as-sum")).slice(0, -1)), [seat, seat]);
    if (k > 1n) assert.deepEqual(sidesOf(await visit.text("#reason-sum")), [seat, seat]);
  }
  await visit.go("view=theory&n=10^25&k=7");
  assert.deepEqual(sidesOf(await visit.text("#reason-sum")), Array(2).fill(knuth(10n ** 25n, 7n)));
  await visit.go("view=theory&n=8&k=5&firstOut=3&reverse=1");
  assert.match(await visit.text("#reason-rules"), new RegExp(`number ${await visit.answer()}\\.`));
});

test("a proof says when it is not drawn for the visitor's numbers, and draws whatever they are", async () => {
  const visit = await site.open("", STILL);
  for (const [fragment, note] of [
    ["proof=step&n=41", /^$/],
    ["proof=step&n=500", /starts with 13 people, and ends with yours/],
    ["proof=step&n=3&k=8", /fewer people than k/],
    ["proof=step&n=1&k=1", /no game to watch/],
    ["proof=climb&n=5&k=7", /through 42 people/],
    ["proof=climb&n=10^18&k=10^6", /^$/],
    ["proof=hop&n=10^100&k=1&reverse=1", /shows 41 people.*counts to 3.*standard rules/],
    ["proof=laps&n=2&k=1000", /fewer people than k/],
    ["proof=laps&n=48&k=1", /^$/],
    ["proof=binary&n=10^18", /only for counting in twos/],
    ["proof=binary&n=2&k=2", /^$/],
    ["proof=halve&n=2&k=2", /^$/],
    ["proof=halve&n=10^18", /only for counting in twos.*starts with 13/],
  ]) {
    await visit.go(`view=theory&${fragment}`);
    assert.match(await visit.text("#proof-note"), note, fragment);
    assert.ok(
      (await readThrough(visit)).every(({ text }) => text.length > 20),
      fragment,
    );
  }
});

test("the laps are a table of every round, which prints alone and exports", async () => {
  const visit = await site.open("view=theory&proof=laps&n=5&k=2&names=Ann,Bo,Cy,Di,=Ed");
  assert.deepEqual((await visit.texts("#laps-table tbody tr > *")).slice(0, 8), [
    ...["1", "1 to 5", "2 (Bo), 4 (Di)", "1, 3, 5"],
    ...["2", "6 to 8", "1 (Ann), 5 (=Ed)", "3"],
  ]);
  assert.match(
    (await visit.download("#export-laps")).text,
    /^\uFEFFlap,number,seat,leaves,name\r\n1,1,1,0,"Ann"\r\n/,
  );
  await visit.go("view=theory&proof=laps&n=100&k=7&start=9&reverse=1");
  const rows = (await visit.download("#export-laps")).text
    .split("\r\n")
    .map((row) => row.split(","));
  assert.deepEqual(
    rows.filter((row) => row[3] === "1").map(([, number, seat]) => [Number(number), Number(seat)]),
    play(100, 7, { start: 9, reverse: true }).map((seat, place) => [7 * (place + 1), seat]),
  );
  await visit.page.emulateMediaType("print");
  assert.deepEqual(
    [await visit.isShown("#laps-table"), await visit.isShown("#proof")],
    [true, false],
  );
  await visit.go("view=theory&proof=laps&n=10000&k=6");
  assert.match(await visit.text("#laps-note"), /at most 50,000/);
});

test("every number in the formulas is true for the visitor's n and k", async () => {
  const visit = await site.open("view=theory");
  await visit.click("#formulas summary");
  for (const [n, k] of [
    [41n, 3n],
    [1n, 2n],
    [5n, 13n],
    [1000n, 10n],
    [10n ** 17n, 1000n],
  ]) {
    const slots = [];
    for (const proof of ["binary", "step", "hop", "laps", "climb"]) {
      await visit.go(`view=theory&proof=${proof}&n=${n}&k=${k}`);
      const factsOf = (all) => all.map((slot) => [slot.dataset.fact, slot.textContent]);
      slots.push(...(await visit.page.$$eval("[data-fact]", factsOf)));
    }
    const fact = Object.fromEntries(
      slots.map(([name, text]) => [name, BigInt(text.replaceAll(",", ""))]),
    );
    assert.deepEqual([fact.n, fact.k, fact.j, fact.j2], [n, k, knuth(n, k), knuth(n, 2n)]);
    for (const name of ["high", "nextHigh", "low", "afterFixed"])
      assert.equal(fact[`${name}J`], knuth(fact[name], k));
    assert.equal(fact.jNext, knuth(n + 1n, k));
    assert.equal(fact.fixed, knuth(fact.fixed, k));
    assert.equal(fact.nextHigh, (k * fact.low - fact.highR - 1n) / fact.q - fact.highC);
    assert.equal(fact.nextLow, (k * fact.low - fact.lowR) / fact.q - fact.lowC + 1n);
    assert.equal(fact.nextLow, fact.nextHigh + 1n);
    assert.equal(fact.j, k * n + 1n - fact.finalD);
    let last = 1n;
    while (last <= fact.q * n) last += (last + k - 2n) / fact.q;
    assert.equal(fact.finalD, last);
    let d = fact.jumpD;
    for (let step = 0; step < fact.jumpT; step++) d += (d + k - 2n) / (k - 1n);
    assert.deepEqual([fact.jumpResult, fact.jumpA * k ** fact.jumpT + fact.jumpMoved], [d, d]);
    assert.ok((await visit.patches("#theory-fixed", COLOURS.red)).length > 0);
  }
  await visit.go("view=theory&proof=laps");
  assert.match(await visit.text("#formulas"), /ends at ([\d,]+), .* − \1 =/);
  for (const proof of PROOFS) {
    await visit.go(`view=theory&proof=${proof}`);
    for (const formula of await visit.texts(".formula"))
      assert.equal(formula.split("(").length, formula.split(")").length, formula);
  }
  await visit.go("view=theory&proof=binary&n=10^17+1&k=1");
  assert.match(await visit.text("#theory-note"), /use n = 41.*use k = 3/);
  assert.equal(await visit.text("#theory-binary"), "101001 → 010011");
});
