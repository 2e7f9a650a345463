// Seeded random use. SOAK_ACTIONS sets the length, and SOAK_SEED the seed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { playGame } from "../support/game-oracle.js";
import { knuth, randomSource } from "../support/oracle.js";
import { useSite } from "../support/page.js";

const ACTIONS = Number(process.env.SOAK_ACTIONS ?? 250);
const MEGABYTE = 2 ** 20;
const random = randomSource(process.env.SOAK_SEED ?? 1);
const pick = (choices) => choices[random(choices.length)];

const site = useSite();

const KEYS =
  "Tab Tab Enter Space Escape Home End PageUp PageDown ArrowLeft ArrowRight ArrowUp ArrowDown + - 0 Backspace".split(
    " ",
  );
const ADDRESS_KEYS =
  "k n from to step circle start firstOut remain m seat last nth guess upto shown rows columns index terms hop beat compare width height left bottom across up link counts grow held lives rhyme keep least names votes lesson lesson follow level set".split(
    " ",
  );
const FLAGS =
  "tools tools reverse zero skip predict explain values key flag ours projector cards saving embed".split(
    " ",
  );
const ODD_TEXTS = [
  "",
  "0",
  "-1",
  "2,5",
  "1.000",
  "9^9^9",
  "<b>",
  "%",
  "٤١",
  "10^19",
  "1e3",
  "2^64-1",
];
const LARGE = [
  "10000",
  "10001",
  "123456789",
  "100000000000000040",
  "1000000000000000000",
  `1${"0".repeat(29)}`,
];
/** These leave the page, wait for a person, or take minutes. */
const LEFT_OUT =
  "a[href^=http], [id*=gif], [id^=print-notes], #download-offline, #print, #print-laps, #run-full, #run-sample, #ask-save";

const GAMES =
  "counts=3,-3 counts=primes counts=opposite grow=2 held=3,-1,7 lives=3 rhyme=a%20b%20c%20d".split(
    " ",
  );

const CLASSES = [
  "Ann\nBo\nCy\nDi\nAnn",
  "Nom;Prénom\nRoy;Zoé\nPetit;Léo\nDurand;Inès",
  "王芳、李伟、张敏",
];

function numberFor(key) {
  if (key === "names" && random(2)) return pick(CLASSES);
  if (key === "lesson") return String(1 + random(10));
  if (random(7) === 0) return pick(ODD_TEXTS);
  if (["counts", "held"].includes(key))
    return Array.from({ length: 1 + random(4) }, () => (1 + random(9)) * pick([1, -1])).join();
  if (["n", "from", "to"].includes(key) && random(3) === 0) return pick(LARGE);
  return String(1 + random(pick([5, 12, 60, 300])));
}

function randomAddress() {
  const numbers = Array.from({ length: random(6) }, () => pick(["k", "n", pick(ADDRESS_KEYS)])).map(
    (key) => `${key}=${numberFor(key).replaceAll("\n", "%0A")}`,
  );
  const flags = Array.from({ length: random(3) }, () => `${pick(FLAGS)}=1`);
  if (random(3) === 0) flags.push(pick(GAMES));
  const view = pick([
    "explore",
    "explore",
    "explore",
    "atlas",
    "fixed-points",
    "algorithms",
    "theory",
    "worksheet",
    "challenge",
    "code",
    "teach",
  ]);
  return [
    ...numbers,
    ...flags,
    `view=${view}`,
    `proof=${pick(["step", "climb", "hop", "laps", "binary", "halve"])}`,
    `scale=${pick(["linear", "log", "ratio"])}`,
    `lang=${pick(["", "", "es", "fr", "zh"])}`,
  ].join("&");
}

/** Scrolls to a random control, and gives its key and two random spots in it. */
function target({ page }, selector) {
  return page.evaluate(
    (wanted, leftOut, choice, shares) => {
      const shown = [...document.querySelectorAll(wanted)].filter(
        (element) => element.checkVisibility() && !element.matches(leftOut),
      );
      const element = shown[choice % shown.length] ?? document.querySelector("h1");
      element.scrollIntoView({ block: "center" });
      const { x, y, width, height } = element.getClientRects()[0];
      return {
        key: element.id.replace("ask-", ""),
        spots: shares.map(([across, down]) => [
          x + (width * across) / 100,
          y + (height * down) / 100,
        ]),
      };
    },
    selector,
    LEFT_OUT,
    random(10_000),
    [0, 1].map(() => [5 + random(90), 5 + random(90)]),
  );
}

async function click(visit) {
  await visit.page.mouse.click(
    ...(await target(visit, pick(["button, summary, canvas, [type=checkbox]", "button, a"])))
      .spots[0],
  );
}

async function drag(visit) {
  const { mouse } = visit.page;
  const { spots } = await target(visit, "#plot, #atlas, [type=range]");
  await mouse.move(...spots[0]);
  await mouse.down();
  await mouse.move(...spots[1], { steps: 3 });
  await mouse.up();
}

async function wheel(visit) {
  await visit.page.mouse.move(...(await target(visit, "#plot, #atlas")).spots[0]);
  await visit.page.mouse.wheel({ deltaY: random(800) - 400 });
}

async function type(visit) {
  const { key, spots } = await target(visit, "input:not([type]), #names");
  await visit.page.mouse.click(...spots[0]);
  await visit.page.evaluate(() => document.activeElement.select?.());
  await visit.page.keyboard.sendCharacter(numberFor(key));
  await visit.page.keyboard.press(pick(["Enter", "Tab"]));
}

/** A game, an example, a language or a scale. */
const choose = ({ page }) =>
  page.evaluate(
    (which, choice) => {
      const menus = [...document.querySelectorAll("select")].filter((it) => it.checkVisibility());
      const menu = menus[which % menus.length];
      if (!menu) return;
      menu.selectedIndex = choice % menu.length;
      menu.dispatchEvent(new Event("change", { bubbles: true }));
    },
    random(10_000),
    random(10_000),
  );

const press = ({ page }) => page.keyboard.press(pick(KEYS));
const resize = ({ page }) =>
  page.setViewport({
    width: 320 + random(1400),
    height: 400 + random(600),
    deviceScaleFactor: pick([1, 1, 2]),
  });
const editAddress = ({ page }) => page.evaluate((hash) => (location.hash = hash), randomAddress());
const ALL_ACTIONS = [
  click,
  click,
  click,
  click,
  press,
  press,
  press,
  drag,
  drag,
  wheel,
  choose,
  type,
  type,
  resize,
  editAddress,
  editAddress,
];

function prepare(leftOut) {
  // A stray click or key must not download, print, leave, or start minutes of work.
  HTMLAnchorElement.prototype.click = () => {};
  for (const type of ["click", "beforeinput"]) {
    addEventListener(
      type,
      (event) => event.target.closest(leftOut) && (event.preventDefault(), event.stopPropagation()),
      true,
    );
  }
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = async (...inputs) => {
    const result = await instantiateStreaming(...inputs);
    window.wasmMemory = result.instance.exports.memory;
    return result;
  };
}

const GAME_KEYS = ["counts", "grow", "held", "lives", "rhyme", "cards"];

/** The same for another game, which is played out, if its address has only plain numbers. */
function checkGame(answer, n, k, keys, address) {
  const texts = ["counts", "grow", "held", "lives", "start", "firstOut"].map((key) =>
    keys.get(key),
  );
  const isPlain = (text) => !text || /^(primes|opposite|-?[1-9]\d*(,-?[1-9]\d*)*)$/.test(text);
  if (n > 300 || !texts.every(isPlain)) return false;
  const [counts, grow, held, lives, start, firstOut] = texts.map((text) =>
    /\d/.test(text) ? text.split(",").map(Number) : (text ?? undefined),
  );
  const first = keys.has("zero") ? 0 : 1;
  const seat = (label) => label && label[0] + 1 - first;
  const game = {
    counts: counts ?? k,
    grow: grow?.[0],
    held: held && Array.from({ length: n }, (_, index) => held[index % held.length]),
    lives: lives?.[0],
  };
  const rules = { start: seat(start), firstOut: seat(firstOut), reverse: keys.has("reverse") };
  assert.equal(Number(answer), playGame(n, game, rules).at(-1) - 1 + first, address);
  return true;
}

function houseInWords(rule) {
  const [, seat, role] = rule.match(/eat (\d+) (says|leaves)/) ?? [];
  assert.ok(seat || rule.startsWith("Nobody leaves"), rule);
  return {
    seat,
    leavesFirst: role === "leaves",
    isFromZero: rule.includes("numbered from 0"),
    isReversed: rule.includes("anticlockwise"),
  };
}

const houseInKeys = (keys) => ({
  seat: keys.get("firstOut") ?? keys.get("start") ?? (keys.has("zero") ? "0" : "1"),
  leavesFirst: keys.has("firstOut"),
  isFromZero: keys.has("zero"),
  isReversed: keys.has("reverse"),
});

/** The answer must be true for the n, k and rules that the page states. Returns whether there was one. */
async function checkAnswer(visit) {
  // Reading in the same task as the check leaves no room for another frame.
  const reading = await visit.until(() => {
    const element = (id) => document.getElementById(id);
    return (
      document.documentElement.dataset.state === "ready" && {
        answer: element("survivor").dataset.value,
        stated: ["n", "k"].map((key) =>
          element(`${key}-slider`).ariaValueText.replace(/[,.\s]/g, ""),
        ),
        rule: element("rule").textContent.replaceAll(",", ""),
        language: document.documentElement.lang,
        address: document.querySelector("a[data-view]").hash,
        mayBeAbsent: Boolean(
          element("alert").textContent ||
          element("answer-work").textContent ||
          document.querySelector("[data-predict]"),
        ),
      }
    );
  });
  const { answer, stated, rule, language, address, mayBeAbsent } = await reading.jsonValue();
  await reading.dispose();
  if (answer === undefined) return assert.ok(mayBeAbsent, visit.page.url());
  const [n, k] = stated.map(
    (text) =>
      ({ "10^19": 10n ** 19n, "2^64-1": 2n ** 64n - 1n })[text] ??
      (/^\d+$/.test(text) && BigInt(text)),
  );
  if (!n || k > 20_000n) return false;
  const keys = new URLSearchParams(address.slice(1));
  if (GAME_KEYS.some((key) => keys.has(key))) return checkGame(answer, Number(n), k, keys, address);
  const house = language === "en" ? houseInWords(rule) : houseInKeys(keys);
  if (!/^\d+$/.test(house.seat)) return false;
  const first = house.isFromZero ? 0n : 1n;
  const moves = knuth(n, k) - (house.leavesFirst ? k : 1n);
  const place = BigInt(house.seat) - first + (house.isReversed ? -moves : moves);
  assert.equal(BigInt(answer), (((place % n) + n) % n) + first, visit.page.url());
  return true;
}

async function memory(visit) {
  await visit.go("n=41&tools=");
  const session = await visit.page.createCDPSession();
  await session.send("HeapProfiler.collectGarbage");
  const { JSHeapUsedSize, Nodes } = await visit.page.metrics();
  const wasm = await visit.page.evaluate(() => window.wasmMemory.buffer.byteLength);
  return {
    heap: JSHeapUsedSize / MEGABYTE,
    wasm: wasm / MEGABYTE,
    nodes: Nodes,
    workers: visit.page.workers().length,
  };
}

test(`${ACTIONS} random actions`, async (context) => {
  const visit = await site.open("", { prepare: `(${prepare})(${JSON.stringify(LEFT_OUT)})` });
  let [warm, checked] = [undefined, 0];
  for (let done = 1; done <= ACTIONS; done++) {
    await pick(ALL_ACTIONS)(visit);
    if (done % 4 === 0 && (await checkAnswer(visit))) checked += 1;
    if (done === Math.floor(ACTIONS / 3)) warm = await memory(visit);
  }
  const end = await memory(visit);
  context.diagnostic(JSON.stringify({ checked, warm, end }));
  assert.ok(checked > ACTIONS / 12);
  assert.ok(
    end.heap < warm.heap + 3 &&
      end.wasm < warm.wasm + 8 &&
      end.nodes < warm.nodes + 8000 &&
      end.workers <= 4,
  );
});
