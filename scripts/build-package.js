// Builds pkg/: the wasm module, its JavaScript and types, and an entry for Node.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const WASM = "pkg/josephus_bg.wasm";

// One-caller functions stay apart: an engine swaps in optimised code only between calls.
const OPTIMISATION = ["-O3", "--one-caller-inline-max-function-size=0", "--strip-producers"];

const TYPES_ENTRY = `export * from "./josephus.js";
export { default } from "./josephus.js";
`;

const NODE_ENTRY = `import { readFileSync } from "node:fs";
import { initSync } from "./josephus.js";

initSync({ module: readFileSync(new URL("./josephus_bg.wasm", import.meta.url)) });

${TYPES_ENTRY}`;

/** Compiles, keeping the builder's home folder out of the module's panic messages. */
function compile() {
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const sources = join(cargoHome, "registry", "src");
  execFileSync("cargo", ["fetch", "--locked", "--quiet"], { stdio: "inherit" });
  const folders = existsSync(sources) ? readdirSync(sources) : [];
  const flags = folders.map((folder) => `--remap-path-prefix=${join(sources, folder)}=crates`);
  const config = `target.wasm32-unknown-unknown.rustflags=${JSON.stringify(flags)}`;
  const options = ["--release", "--target", "web", "--mode", "no-install"];
  const cargoOptions = ["--locked", "--config", config];
  execFileSync("wasm-pack", ["--quiet", "build", ...options, "--", ...cargoOptions], {
    stdio: "inherit",
  });
}

/** wasm-opt is slow, so its last result is kept. */
function optimise() {
  const hash = createHash("sha256").update(readFileSync(WASM)).update(OPTIMISATION.join());
  const kept = `target/wasm-opt/${hash.update(readFileSync("package-lock.json")).digest("hex")}.wasm`;
  if (!existsSync(kept)) {
    rmSync("target/wasm-opt", { recursive: true, force: true });
    mkdirSync("target/wasm-opt", { recursive: true });
    execFileSync("wasm-opt", [...OPTIMISATION, WASM, "-o", kept], { stdio: "inherit" });
  }
  writeFileSync(WASM, readFileSync(kept));
}

/** Only internal classes are disposable, and that type would force a newer `lib` on every user. */
function dropDisposeFromTypes() {
  const types = readFileSync("pkg/josephus.d.ts", "utf8");
  writeFileSync("pkg/josephus.d.ts", types.replace(/^.*\[Symbol\.dispose\].*\n/gm, ""));
}

/** Node cannot fetch a file, so its entry loads the module itself. */
function addNodeEntry() {
  writeFileSync("pkg/node.js", NODE_ENTRY);
  writeFileSync("pkg/node.d.ts", TYPES_ENTRY);
  const manifest = JSON.parse(readFileSync("pkg/package.json", "utf8"));
  manifest.files.push("node.js", "node.d.ts", "LICENSE-APACHE", "LICENSE-MIT");
  manifest.sideEffects = ["./node.js"];
  manifest.exports = {
    ".": { types: "./josephus.d.ts", node: "./node.js", default: "./josephus.js" },
    "./*": "./*",
  };
  writeFileSync("pkg/package.json", `${JSON.stringify(manifest, null, 2)}\n`);
}

rmSync("pkg", { recursive: true, force: true });
compile();
optimise();
dropDisposeFromTypes();
addNodeEntry();
