// Builds the site's wasm module, with its JavaScript and types. The page imports it as "#wasm".
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cargoOptions, optimise, run } from "./wasm.js";

const TARGET = "wasm32-unknown-unknown";
const FOLDER = "target/page";

/** For trying a change: a larger, slower module in a fraction of the time. */
const isDraft = Boolean(process.env.JOSEPHUS_DRAFT);
const profile = isDraft ? "draft" : "site";

console.log("Compiling the engine. The first time takes a minute or two.");
const features = ["--no-default-features", "--features", "page"];
const options = ["--profile", profile, "--target", TARGET, ...features, ...cargoOptions()];
// The compiler keeps only one core busy, so a missing wasm-bindgen is built beside it.
const setUp = once(spawn("bash", ["scripts/setup.sh", "bindgen"], { stdio: "inherit" }), "exit");
// Cargo skips link-time optimisation if it also builds the rlib.
run("cargo", ["rustc", "--crate-type", "cdylib", ...options]);
const [status] = await setUp;
if (status !== 0) process.exit(1);
run("wasm-bindgen", [
  ...["--target", "web", "--omit-default-module-path", "--out-dir", FOLDER],
  `target/${TARGET}/${profile}/josephus.wasm`,
]);
if (!isDraft) optimise(`${FOLDER}/josephus_bg.wasm`, "page");
