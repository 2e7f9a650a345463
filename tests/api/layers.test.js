// The crate's imports run one way.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { importCircles, readModules } from "../support/module-graph.js";

const FORBIDDEN = {
  math: /\b(text|study|draw|bindings)::|plotters|wasm_bindgen|js_sys|web_sys/,
  text: /\b(study|draw|bindings)::|plotters|wasm_bindgen|js_sys|web_sys/,
  study: /\b(draw|bindings)::|plotters|wasm_bindgen|js_sys|web_sys/,
  draw: /\bbindings::|plotters_canvas|wasm_bindgen|js_sys|web_sys/,
};

for (const [layer, forbidden] of Object.entries(FORBIDDEN)) {
  test(`${layer} uses no layer above it`, () => {
    const files = readdirSync(`src/${layer}`, { recursive: true }).filter((name) =>
      name.endsWith(".rs"),
    );
    assert.ok(files.length > 3);
    assert.deepEqual(
      files.filter((name) => forbidden.test(readFileSync(`src/${layer}/${name}`, "utf8"))),
      [],
    );
  });
}

test("no modules import each other in a circle", () => {
  const modules = readModules("src");
  assert.ok(modules.has("crate") && modules.has("crate::draw::plot::scene"));
  assert.deepEqual(importCircles(modules), []);
});

test("a circle is found however its imports are written", () => {
  const modules = new Map([
    ["crate", "mod a; mod b; pub use self::a::A;"],
    ["crate::a", "use crate::{Error, b::{self, c::C}};"],
    ["crate::b", "mod c; mod d;"],
    ["crate::b::c", "fn c() { super::d::d() }"],
    ["crate::b::d", "use super::super::a::A;"],
  ]);
  assert.deepEqual(importCircles(modules), ["crate::a → crate::b::c → crate::b::d → crate::a"]);
});
