// A user's project outside the checkout, and commands run in it.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after } from "node:test";

export const env = {
  ...process.env,
  CARGO_TARGET_DIR: resolve("target/consumer"),
  // In a terminal the test runner forces colour on its children, whose output is compared as text.
  FORCE_COLOR: undefined,
  NO_COLOR: "1",
  CARGO_TERM_COLOR: "never",
};

export const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe" });

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A folder that lasts until the end of the test file. */
export function useOutsideFolder() {
  const folder = mkdtempSync(join(tmpdir(), "josephus-"));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}
