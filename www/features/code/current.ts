// The chosen program: its text, and its run for the visitor's n and k.
import { computed } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import { computedByContent } from "#lib/same.ts";
import { nWithin } from "#state/derived.ts";
import { state } from "#state/values.ts";
import { programListing, programRun, type CodeLanguage, type Program } from "#wasm";

export const PROGRAMS: Program[] = ["list", "queue", "ring", "recursion", "loop"];

interface LanguageTraits {
  file: string;
  command: (input: string) => string;
}

export const LANGUAGES: Record<CodeLanguage, LanguageTraits> = {
  python: { file: "main.py", command: (it) => `echo ${it} | python3 main.py` },
  java: { file: "Main.java", command: (it) => `echo ${it} | java Main.java` },
  cpp: { file: "main.cpp", command: (it) => `g++ main.cpp && echo ${it} | ./a.out` },
  js: { file: "main.js", command: (it) => `echo ${it} | node main.js` },
};

export const linesOf = (program: Program) =>
  programListing({ program, language: state.code }).lines;

export const lines = computed(() => linesOf(state.program));

export const runRequest = computedByContent(() => ({
  program: state.program,
  n: nWithin("k") ?? limits.k,
  k: state.k,
}));

export const run = computed(() => programRun(runRequest.value));
