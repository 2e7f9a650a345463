// The crate, used from outside the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { run, useOutsideFolder, write } from "../support/outside.js";

const outside = useOutsideFolder();
const MANUAL = readFileSync("docs/api.md", "utf8");
const WASM = "wasm32-unknown-unknown";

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

test("a wasm crate that follows the manual exports its own play, and nothing of ours", () => {
  const user = join(outside, "wasm-user");
  const manifest = MANUAL.match(/```toml\n(.*?)```/s)[1].replace(
    'git = "URL"',
    `path = ${JSON.stringify(resolve("."))}`,
  );
  write(user, {
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[lib]\ncrate-type = ["cdylib"]
      ${manifest}wasm-bindgen = "0.2"`,
    "Cargo.lock": readFileSync("Cargo.lock", "utf8"),
    "src/lib.rs": `#[wasm_bindgen::prelude::wasm_bindgen]
      pub fn play(n: u32) -> u32 { josephus::order(n.into(), 3, &Default::default()).unwrap()[0] }`,
  });
  // Only a linked module shows what it exports, so a check would not do.
  const messages = run(user, "cargo", "build", "--target", WASM, "--message-format=json");
  const built = JSON.parse(messages.trim().split("\n").at(-2)).filenames[0];
  const exported = WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(built)));
  const names = exported.map(({ name }) => name);
  assert.ok(names.some((name) => name.startsWith("play")));
  assert.deepEqual(
    names.filter((name) => /survivor|deck/.test(name)),
    [],
  );
});

test("the manual lists the crate's dependencies", () => {
  const options = ["--no-default-features", "--edges=normal", "--depth=1", "--prefix=none"];
  const direct = (...target) =>
    run(".", "cargo", "tree", ...options, ...target)
      .match(/(?<=\n)[\w-]+/g)
      .sort();
  const listed = (row) =>
    MANUAL.split(`| ${row} |`)[1]
      .split("\n")[0]
      .match(/[\w-]+/g);
  assert.deepEqual(listed("Any"), direct());
  assert.deepEqual([...listed("Any"), ...listed("wasm32, also")].sort(), direct("--target", WASM));
});

test("the crate and the manual claim the Rust that the set-up installs for the tests", () => {
  const [, installed] = readFileSync("scripts/setup/rust.sh", "utf8").match(
    /^RUST_TOOLCHAIN=(\d+\.\d+)/m,
  );
  assert.ok(readFileSync("Cargo.toml", "utf8").includes(`rust-version = "${installed}"`));
  assert.ok(MANUAL.includes(`needs Rust ${installed}.`));
});

test("cargo package passes", () => {
  run(".", "cargo", "package", "--locked", "--allow-dirty");
  assert.doesNotMatch(
    run(".", "cargo", "package", "--list", "--allow-dirty"),
    /^(www|node_modules)/m,
  );
});
