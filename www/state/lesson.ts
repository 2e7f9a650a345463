// The lesson's cards, and the scene that each sets. Their words are the catalogue's `lesson-NAME`.

import type { Texts } from "./keys.ts";

export interface Card {
  name: string;
  minutes: number;
  /** What it needs on the screen. */
  parts: ("ballot" | "table" | "reveal" | "plot" | "proof" | "homework")[];
  scene: (pupils: number | undefined) => Partial<Texts>;
}

/** A shorter list is not a class, and the lesson uses its own sizes. */
const LEAST_PUPILS = 4;
const WHOLE_TABLE = Array.from({ length: 16 }, (_, index) => index + 1).join();

export const CARDS: Card[] = [
  {
    name: "act",
    minutes: 6,
    parts: ["ballot"],
    scene: (pupils = 10) => ({ k: "2", n: `${pupils}`, predict: "1" }),
  },
  {
    name: "vote",
    minutes: 5,
    parts: ["ballot"],
    scene: (pupils) => ({ k: "2", n: `${pupils ? pupils - 1 : 13}`, predict: "1" }),
  },
  {
    name: "table",
    minutes: 8,
    parts: ["table", "reveal"],
    scene: () => ({ k: "2", n: "6", predict: "1", shown: "1,2" }),
  },
  {
    name: "pattern",
    minutes: 6,
    parts: ["table", "ballot"],
    // Not a circle that the first two cards have played.
    scene: (pupils) => ({
      k: "2",
      n: pupils === 20 || pupils === 21 ? "18" : "20",
      predict: "1",
      shown: WHOLE_TABLE,
    }),
  },
  {
    name: "step",
    minutes: 5,
    parts: ["proof"],
    scene: (pupils = 13) => ({ k: "2", n: `${pupils}`, view: "theory", proof: "step" }),
  },
  {
    name: "plot",
    minutes: 3,
    parts: ["plot"],
    scene: (pupils = 20) => ({ k: "2", n: `${pupils}`, to: "64" }),
  },
  {
    name: "binary",
    minutes: 3,
    parts: ["proof"],
    scene: (pupils = 13) => ({ k: "2", n: `${pupils}`, view: "theory", proof: "binary" }),
  },
  {
    name: "threes",
    minutes: 4,
    parts: ["ballot"],
    scene: (pupils = 41) => ({ k: "3", n: `${pupils}`, predict: "1" }),
  },
  {
    name: "open",
    minutes: 2,
    parts: ["plot"],
    scene: (pupils = 41) => ({ k: "3", n: `${pupils}` }),
  },
  {
    name: "recap",
    minutes: 3,
    parts: ["homework"],
    scene: (pupils = 13) => ({ k: "2", n: `${pupils}` }),
  },
];

export const pupilsAmong = (nameCount: number) =>
  nameCount >= LEAST_PUPILS ? nameCount : undefined;

/**
 * A short link such as `lesson=3` takes the rest from its card. An address that the page wrote
 * has k, n and the range, and is already complete.
 */
export function withScene(given: Partial<Texts>, nameCount: number): Partial<Texts> {
  const isComplete = [given.k, given.n, given.from, given.to].every(Boolean);
  const card = isComplete ? undefined : CARDS[Number(given.lesson) - 1];
  return { ...card?.scene(pupilsAmong(nameCount)), ...given };
}
