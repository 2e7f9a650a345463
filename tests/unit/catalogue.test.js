// The catalogue against everything that names a message.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "@fluent/syntax";
import { catalogueSource } from "../../scripts/catalogues.js";
import { KEY_NAMES } from "../../www/state/keys.ts";
import { Count, say } from "../../www/i18n/catalogue.ts";
import { numeral } from "../../www/i18n/numerals.ts";
import "../support/in-node.js";

const read = (path) => readFileSync(path, "utf8");
const catalogue = catalogueSource("en");
const entries = parse(catalogue).body;
const keys = entries.filter(({ type }) => type === "Message").map(({ id }) => id.name);
const types = read("target/page/josephus.d.ts");
const source = ["www", "scripts"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((name) => /\.(js|tsx?|html)$/.test(name))
  .map(read)
  .join("\n");

const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
const union = (name) => types.match(new RegExp(`type ${name} = .*`, "g")).join();
const FROM_RUST = [
  ...found(union("Label"), /key: "([\w-]+)"/g).map((key) => `picture-${key}`),
  ...found(union("\\w*Beat"), /key: "([\w-]+)"/g).map((key) => `beat-${key}`),
  ...found(union("Caveat"), /key: "([\w-]+)"/g).map((key) => `caveat-${key}`),
  ...found(union("Reason"), /code: "([\w-]+)"/g).map((code) => `refusal-${code}`),
  ...found(union("Exercise"), /key: "([\w-]+)"/g).flatMap((key) => [
    `exercise-${key}`,
    `exercise-hint-${key}`,
  ]),
  ...found(union("Conflict"), /code: "([\w-]+)"/g),
  ...found(union("Subject"), /"([\w-]+)"/g).map((subject) => `subject-${subject}`),
];

test("it parses, and no key is there twice", () => {
  assert.deepEqual(
    entries.filter(({ type }) => type === "Junk"),
    [],
  );
  assert.deepEqual(
    keys.filter((key, index) => keys.indexOf(key) !== index),
    [],
  );
});

test("it has every message that Rust, the address, the markup or a script names", () => {
  const named = [
    ...FROM_RUST,
    ...KEY_NAMES.map((key) => `key-${key}`),
    ...found(source, /(?:\b(?:say|phrase|attributesOf)\(\s*|\bmessage=)"([\w-]+)/g),
    ...found(source, /<Card name="([\w-]+)"(?![^>]* title=)/g).map((name) => `${name}-title`),
  ];
  assert.ok(FROM_RUST.length > 60);
  assert.deepEqual(
    named.filter((key) => !keys.includes(key)),
    [],
  );
});

test("it has no message that nothing names", () => {
  // A template such as `race-idea-${name}` or `${name}-label` names a family of messages.
  const families = found(source, /`((?:[a-z.-]|\$\{[^`]*?\})+)`/g)
    .filter((template) => /[a-z]/.test(template.replace(/\$\{.*?\}/g, "")))
    .map((template) => new RegExp(`^${template.replace(/\$\{.*?\}/g, "[\\w-]*")}$`));
  const isNamed = (key) =>
    source.includes(`"${key}"`) ||
    (source + catalogue).includes(`{ ${key} }`) ||
    families.some((family) => family.test(key));
  assert.deepEqual(
    keys.filter((key) => !isNamed(key)),
    [],
  );
});

test("ordinals and plurals hold at any size, and a fact is never markup", () => {
  const places = [1, 2, 3, 11, 112, 10n ** 18n + 21n].map((row) => say("table-one-row", { row }));
  assert.deepEqual(places, ["1st", "2nd", "3rd", "11th", "112th", "1,000,000,000,000,000,021st"]);
  assert.match(say("answer-unknown", { n: new Count("10000001") }), /10,000,001 people/);
  assert.equal(say("named-seat", { seat: 2, name: "<b>" }), "2 (<b>)");
  assert.deepEqual(
    [5000, 50_000, "12345.5"].map((number) => numeral(number)),
    ["5000", "50,000", "12,345.5"],
  );
});
