// The npm package and the crate, used from outside the checkout.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { build, createServer } from "vite";
import { launchChromium } from "../support/browser.js";
import { serve } from "../../scripts/static-server.js";

const outside = mkdtempSync(join(tmpdir(), "josephus-"));
const app = join(outside, "app");
const env = { ...process.env, CARGO_TARGET_DIR: resolve("target/consumer") };

const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe" });

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

before(() => {
  const [{ filename }] = JSON.parse(
    run("pkg", "npm", "pack", "--json", "--pack-destination", outside),
  );
  write(app, { "package.json": '{ "type": "module" }' });
  run(app, "npm", "install", "--offline", "--no-audit", join(outside, filename));
});
after(() => rmSync(outside, { recursive: true }));

test("the tarball works in Node, with or without init", () => {
  write(app, {
    "main.js": `import init, { survivor } from "josephus";
      console.log(survivor(41, 3)); await init(); console.log(survivor("1e12", 1e4));`,
  });
  assert.equal(run(app, "node", "main.js"), "31n\n300449578322n\n");
});

test("its types are precise", () => {
  write(app, {
    "typed.ts": `import * as api from "josephus";
      const rules: api.Rules = { firstOut: "3", reverse: true };
      export const seats: bigint[] = [api.survivor(8n, 5, rules), api.leastStep(8, 1), ...api.fixedPoints(3, 2)];
      export const lists: [Uint32Array, BigUint64Array] = [api.order(5, 2), api.survivors(BigUint64Array.of(1n), 2)];
      export const isLow: boolean = api.extremalPoints(3, 1, 9)[0].low;
      // @ts-expect-error no such algorithm
      api.survivorWith("gauss", 5, 2);
      // @ts-expect-error answers are bigints
      export const wrong: number = api.survivor(5, 2);
      // @ts-expect-error no such rule
      api.order(5, 2, { firstout: 1 });`,
  });
  assert.equal(
    run(
      app,
      resolve("node_modules/.bin/tsc"),
      "--strict",
      "--noEmit",
      "--target",
      "es2022",
      "--module",
      "nodenext",
      "typed.ts",
    ),
    "",
  );
});

test("the tarball works in a Vite page, in development and built", async (context) => {
  write(app, {
    "index.html": '<script type="module" src="page.js"></script>',
    "page.js": `import init, { survivor } from "josephus";
      await init(); document.body.id = "seat-" + survivor(41, 3);`,
  });
  const settings = { root: app, configFile: false, logLevel: "error" };
  await build({ ...settings, base: "./" });
  const development = await (
    await createServer({ ...settings, server: { host: "127.0.0.1", port: 0 } })
  ).listen();
  const [built, browser] = await Promise.all([serve(join(app, "dist")), launchChromium()]);
  context.after(() => Promise.all([browser.close(), built.close(), development.close()]));
  for (const url of [built.url, development.resolvedUrls.local[0]]) {
    const page = await browser.newPage();
    await page.goto(url);
    assert.equal(
      await (await page.waitForSelector("body[id]")).evaluate((body) => body.id),
      "seat-31",
    );
  }
});

/**
 * The set-up's fallback, Debian's cargo, fails on every git source (its libgit2 is too old), so the
 * user's crate is built with rustup's toolchain. With only that fallback, git itself clones.
 */
function gitDependency(repository) {
  const git = `git = "${pathToFileURL(repository)}"`;
  if (!run(".", "sh", "-c", "command -v cargo").includes("debian-rust"))
    return { source: git, cargo: ["cargo"] };
  const which = (tool) => spawnSync("rustup", ["which", tool], { encoding: "utf8" }).stdout?.trim();
  if (which("cargo"))
    return { source: git, cargo: ["env", `RUSTC=${which("rustc")}`, which("cargo")] };
  run(outside, "git", "clone", repository, "clone");
  return { source: 'path = "../clone"', cargo: ["cargo"] };
}

test("as a git dependency the crate runs the README's example, with no web crate", () => {
  const [repository, user] = [join(outside, "repository"), join(outside, "user")];
  for (const name of ["Cargo.toml", "README.md", "docs/api.md", "src"])
    cpSync(name, join(repository, name), { recursive: true });
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Test",
  );
  const { source, cargo } = gitDependency(repository);
  write(user, {
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[dependencies]\njosephus = { ${source} }`,
    "src/main.rs": readFileSync("README.md", "utf8").match(/```rust\n(.*?)```/s)[1],
  });
  assert.equal(run(user, ...cargo, "run", "--quiet"), "31\n");
  assert.doesNotMatch(run(user, ...cargo, "tree"), /wasm|-sys|plotters/);
});

test("cargo package passes", () => {
  run(".", "cargo", "package", "--locked", "--allow-dirty");
  assert.doesNotMatch(
    run(".", "cargo", "package", "--list", "--allow-dirty"),
    /^(www|node_modules)/m,
  );
});
