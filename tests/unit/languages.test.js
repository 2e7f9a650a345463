// The translations against the English, and each language's numbers against the parser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parse, Visitor } from "@fluent/syntax";
import { CATALOGUES, catalogueSource } from "../../scripts/catalogues.js";
import { countList } from "../../www/state/game-readers.ts";
import { long } from "../../www/state/readers.ts";
import { setCatalogue } from "../../www/i18n/catalogue.ts";
import { countsInWords } from "../../www/state/game-phrases.ts";
import { firstKnown, LANGUAGES, localeOf } from "../../www/i18n/languages.ts";
import { numeral, raised } from "../../www/i18n/numerals.ts";
import { neutralList, neutralNumber } from "../../www/i18n/typed.ts";
import "../support/in-node.js";
import { randomSource } from "../support/oracle.js";

const speak = (locale) => setCatalogue(catalogueSource(locale.slice(0, 2)), locale);
const read = (text) => long(0)(neutralNumber(text)).value;

const PLURALS = ["zero", "one", "two", "few", "many", "other"];

/** What the page relies on in a message. Plurals are each language's own affair. */
class Needs extends Visitor {
  found = new Set();
  visitVariableReference = ({ id }) => this.found.add(`$${id.name}`);
  visitMessageReference = ({ id }) => this.found.add(id.name);
  visitTextElement = ({ value }) => value.match(/<\w+>/g)?.forEach((tag) => this.found.add(tag));

  visitVariant({ key, value }) {
    if (key.name && !PLURALS.includes(key.name)) this.found.add(`[${key.name}]`);
    this.visit(value);
  }
}

function needsOf(source) {
  const entries = parse(source).body.filter(({ type }) => !type.endsWith("Comment"));
  return entries.flatMap(({ type, id, value, attributes, content }) => {
    assert.equal(type, "Message", content);
    const parts = [["", value], ...attributes.map((part) => [`.${part.id.name}`, part.value])];
    return parts.map(([name, pattern]) => {
      const needs = new Needs();
      if (pattern) needs.visit(pattern);
      return [id.name + name, pattern !== null, ...[...needs.found].sort()].join(" ");
    });
  });
}

test("every catalogue is a language of the page", () => {
  assert.deepEqual(CATALOGUES, LANGUAGES.toSorted());
});

for (const language of LANGUAGES.slice(1)) {
  test(`${language} has the English keys, placeholders, choices and tags`, () => {
    assert.deepEqual(needsOf(catalogueSource(language)), needsOf(catalogueSource("en")));
  });
}

test("that check notices a lost placeholder, choice, tag or attribute", () => {
  const message = "a = <i>{ $n }</i> { $on ->\n  [yes] x\n *[no] y\n }\n  .title = z";
  for (const lost of [/\{ \$n \}/, /\[yes\] x/, /<i>/, /\.title = z/])
    assert.notDeepEqual(needsOf(message.replace(lost, "")), needsOf(message));
});

test("the browser's first known language is taken, and only Spanish follows its region", () => {
  const wishes = [["de", "fr-CA", "en"], ["zh-Hans-CN"], ["ES"], ["de"], []];
  assert.deepEqual(wishes.map(firstKnown), ["fr", "zh", "es", "en", "en"]);
  assert.deepEqual(
    LANGUAGES.map((language) => localeOf(language, ["en-IN", "es-x_y", "es-419"])),
    ["en", "es-419", "fr", "zh"],
  );
});

for (const [locale, written] of Object.entries({
  en: "1,234,567.5",
  es: "1.234.567,5",
  "es-MX": "1,234,567.5",
  fr: "1\u202F234\u202F567,5",
  zh: "1,234,567.5",
})) {
  test(`what ${locale} prints is read back, alone and in lists`, () => {
    speak(locale);
    assert.equal(numeral("1234567.5"), written);
    assert.equal(read(`${numeral("4.2")}×10${raised(15)}`), 42n * 10n ** 14n);
    const random = randomSource(7);
    const digits = (length) => Array.from({ length }, () => random(3) && random(10)).join("");
    const number = (most) => BigInt(1 + random(9) + digits(random(most)));
    for (let round = 0; round < 300; round++) {
      const value = number(30);
      assert.equal(read(numeral(value)), value);
      const counts = Array.from(
        { length: 2 + random(3) },
        () => number(7) * (random(2) ? 1n : -1n),
      );
      assert.deepEqual(countList(neutralList(countsInWords(counts))), counts);
    }
  });
}

test("a point groups digits only where the language says so, and never in a mantissa", () => {
  speak("es");
  const texts = ["1.000", "2.500+1.000", "12.345,00", "1.234e3", "1.234×10^3", "45.0", "1,000"];
  assert.deepEqual(texts.map(read), [1000n, 3500n, 12345n, 1234n, 1234n, 45n, 1000n]);
  for (const locale of ["en", "es-MX", "fr", "zh"]) {
    speak(locale);
    assert.throws(
      () => read("1.000"),
      ({ reason }) => reason.code === "ambiguous",
    );
  }
});

test("what a Chinese keyboard types is read", () => {
  assert.deepEqual(["10……5", "1.5万", "3 亿"].map(read), [100_000n, 15_000n, 300_000_000n]);
  assert.throws(() => read("1万5"));
  assert.deepEqual(countList(neutralList("3，４、5；6")), [3n, 4n, 5n, 6n]);
});
