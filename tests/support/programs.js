// Compiles and runs the programs in programs/, as a student would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { play } from "./oracle.js";
import { env } from "./outside.js";

export const PROGRAMS = ["list", "queue", "ring", "recursion", "loop"];
export const FILES = { python: "main.py", java: "Main.java", cpp: "main.cpp", js: "main.js" };

const WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/** Each returns the command that runs the program. */
const BUILD = {
  python: (source) => ["python3", source],
  js: (source) => [process.execPath, source],
  cpp(source, folder) {
    execFileSync("g++", ["-std=c++11", ...WARNINGS, source, "-o", join(folder, "main")]);
    return [join(folder, "main")];
  },
  java(source, folder) {
    execFileSync("javac", ["-Xlint:all", "-Werror", "-d", folder, source]);
    return ["java", "-cp", folder, "Main"];
  },
};

const GAMES = [
  [1, 1],
  [2, 2],
  [6, 1],
  [7, 3],
  [5, 23],
  [500, 7],
];

export function testPrograms(language) {
  for (const program of PROGRAMS) {
    test(`the ${program} in ${language} prints the right seats and nothing else`, (context) => {
      const folder = mkdtempSync(join(tmpdir(), "josephus-program-"));
      context.after(() => rmSync(folder, { recursive: true }));
      const source = `programs/${program}/${FILES[language]}`;
      const [command, ...options] = BUILD[language](source, folder);
      for (const [n, k] of GAMES) {
        const seats = play(n, k).slice(["recursion", "loop"].includes(program) ? -1 : 0);
        const input = `${n} ${k}\n`;
        const printed = execFileSync(command, options, { input, env, encoding: "utf8" });
        assert.equal(printed, `${seats.join("\n")}\n`, `n = ${n}, k = ${k}`);
      }
    });
  }
}
