// What the package's and the site's wasm builds share.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

// One-caller functions stay apart: an engine swaps in optimised code only between calls.
const OPTIMISATION = ["-O3", "--one-caller-inline-max-function-size=0", "--strip-producers"];

/** @type {(command: string, words: string[]) => void} */
export const run = (command, words) => void execFileSync(command, words, { stdio: "inherit" });

/** Options for cargo that keep the builder's home folder out of the module's panic messages. */
export function cargoOptions() {
  const sources = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  run("cargo", ["fetch", "--locked", "--quiet"]);
  const folders = existsSync(sources) ? readdirSync(sources) : [];
  const flags = folders.map((folder) => `--remap-path-prefix=${join(sources, folder)}=crates`);
  const config = `target.wasm32-unknown-unknown.rustflags=${JSON.stringify(flags)}`;
  return ["--locked", "--quiet", "--config", config];
}

/**
 * wasm-opt is slow, so the last result under each name is kept.
 * @type {(file: string, name: string) => void}
 */
export function optimise(file, name) {
  const hash = createHash("sha256").update(readFileSync(file)).update(OPTIMISATION.join());
  const folder = `target/wasm-opt/${name}`;
  const kept = `${folder}/${hash.update(readFileSync("package-lock.json")).digest("hex")}.wasm`;
  if (!existsSync(kept)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    run("wasm-opt", [...OPTIMISATION, file, "-o", kept]);
  }
  writeFileSync(file, readFileSync(kept));
}
