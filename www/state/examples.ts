// The examples of the menu. The plot credits one that is a figure of the paper.
import { computed } from "@preact/signals";
import { defaults, GAME_KEYS, RULE_KEYS, type Key, type Texts } from "./keys.ts";
import { typed } from "./store.ts";

export interface Example {
  /** The catalogue's message `preset-NAME` names it. */
  name: string;
  texts: Partial<Texts>;
  figure?: string;
}

const example = (name: string, texts: Partial<Texts>, figure?: string): Example => ({
  name,
  texts: { ...defaults("scale", "compare", "from", ...RULE_KEYS, ...GAME_KEYS), ...texts },
  figure,
});

export const EXAMPLES = [
  example("josephus", { k: "3", n: "41", to: "60" }),
  example("two", { k: "2", n: "13", to: "64" }),
  example("hundred", { k: "2", n: "100", to: "128" }),
  example("figure-1a", { k: "3", n: "46", to: "240" }, "1a"),
  example("figure-1b", { k: "10", n: "41", to: "480" }, "1b"),
];

export const shownExample = computed(() =>
  EXAMPLES.find(({ texts }) =>
    Object.entries(texts).every(([key, text]) => typed.value[key as Key] === text),
  ),
);
