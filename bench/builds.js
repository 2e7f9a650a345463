// Other builds of the engine, to measure against.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { optimise, run } from "../scripts/wasm.js";

const TARGET = "wasm32-unknown-unknown";

/** A release whose engine takes plain steps everywhere. */
export const PLAIN_RELEASE = "b97a907";

/**
 * Builds a crate as the package is built, and loads it.
 * @param {string} name
 * @param {string} crate its folder
 * @param {string} features
 */
async function load(name, crate, features) {
  const folder = `target/bench/${name}`;
  const options = [
    "--target",
    TARGET,
    "--manifest-path",
    `${crate}/Cargo.toml`,
    "--features",
    features,
  ];
  run("cargo", ["build", "--release", "--locked", "--quiet", ...options]);
  const built = `${crate}/target/${TARGET}/release/josephus.wasm`;
  run("wasm-bindgen", ["--target", "web", "--out-dir", folder, built]);
  optimise(`${folder}/josephus_bg.wasm`, name);
  const engine = await import(pathToFileURL(resolve(folder, "josephus.js")).href);
  engine.initSync({ module: readFileSync(`${folder}/josephus_bg.wasm`) });
  return engine;
}

/** Today's engine, with the probes of src/bindings/bench.rs. */
export const loadProbes = () => load("probes", ".", "bench");

/** @returns {Promise<typeof import("../pkg/josephus.js")>} */
export function loadPlainRelease() {
  const source = `target/bench/${PLAIN_RELEASE}-source`;
  if (!existsSync(`${source}/Cargo.toml`)) {
    rmSync(source, { recursive: true, force: true });
    mkdirSync(source, { recursive: true });
    const input = execFileSync("git", ["archive", PLAIN_RELEASE], { maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x", "-C", source], { input });
  }
  return load(PLAIN_RELEASE, source, "api");
}
