// The other games' speed and memory, through the public JavaScript API.
import { leastStepSaving, play } from "../pkg/node.js";
import { fenwickGame, plainSavingSearch } from "./baselines.js";
import { MEGABYTE, peakMemory } from "./memory.js";
import { compare, figure, report } from "./report.js";
import { bestTimes } from "./timing.js";

let seed = 1;

/**
 * Seeded counts of either sign, up to 10^6 in size.
 * @param {number} length
 */
const randomCounts = (length) =>
  Int32Array.from({ length }, () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return (1 + ((seed >> 1) % 1e6)) * (seed & 1 ? 1 : -1);
  });

const [counts, first] = [randomCounts(100), Int32Array.of(20)];
const held = randomCounts(1e6);
const heldInArray = Array.from(held);

const list = (n = 1e6) => play(n, { counts });
compare("play, n = 10^6, a list / Fenwick tree", list, () => fenwickGame(1e6, counts), 2, 4);
for (const [form, given] of Object.entries({ typed: held, plain: heldInArray })) {
  compare(
    `play, n = 10^6, held, ${form} array / Fenwick tree`,
    () => play(1e6, { counts: 20, held: given }),
    () => fenwickGame(1e6, first, held),
    2,
    4,
  );
}

const [short, long] = bestTimes([() => list(1e5), list]);
const times = `${figure(long / short)}× (${figure(short)} ms, ${figure(long)} ms)`;
report("play, a list, 10^5 to 10^6 seats: time", times, "at most 20×", long <= 20 * short);

const firstHalf = Array.from({ length: 13 }, (_, index) => index + 1);
compare(
  "leastStepSaving(26, 1 to 13) / plain search",
  () => Number(leastStepSaving(26, firstHalf)),
  () => plainSavingSearch(26, 13),
  1.5,
  1.5,
);

// Held numbers with lives need the most memory of any game.
const heaviest = { counts: 20, held: randomCounts(1e7), lives: 2 };
const memory = (await peakMemory((engine) => engine.deck(1e7, heaviest))) + 4e7 / MEGABYTE;
report(
  "deck, n = 10^7, held, lives: memory with the result",
  `${figure(memory)} MB`,
  "at most 256 MB",
  memory <= 256,
);
