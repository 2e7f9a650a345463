// The other games: each published example is set up by clicking, played, and reopened from its link.
import assert from "node:assert/strict";
import { test } from "node:test";
import { playGame } from "../support/game-oracle.js";
import { COLOURS, useSite } from "../support/page.js";
import { classOf, recordCircleText } from "../support/pupils.js";

const site = useSite();

async function choose(visit, game) {
  if (!(await visit.isShown("#tools"))) await visit.click("#tools-toggle");
  await visit.page.select("#game", game);
  await visit.ready();
}

async function playOut(visit) {
  await visit.page.select("#speed", "16");
  await visit.page.click("#play");
  await visit.until(() => document.getElementById("play").textContent.includes("Again"));
  await visit.ready();
}

const wholeOrder = async (visit) => (await visit.text("#order")).replaceAll(",", "");

async function reopened(visit) {
  await visit.tools();
  return site.open(new URL(await visit.copied("#copy-link")).hash.slice(1));
}

const written = (visit) => visit.page.evaluate(() => window.written.map(({ text }) => text));
const plain = (text) => text.replace(/[\u2068\u2069]/g, "");

const EXAMPLES = [
  ["list", {}, "3 8 4 7 5 6 1 2", /counts are 3, −3, over and over/],
  ["list", { "#counts": "2, 1", "#n": "14" }, "2 3 5 6 8 9 11 12 14 1 7 10 4 13", /2, 1, over/],
  ["grow", {}, "2 5 1 3 4", /counts are 2, 3, 4, and so on/],
  ["primes", {}, "2 5 6 1 3 4", /the primes/],
  ["held", {}, "6 1 4 7 2 3 5", /hold 3, 1, 7, 2, 4, 8, 4\. The first count is 20/],
  ["opposite", {}, "3 5 1 4 2", /the person opposite/],
  ["lives", {}, "2 4 6 3 1 5", /always 2\. The seat reached loses one of 2 lives/],
  ["cards", {}, "1 3 5 7 4 2 6", /Deal the top card, move 1 to the bottom/],
];

for (const [game, boxes, order, rule] of EXAMPLES) {
  test(`${game} plays to ${order}, and reopens from its link`, async () => {
    const visit = await site.open();
    await choose(visit, game);
    for (const [box, text] of Object.entries(boxes)) await visit.type(box, text);
    await playOut(visit);
    for (const shown of [visit, await reopened(visit)]) {
      assert.equal(await shown.alert(), "");
      assert.equal(await wholeOrder(shown), order);
      assert.equal(await shown.answer(), order.split(" ").at(-1));
      assert.match(await shown.text("#rule"), rule);
      assert.equal(await shown.value("#game"), game);
      assert.equal(await shown.text("#game-name"), await shown.text("#game :checked"));
    }
  });
}

test("only the chosen game's boxes are on show, and a look at another game loses nothing", async () => {
  const visit = await site.open();
  const onShow = () =>
    visit.page.$$eval("#k, #game-tools input", (boxes) =>
      boxes.filter((box) => box.checkVisibility()).map((box) => box.id),
    );
  await choose(visit, "list");
  assert.deepEqual(await onShow(), ["counts", "lives"]);
  await visit.type("#counts", "4 -1 2");
  await choose(visit, "opposite");
  assert.deepEqual(await onShow(), []);
  await choose(visit, "held");
  assert.deepEqual(await onShow(), ["k", "held", "lives"]);
  await visit.type("#held", "2, -5, 1");
  assert.equal(await visit.value("#n"), "3");
  await choose(visit, "list");
  assert.equal(await visit.value("#counts"), "4 -1 2");
  await visit.type("#n", "41");
  await choose(visit, "standard");
  assert.deepEqual([await onShow(), await visit.answer()], [["k"], "31"]);
  assert.equal(await visit.isShown("#game-line"), false);
});

test("the pointer says every word of the class's rhyme", async () => {
  const visit = await site.open(classOf(3), { prepare: recordCircleText });
  await choose(visit, "rhyme");
  const words =
    "One potato two potato three potato four five potato six potato seven potato <b>more";
  await visit.type("#rhyme", `${words.replace("four", "– four,")}.`);
  assert.deepEqual([await visit.value("#n"), await visit.value("#k")], ["3", "14"]);
  assert.deepEqual(await visit.texts("#rhyme-beats li"), words.split(" "));
  assert.equal(await visit.answer(), String(playGame(3, { counts: 14 }).at(-1)));
  await visit.page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.said = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      if (text.startsWith("“") && window.said.at(-1) !== text) window.said.push(text);
      fillText.call(this, text, ...rest);
    };
  });
  await visit.click("#step-forward");
  const said = await visit.page.evaluate(() => window.said);
  assert.equal(plain(said.join(" ")).replace(/[“”]/g, ""), words);
  assert.match(await (await reopened(visit)).text("#rule"), /One potato two potato…”.* 14\./);
});

test("the circle shows the count, the numbers held and the lives left", async () => {
  const visit = await site.open("k=20&n=4&held=3,-11,7,12&step=1", { prepare: recordCircleText });
  for (const text of ["−11", "12", "count to 12"])
    assert.ok((await written(visit)).includes(text), text);
  await visit.go("n=8&counts=3,-3&step=1");
  assert.match(await visit.text("#circle-text"), /Seat 2 starts a count to 3, anticlockwise/);
  await visit.go("k=2&n=3&lives=9&step=4");
  const lives = (await written(visit)).filter((text) => /^[789]$/.test(text));
  assert.deepEqual(lives, ["8", "7", "8"]);
  assert.match(await visit.text("#circle-text"), /Seat 2 lost a life, and has 7 left/);
});

test("the card trick gives its stack, and predict mode keeps it face down", async () => {
  const visit = await site.open();
  await choose(visit, "cards");
  assert.equal((await visit.texts("#stack li")).join(" "), "1 6 2 5 3 7 4");
  assert.equal((await (await reopened(visit)).texts("#stack li")).join(" "), "1 6 2 5 3 7 4");
  await visit.go("k=2&n=7&firstOut=1&cards=1&predict=1&step=2");
  assert.equal((await visit.texts("#stack li")).join(" "), "1 ? 2 ? ? ? ?");
  await visit.go("k=2&n=7&firstOut=1&cards=1&view=worksheet&key=1");
  assert.match(await visit.text("#sheet-key"), /n = 7: 1, 6, 2, 5, 3, 7, 4/);
});

/** Seat 1 is at the top of the circle, and the others follow clockwise. */
async function clickSeat(visit, seat, size) {
  const { x, y, width, height } = await visit.box("#circle");
  const [angle, reach] = [(2 * Math.PI * (seat - 1)) / size, 0.4 * Math.min(width, height)];
  await visit.page.mouse.click(
    x + width / 2 + reach * Math.sin(angle),
    y + height / 2 - reach * Math.cos(angle),
  );
  await visit.ready();
}

async function pick(size, seats, boxes = {}) {
  const visit = await site.open();
  await visit.type("#n", String(size));
  await visit.tools();
  await visit.click("#pick-seats");
  for (const [box, text] of Object.entries(boxes)) await visit.type(box, text);
  for (const seat of seats) await clickSeat(visit, seat, size);
  return visit;
}

async function playSaved(visit, button) {
  await visit.page.select("#speed", "16");
  await visit.page.click(button);
  await visit.until(() => document.getElementById("play").textContent.includes("Again"));
  await visit.ready();
}

test("seats picked on the circle get their least k, and are the ones that remain", async () => {
  const visit = await pick(8, [4, 1, 6, 2, 3, 6]);
  assert.match(await visit.text("#saving-step"), /saves seats 1, 2, 3 and 4 is 30\./);
  await playSaved(visit, "#use-saving-step");
  const order = (await visit.text("#order")).split(", ");
  assert.deepEqual(order.slice(0, 4).sort(), ["5", "6", "7", "8"]);
  assert.match(await (await reopened(visit)).text("#saving-step"), /and 4 is 30\./);

  const fromTwo = await pick(10, [10], { "#least": "2" });
  assert.match(await (await reopened(fromTwo)).text("#saving-step"), /from 2 on .* 10 is 12\./);
  const none = await pick(9, [1, 2, 5, 8, 9]);
  assert.match(await (await reopened(none)).text("#saving-step"), /^No k saves just those seats/);
  assert.equal(await none.isShown("#use-saving-step"), false);
});

test("the start that saves a seat is found in any game", async () => {
  const visit = await pick(13, [1], { "#k": "13" });
  assert.match(await (await reopened(visit)).text("#saving-start"), /start at seat 7\./);
  await visit.page.bringToFront();
  await playSaved(visit, "#use-saving-start");
  assert.match(await visit.text("#circle-text"), /Seat 1 is the last one left/);

  const games = {
    "counts=3,-3&lives=2": { counts: [3, -3], lives: 2 },
    "k=20&held=3,1,7,2,4,8,4": { counts: 20, held: [3, 1, 7, 2, 4, 8, 4] },
  };
  for (const [keys, game] of Object.entries(games)) {
    for (let seat = 1; seat <= 7; seat++) {
      await visit.go(`n=7&${keys}&reverse=1&saving=1&keep=${seat}`);
      const start = [1, 2, 3, 4, 5, 6, 7].find(
        (start) => playGame(7, game, { start, reverse: true }).at(-1) === seat,
      );
      const expected = start ? `start at seat ${start}.` : "is not last.";
      assert.ok((await visit.text("#saving-start")).endsWith(expected), `${keys} ${seat}`);
      assert.match(await visit.text("#saving-step"), /only for the standard game/);
    }
  }
});

test("questions, guesses, the worksheet and the order's CSV follow the game", async () => {
  const game = { counts: [3, -4], lives: 2 };
  const keys = "n=9&counts=3,-4&lives=2";
  const order = playGame(9, game, { firstOut: 4, reverse: true });
  const visit = await site.open(`${keys}&firstOut=4&reverse=1&tools=1&m=2&seat=5&last=2&nth=2`);
  await visit.tools();
  assert.equal(await visit.text("#reply-m"), `Seat ${order[1]}`);
  assert.equal(await visit.text("#reply-seat .number"), String(order.indexOf(5) + 1));
  assert.deepEqual(await visit.texts("#reply-last .number"), order.slice(7).map(String));
  assert.match(await visit.text("#reply-nth"), /only for the standard game/);
  const csv = await visit.download("#export-order");
  assert.doesNotMatch(csv.name, /k3/);
  assert.deepEqual(
    csv.text.trim().split("\r\n").slice(1),
    order.map((seat, index) => `${index + 1},${seat}`),
  );

  const lasts = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => playGame(n, game).at(-1)).join("");
  const first = playGame(9, game)[0];
  await visit.go(`${keys}&predict=1&guess=${first}&step=99&upto=8&shown=1,2,3,4,5,6,7,8&explain=1`);
  assert.match(await visit.text("#guess-result"), /left 1st of 9/);
  assert.equal(await visit.text("#results tbody"), `last${lasts}`);
  assert.match(await visit.text("#explanation"), /belongs to the standard game/);
  await visit.go(`${keys}&view=worksheet&key=1`);
  assert.equal(await visit.text("#sheet-key tbody"), `last${lasts}`);
  assert.match(await visit.text("#sheet"), /counts are 3, −4/);
});

test("the plot follows the game to n = 2,000, with red fixed points and nothing blue", async () => {
  const visit = await site.open("k=2&grow=1&n=5&to=2000&values=1");
  const isFixed = (n) => {
    // Euler's recurrence, from the last turn back to the first.
    let place = 0;
    for (let size = 2; size <= n; size++) place = (place + 2 + n - size) % size;
    return place + 1 === n;
  };
  const fixed = Array.from({ length: 2000 }, (_, index) => index + 1).filter(isFixed);
  assert.ok((await visit.text("#plot-text")).endsWith(`in view: ${fixed.join("; ")}.`));
  assert.ok((await visit.patches("#plot", COLOURS.red)).length > 0);
  assert.deepEqual(await visit.patches("#plot", COLOURS.blue), []);
  assert.equal((await visit.texts("#values tbody tr"))[4], "54ordinary");
  assert.equal(await visit.isShown("#next-extremal"), false);
  await visit.click("#next-fixed");
  assert.equal(
    Number(await visit.value("#n")),
    fixed.find((n) => n > 5),
  );
  await visit.tools();
  const rows = (await visit.download("#export-values")).text.trim().split("\r\n");
  assert.deepEqual([rows[0], rows[5], rows.length], ["n,L(n),fixed", "5,4,0", 2001]);
  await visit.go("counts=primes&from=9999&to=10^6");
  assert.match(await visit.text("#plot-note"), /stops at n = 10,000/);
});

test("a view that is only about the standard game says so", async () => {
  const visit = await site.open();
  for (const view of ["fixed-points", "algorithms", "theory", "atlas"]) {
    await visit.go(`n=6&k=2&lives=2&view=${view}`);
    assert.ok(await visit.isShown("#papers-game-note"), view);
    assert.equal(await visit.answer(), "5");
  }
  await visit.go("lesson=3&lives=2");
  assert.match(await visit.text("#lesson-class"), /about the standard game/);
  await visit.go("n=7&k=2&lives=2&compare=3,4");
  assert.match(await visit.text("#plot-note"), /Comparing .* only for the standard game/);
  assert.match(await visit.text("#plot-text"), /^L\(n\)[^J]*$/);
  await visit.click("#why");
  assert.match(await visit.text("#reason"), /(paper’s|standard) game/);
  assert.equal(await visit.text("#reason-sum"), "");
  const leavers = await visit.texts("#laps-table td:nth-child(4)");
  assert.deepEqual(leavers.join().match(/\d/g).map(Number), playGame(7, { counts: 2, lives: 2 }));
  await visit.click("#use-papers-game");
  assert.deepEqual([await visit.answer(), await visit.isShown("#papers-game-note")], ["7", false]);
});

test("a game that cannot be played is refused with its cause, and its text is kept", async () => {
  const visit = await site.open("n=8&counts=3,-3&tools=1");
  await visit.type("#counts", "3, 0");
  assert.match(await visit.alert(), /count of 0 reaches nobody/);
  assert.deepEqual([await visit.value("#counts"), await visit.answer()], ["3, 0", "2"]);
  const refused = {
    "counts=-10^19": /from −10\^18 to 10\^18/,
    "counts=opposite&lives=2": /“counts” and “lives” cannot be combined/,
    "grow=1&held=1,2": /“grow” and “held” cannot be combined/,
    "k=10&grow=-2": /would be 0 in turn 6/,
    "held=1,2&lives=2&firstOut=1": /first seat out cannot be chosen/,
    "rhyme=...": /no word to say/,
    "lives=21": /at most 20/,
    "counts=primes&n=10^8": /played out, so n must be at most 10,000,000/,
    "n=5&saving=1&keep=6": /Seat 6 is not in the circle/,
  };
  for (const [keys, cause] of Object.entries(refused)) {
    await visit.go(keys);
    assert.match(await visit.alert(), cause, keys);
  }
});

test("the examples lead to the games, and a game adds only its Change button to the first screen", async () => {
  const visit = await site.open();
  const controls = () =>
    visit.page.$$eval(
      ":is(a, button, input, select, summary):not(#change-game)",
      (all) => all.filter((control) => control.checkVisibility()).length,
    );
  const standard = await controls();
  await visit.example("games");
  await visit.until(() => document.activeElement.id === "game");
  for (const game of ["rhyme", "cards", "lives", "list", "grow", "primes", "held", "opposite"]) {
    await choose(visit, game);
    await visit.click("#tools-close");
    assert.ok(await visit.isShown("#game-name"), game);
    assert.ok((await controls()) <= standard, game);
  }
  await visit.example("josephus");
  assert.deepEqual([await visit.answer(), await visit.isShown("#game-line")], ["31", false]);
});
