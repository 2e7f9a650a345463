// The JavaScript examples of the manual and of the types. Doctests run the Rust ones.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import * as api from "../../pkg/node.js";
import { KEY_NAMES } from "../../www/state/keys.ts";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(path, "utf8");

/** Runs code in which each line `expression; // value` or `expression; // throws message` is a check. */
async function check(code) {
  const checked = code
    .replace(/^import (?:init, )?(\{.*\}) from "josephus";/m, "const init = api.default, $1 = api;")
    .replace(
      /^(.+); \/\/ throws (.+)$/gm,
      (_, call, text) =>
        `assert.throws(() => ${call}, (error) => String(error).startsWith(${JSON.stringify(text)}));`,
    )
    .replace(/^(.+); \/\/ (.+)$/gm, "assert.deepEqual($1, $2);");
  assert.match(checked, /assert\./);
  await new Function("api", "assert", `return (async () => { ${checked} })()`)(api, assert);
}

test("the manual's examples", async () => {
  const examples = PAGES.flatMap((page) => [...read(page).matchAll(/```js\n(.*?)```/gs)]);
  assert.ok(examples.length >= 3);
  for (const [, code] of examples) await check(code);
});

test("each function's example in the types", async () => {
  const examples = [...read("pkg/josephus.d.ts").matchAll(/@example (.+) \/\/ (.+)/g)];
  assert.equal(examples.length, 15);
  for (const [, call, value] of examples) await check(`api.${call}; // ${value}`);
});

test("the table of number forms", () => {
  const table = read("docs/using.md").split("| You type |")[1].split("\n\n")[0];
  const rows = [...table.matchAll(/^\| (`.*`) \| (.*) \|$/gm)];
  assert.ok(rows.length > 5);
  for (const [, forms, meaning] of rows) {
    for (const [, form] of forms.matchAll(/`(.*?)`/g)) {
      if (/^\d+$/.test(meaning)) assert.equal(api.survivor(form, 1), BigInt(meaning));
      else assert.throws(() => api.survivor(form, 1), new RegExp(meaning.replace("refused: ", "")));
    }
  }
});

test("every link between files leads somewhere, and to its heading", () => {
  const anchors = (text) =>
    text.match(/(?<=^#+ ).*/gm).map((title) => title.toLowerCase().replaceAll(" ", "-"));
  for (const page of PAGES) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const path = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(path), `${page}: ${link}`);
      if (anchor && path.endsWith(".md"))
        assert.ok(anchors(read(path)).includes(anchor), `${page}: ${link}`);
    }
  }
});

test("every key of the address is in the manual", () => {
  assert.deepEqual(
    KEY_NAMES.filter((key) => !read("docs/links.md").includes(`\`${key}\``)),
    [],
  );
});
