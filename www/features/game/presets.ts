// The games of the menu: the example that each opens with, and the boxes that it has.

import type { Kind } from "#state/game.ts";
import type { Key, Texts } from "#state/keys.ts";

export const PRESETS: Record<Kind, { example: Partial<Texts> & { n: string }; boxes: Key[] }> = {
  standard: { example: { n: "41", k: "3" }, boxes: [] },
  rhyme: { example: { n: "8" }, boxes: ["rhyme", "lives"] },
  cards: { example: { n: "7", k: "2", cards: "1" }, boxes: [] },
  lives: { example: { n: "6", k: "2", lives: "2" }, boxes: ["lives"] },
  list: { example: { n: "8", counts: "3,-3" }, boxes: ["counts", "lives"] },
  grow: { example: { n: "5", k: "2", grow: "1" }, boxes: ["grow", "lives"] },
  primes: { example: { n: "6", counts: "primes" }, boxes: ["lives"] },
  held: { example: { n: "7", k: "20", held: "3,1,7,2,4,8,4" }, boxes: ["held", "lives"] },
  opposite: { example: { n: "5", counts: "opposite" }, boxes: [] },
};
