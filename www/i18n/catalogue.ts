// Every word of the page comes from a Fluent catalogue in ./catalogues/, through here.
import { FluentBundle, FluentNumber, FluentResource } from "@fluent/bundle";
import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { numeral, numberFormat, type Integer } from "./numerals.ts";

/**
 * What fills a message's placeholders. A number is written as a numeral and chooses plurals. A flag
 * chooses `[yes]` or `[no]`. Text is never taken for markup. Elements are for `phrase`.
 */
export type Facts = Record<string, Count | ComponentChildren>;

/** Noncharacters, which stand for a fact's "<" and around an element's name until markup is read. */
export const [LESS_THAN, SLOT] = ["\uFDD0", "\uFDD1"];
export const TAG = /<(\/?)([a-z]+)>/g;

/** A whole number of any length, perhaps in a written form of its own. */
export class Count extends FluentNumber {
  readonly written: string;

  constructor(digits: Integer, written = numeral(digits), options: Intl.PluralRulesOptions = {}) {
    // No language's plural looks at more than the last six digits of a large number.
    const text = String(digits);
    super(Number(text.length > 7 ? `1${text.slice(-6)}` : text), options as object);
    this.written = written;
  }

  override toString() {
    return this.written;
  }
}

export class Catalogue {
  readonly locale: string;
  readonly numberFormat: Intl.NumberFormat;
  readonly #bundle: FluentBundle;

  constructor(source: string, locale: string) {
    this.locale = locale;
    this.numberFormat = new Intl.NumberFormat(locale);
    this.#bundle = new FluentBundle(locale, {
      useIsolating: false,
      functions: {
        ORDINAL: ([count]) =>
          this.say("ordinal", {
            place: new Count(Number(count.valueOf()), String(count), { type: "ordinal" }),
          }),
        GIVEN: ([text]) => (text === "" ? "no" : "yes"),
      },
    });
    this.#bundle.addResource(new FluentResource(source));
  }

  message(id: string) {
    const message = this.#bundle.getMessage(id);
    if (!message) throw new Error(`the catalogue has no message ${id}`);
    return message;
  }

  /** The message with its tags still in it. The key may name an attribute, as in `play.title`. */
  withTags(key: string, facts: Facts) {
    const [id, attribute] = key.split(".");
    const { value, attributes } = this.message(id);
    const variables = Object.entries(facts).map(([name, fact]) => [
      name,
      this.#variable(name, fact),
    ]);
    const pattern = attribute ? attributes[attribute] : value;
    return this.#bundle.formatPattern(pattern ?? "", Object.fromEntries(variables));
  }

  say(key: string, facts: Facts = {}) {
    return this.withTags(key, facts).replace(TAG, "").replaceAll(LESS_THAN, "<");
  }

  #variable(name: string, fact: Facts[string]) {
    if (typeof fact === "string")
      return fact.replace(/[\uFDD0\uFDD1]/g, "\uFFFD").replaceAll("<", LESS_THAN);
    if (typeof fact === "number" || typeof fact === "bigint")
      return new Count(fact, numeral(fact, this.numberFormat));
    if (typeof fact === "boolean") return fact ? "yes" : "no";
    if (fact === undefined) return "";
    return fact instanceof Count ? fact : SLOT + name + SLOT;
  }
}

/** That of the page's language. */
export const catalogue = signal(new Catalogue("", "en"));

export function setCatalogue(source: string, locale: string) {
  const loaded = new Catalogue(source, locale);
  numberFormat.value = loaded.numberFormat;
  catalogue.value = loaded;
}

/** The message as plain text. */
export const say = (key: string, facts?: Facts) => catalogue.value.say(key, facts);

/** The message's attributes, such as `aria-label` and `title`, to spread on an element. */
export function attributesOf(id: string, facts?: Facts): Record<string, string> {
  const names = Object.keys(catalogue.value.message(id).attributes);
  return Object.fromEntries(names.map((name) => [name, say(`${id}.${name}`, facts)]));
}

/** Joins whole sentences, leaving out those that do not apply. */
export const sentences = (...said: (string | false | undefined)[]) =>
  said.filter(Boolean).join(say("between-sentences"));

/** Isolated, so that a right-to-left name does not reorder the words around it. */
export const isolated = (name?: string) => (name ? `\u2068${name}\u2069` : "");
