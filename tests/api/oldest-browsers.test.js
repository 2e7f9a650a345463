// The built site against the oldest browsers, by MDN's data. Those browsers themselves are not run.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { OLDEST_BROWSERS } from "../../scripts/oldest-browsers.js";
import { tooNewInScript } from "../support/compatibility/script.js";
import { tooNewInStyle } from "../support/compatibility/style.js";
import { tooNew } from "../support/compatibility/support.js";
import { assemble, wasmFits } from "../support/compatibility/wasm.js";

/** Features that the site works without. */
const OPTIONAL = [
  // wasm-bindgen looks before it uses this.
  /^javascript\.builtins\.Symbol\.dispose$/,
  // So does Fluent.
  /^javascript\.builtins\.Temporal$/,
  // So does Preact, which also names its components for debuggers.
  /^api\.\w+\.moveBefore$|^javascript\.builtins\.Function\.displayName$/,
  // So do the libraries that open a workbook.
  /^javascript\.builtins\.Error\.captureStackTrace$/,
  // Safari has no forced colours. Without the others it has its own scroll bars and paper margins.
  /^css\.properties\.(forced-color-adjust|scrollbar-width)\b|^css\.at-rules\.page$/,
  // Only a phone's keyboard heeds this.
  /^html\.global_attributes\.autocapitalize$/,
  // These need a mouse, which an iPhone lacks.
  /^css\.properties\.(cursor|resize)\b/,
  // Without it, each lane of the race sets the heights of its own parts.
  /^css\.properties\.grid-template-rows\.subgrid$/,
  // The next font of the list stands in.
  /^css\.properties\.font-family\./,
];

function built(extension, encoding) {
  const names = readdirSync("dist", { recursive: true }).filter((name) => name.endsWith(extension));
  assert.ok(names.length > 0, `dist has no ${extension} file`);
  return names.map((name) => readFileSync(`dist/${name}`, encoding));
}

const assertNoneNeeded = (features) =>
  assert.deepEqual(
    [...new Set(features)].filter((path) => !OPTIONAL.some((optional) => optional.test(path))),
    [],
  );

test("the scripts", () => assertNoneNeeded(built(".js", "utf8").flatMap(tooNewInScript)));

test("the styles", () => assertNoneNeeded(built(".css", "utf8").flatMap(tooNewInStyle)));

test("the markup", () => {
  const markup = readdirSync("www", { recursive: true })
    .filter((name) => /\.(tsx|html)$/.test(name))
    .map((name) =>
      readFileSync(`www/${name}`, "utf8").replace(
        /\{(?:[^{}]|\{[^{}]*\})*\}/g,
        (code) => code.match(/<\w.*>/s)?.[0] ?? '""',
      ),
    );
  const tags = markup.join("").matchAll(/<([a-z]\w*)((?:"[^"]*"|[^"<>])*)>/g);
  const paths = [...tags].flatMap(([, tag, rest]) => [
    [`html.elements.${tag}`, `mathml.elements.${tag}`, `svg.elements.${tag}`],
    ...(rest.replace(/"[^"]*"/g, "").match(/[\w-]+/g) ?? []).map((name) => [
      `html.elements.${tag}.${name}`,
      `html.global_attributes.${name}`,
    ]),
  ]);
  assert.ok(paths.length > 100);
  assertNoneNeeded(paths.flatMap((candidates) => tooNew(candidates)));
});

test("the wasm", () => assert.ok(built(".wasm").every(wasmFits)));

test("the checks notice what is too new", () => {
  for (const [code, name] of [
    ["Promise.withResolvers()", "withResolvers"],
    ["let a = new Set(); a.union(a)", "union"],
    ["Object.groupBy([], String)", "groupBy"],
    ["URL.canParse('')", "canParse_static"],
    ["new Map().keys().map(String)", "Iterator.map"],
    ["requestIdleCallback(String)", "requestIdleCallback"],
    ["document.body.showPopover()", "showPopover"],
    [`new Blob(["postMessage(new ArrayBuffer(1).transfer())${" ".repeat(1000)}"])`, "transfer"],
  ])
    assert.ok(tooNewInScript(code)[0]?.endsWith(name), name);
  assert.throws(() => tooNewInScript("/[a--b]/v"), SyntaxError);
  for (const css of [
    "a { text-wrap: balance }",
    "a { color: light-dark(red, blue) }",
    "a { grid-template-rows: subgrid }",
    "a { user-select: none }",
    "a:popover-open { top: 0 }",
    "@starting-style { a { top: 0 } }",
  ])
    assert.notDeepEqual(tooNewInStyle(css), [], css);
  assert.ok(wasmFits(assemble("(module (func $f (call $f)))")));
  assert.ok(!wasmFits(assemble("(module (func $f (return_call $f)))")));
});

test("the README names the same browsers", () => {
  const { chrome, firefox, safari } = OLDEST_BROWSERS;
  const readme = readFileSync("README.md", "utf8").replace(/\s+/g, " ");
  assert.ok(readme.includes(`Chrome or Edge ${chrome}, Firefox ${firefox} or Safari ${safari}`));
});
