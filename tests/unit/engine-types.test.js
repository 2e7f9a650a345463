// The TypeScript that is generated from the crate's types.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

// Rust's modules keep two such types apart, but TypeScript would merge them or lose one.
test("no two types that reach the page have one name", () => {
  const types = readFileSync("target/page/josephus.d.ts", "utf8");
  const names = types.match(/(?<=^export (type|interface|class) )\w+/gm);
  assert.ok(names.includes("Sheet"));
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) !== index),
    [],
  );
});
