// Every key of the address. Links in the wild rely on these: add keys, and never change a meaning.
// A refusal calls each by the catalogue's message `key-NAME`.
import { countList, counts, growth } from "./game-readers.ts";
import { PROOFS } from "./proofs.ts";
import { rhyme } from "./rhyme.ts";
import { readView } from "./views.ts";
import { CARDS } from "./lesson.ts";
import {
  count,
  flag,
  language,
  listOf,
  long,
  oneOf,
  optional,
  seat,
  integer,
  withRanges,
} from "./readers.ts";
import type { Reader } from "./readers.ts";

const key = <T>(defaultText: string, read: Reader<T>) => ({ defaultText, read });

export const MOST_VOTES = 999;
export const MOST_REMAINING = 100;

export const KEYS = {
  k: key("3", integer(1, "k")),
  n: key("41", long(1)),
  from: key("1", integer(1, "plotN")),
  to: key("240", integer(1, "plotN")),
  view: key("explore", readView),
  step: key("0", count(0, "k")),
  speed: key("1", oneOf("0.25", "0.5", "1", "2", "4", "16")),
  follow: key("", optional(count(0, "circle"))),
  circle: key("41", count(1, "circle")),
  scale: key("linear", oneOf("linear", "log", "ratio")),
  values: key("", flag),
  compare: key("", listOf(integer(1, "plotK"), 3)),

  left: key("1", integer(1, "plotN")),
  bottom: key("1", integer(1, "plotK")),
  across: key("", optional(count(1, "atlasSide"))),
  up: key("", optional(count(1, "atlasSide"))),

  width: key("165", count(60, 400)),
  height: key("100", count(45, 400)),
  flag: key("", flag),
  english: key("", flag),

  start: key("", optional(seat)),
  firstOut: key("", optional(seat)),
  remain: key("1", count(1, MOST_REMAINING)),
  reverse: key("", flag),
  zero: key("", flag),
  skip: key("", flag),

  counts: key("", optional(counts)),
  grow: key("", optional(growth)),
  held: key("", optional(countList)),
  lives: key("", optional(count(1, 20))),
  rhyme: key("", optional(rhyme)),
  cards: key("", flag),

  saving: key("", flag),
  keep: key("", withRanges(count(0, "list"), 10_000)),
  least: key("1", integer(1, "k")),

  m: key("", optional(long(1))),
  seat: key("", optional(long(0))),
  last: key("", optional(count(1, 100))),
  save: key("", optional(long(0))),
  nth: key("", optional(integer(1, "k"))),

  predict: key("", flag),
  guess: key("", optional(count(0, "circle"))),
  votes: key("", listOf(count(0, "circle"), MOST_VOTES - 1)),
  upto: key("16", count(1, 100)),
  shown: key("", listOf(count(1, "circle"), 10_000)),
  explain: key("", flag),
  key: key("", flag),
  lesson: key("", optional(count(1, CARDS.length))),

  proof: key("step", oneOf(...PROOFS)),
  beat: key("0", count(0, "k")),

  level: key("", optional(count(1, 6))),
  set: key("", optional(count(0, 999_999_999))),

  program: key("list", oneOf("list", "queue", "ring", "recursion", "loop")),
  code: key("python", oneOf("python", "java", "cpp", "js")),

  rows: key("7", count(1, 100)),
  columns: key("", listOf(integer(1, "k"), 30)),
  series: key("fixed", oneOf("fixed", "high", "low")),
  index: key("1", integer(1, "k")),
  terms: key("40", count(1, 10_000)),
  link: key("4", count(1, 40)),
  hop: key("", optional(count(0, "k"))),
  ours: key("", flag),

  tools: key("", flag),
  projector: key("", flag),
  embed: key("", flag),
  lang: key("", optional(language)),
};

export type Key = keyof typeof KEYS;

export type Texts = Record<Key, string>;

export type State = { [K in Key]: ReturnType<(typeof KEYS)[K]["read"]> };

export const KEY_NAMES = Object.keys(KEYS) as Key[];

export const DEFAULT_TEXTS = Object.fromEntries(
  KEY_NAMES.map((name) => [name, KEYS[name].defaultText]),
) as Texts;

export const defaults = (...names: Key[]): Partial<Texts> =>
  Object.fromEntries(names.map((name) => [name, KEYS[name].defaultText]));

export const RULE_KEYS: Key[] = ["start", "firstOut", "remain", "reverse", "zero", "skip"];

export const GAME_KEYS: Key[] = ["counts", "grow", "held", "lives", "rhyme", "cards"];

export const QUESTION_KEYS: Key[] = ["m", "seat", "last", "save", "nth"];
