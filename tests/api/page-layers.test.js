// The linter holds each folder of www/ to those below it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { useOutsideFolder } from "../support/outside.js";

const outside = useOutsideFolder();

const LAYERS = ["lib", "engine", "i18n", "state", "ui", "features/one", "app"];

test("an import may go down, and neither up nor from one feature to another", () => {
  const imports = LAYERS.flatMap((from, height) =>
    [...LAYERS, "features/other"].flatMap((to, toHeight) => {
      const isAllowed = from === "app" || (toHeight < height && height > 0);
      const relative = `${from.includes("/") ? "../../" : "../"}${to}/part.ts`;
      const named = toHeight < LAYERS.indexOf("features/one") ? `#${to}/part.ts` : relative;
      return from === to ? [] : [{ file: `www/${from}/uses-${toHeight}.ts`, named, isAllowed }];
    }),
  );
  for (const { file, named } of imports) {
    mkdirSync(dirname(join(outside, file)), { recursive: true });
    writeFileSync(join(outside, file), `import { part } from "${named}";\npart();\n`);
  }
  cpSync(".oxlintrc.json", join(outside, ".oxlintrc.json"));
  const linter = resolve("node_modules/.bin/oxlint");
  const { stdout } = spawnSync(linter, ["--format", "json"], {
    cwd: outside,
    encoding: "utf8",
  });
  assert.deepEqual(
    JSON.parse(stdout)
      .diagnostics.map(({ filename }) => filename)
      .sort(),
    imports
      .filter(({ isAllowed }) => !isAllowed)
      .map(({ file }) => file)
      .sort(),
  );
});
