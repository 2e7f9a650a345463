// Runs the Rust tests on wasm32 in headless Chromium.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { CHROMIUM_FLAGS, findProgram } from "./find-program.js";

const settings = resolve("target/webdriver.json");
mkdirSync("target", { recursive: true });
writeFileSync(
  settings,
  JSON.stringify({
    "goog:chromeOptions": { binary: findProgram("chromium"), args: CHROMIUM_FLAGS },
  }),
);

const options = [
  "--mode",
  "no-install",
  "--headless",
  "--chrome",
  "--chromedriver",
  findProgram("chromedriver"),
];
execFileSync("wasm-pack", ["test", ...options, "--locked", "--test", "math", "--test", "drawing"], {
  stdio: "inherit",
  env: {
    ...process.env,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
    WASM_BINDGEN_TEST_TIMEOUT: "900",
  },
});
