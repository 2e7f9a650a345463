// The fragment of the address, as text for each key.
import { KEY_NAMES, DEFAULT_TEXTS } from "./keys.ts";
import type { StoredClass } from "./stored-class.ts";
import type { Texts } from "./keys.ts";

/** `fragment` fits any browser, by leaving out the longest keys. */
export type Address = { whole: string; fragment: string; leftOut: string[] };

/** Firefox throws on an address of over 2^20 characters. This leaves room for the path. */
const LONGEST_FRAGMENT = 1_040_000;

/** The choices about a class list have keys such as `names.absent`, and go where its text goes. */
const CHOICE = "names.";

const ALWAYS_WRITTEN = ["k", "n", "from", "to"];

function decode(text: string) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A text box can hold half of a surrogate pair, which cannot be encoded. */
const encode = (text: string) =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD")).replace(
    /%(5E|2C)/g,
    decodeURIComponent,
  );

/** "+" stays a plus sign, as in `2^64+1`. Unknown keys are dropped. */
export function readFragment(fragment: string): {
  texts: Partial<Texts>;
  names: StoredClass | undefined;
} {
  const pairs = fragment
    .replace(/^#/, "")
    .split("&")
    .map((pair) => pair.split("="));
  const given = new Map(pairs.map(([name, ...rest]) => [decode(name), decode(rest.join("="))]));
  const known = KEY_NAMES.filter((name) => given.has(name));
  const text = given.get("names");
  const choices = [...given].flatMap(([name, choice]) =>
    name.startsWith(CHOICE) ? [[name.slice(CHOICE.length), choice]] : [],
  );
  return {
    texts: Object.fromEntries(known.map((name) => [name, given.get(name)])),
    names: text === undefined ? undefined : { text, choices: Object.fromEntries(choices) },
  };
}

/**
 * @param changes to the default texts
 */
export function writeFragment(changes: Partial<Texts>, names?: StoredClass): Address {
  const texts = { ...DEFAULT_TEXTS, ...changes };
  const written = KEY_NAMES.filter(
    (name) => ALWAYS_WRITTEN.includes(name) || texts[name] !== DEFAULT_TEXTS[name],
  );
  const pairs: Map<string, string> = new Map(
    written.map((name) => [name, `${name}=${encode(texts[name])}`]),
  );
  if (names?.text) {
    const choices = Object.entries(names.choices).map(
      ([name, text]) => `&${CHOICE}${name}=${text}`,
    );
    pairs.set("names", `names=${encode(names.text)}${choices.join("")}`);
  }
  const join = () => `#${[...pairs.values()].join("&")}`;
  const [whole, leftOut] = [join(), [] as string[]];
  if (whole.length <= LONGEST_FRAGMENT) return { whole, fragment: whole, leftOut };
  for (const [name] of [...pairs].sort(([, a], [, b]) => b.length - a.length)) {
    if (join().length <= LONGEST_FRAGMENT) break;
    pairs.delete(name);
    leftOut.push(name);
  }
  return { whole, fragment: join(), leftOut };
}
