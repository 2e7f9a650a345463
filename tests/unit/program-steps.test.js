// The Code view's steps, held to a real run of each Python program.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { programCosts, programListing, programRun } from "#wasm";
import "../support/in-node.js";
import { FILES, PROGRAMS } from "../support/programs.js";

const GAMES = [1n, 2n, 3n, 7n, 15n].flatMap((n) => [1n, 2n, 3n, 7n, 30n].map((k) => [n, k]));

function runInPython(program, runs) {
  const input = JSON.stringify(
    runs.map(({ n, k }) => [`programs/${program}/main.py`, `${n} ${k}`]),
  );
  return JSON.parse(
    execFileSync("python3", ["tests/support/trace.py"], { input, maxBuffer: 2 ** 26 }),
  );
}

const plain = (value) => value?.seat?.toString() ?? value;

/** Each variable that is shown has Python's value, and each that the line changed is shown. */
function compareVariables(step, real, earlier) {
  const shown = Object.fromEntries(step.variables.map(({ name, value }) => [name, String(value)]));
  for (const { name, value, isNode } of step.variables) {
    assert.equal(String(value), plain(real.variables[name]), name);
    assert.equal(isNode, typeof real.variables[name] === "object", name);
  }
  for (const [name, value] of Object.entries(real.variables)) {
    if (Array.isArray(value)) assert.deepEqual(step.memory.cells, value);
    else if (plain(value) !== plain(earlier?.variables[name])) assert.ok(name in shown, name);
  }
}

const COMPARE_MEMORY = {
  ring({ memory, variables }, real) {
    const pointers = variables.filter(({ isNode }) => isNode);
    const links = Object.assign({}, ...pointers.map(({ name }) => real.variables[name].links));
    const drawn = (memory.nodes ?? []).map(({ seat, next }) => [seat, next ?? null]);
    assert.deepEqual(Object.fromEntries(drawn), links);
  },
  recursion({ memory: { rows = [] } }, real) {
    assert.deepEqual(
      rows.map(({ size, smaller }) => [String(size), smaller?.toString()]),
      real.calls.map(({ n, j }) => [n, j]),
    );
    assert.equal(rows.at(-1)?.result ?? null, real.returned);
  },
  loop({ memory: { rows = [] } }, { variables }) {
    const { size = 1, smaller, result } = rows.at(-1) ?? {};
    assert.equal(String(size), variables.i ?? "1");
    assert.equal((result ?? smaller)?.toString(), variables.j);
  },
};

for (const program of PROGRAMS) {
  test(`the ${program}'s steps are Python's, line by line and value by value`, () => {
    const { lines } = programListing({ program, language: "python" });
    const games = [...GAMES, [9n, 10n ** 18n], [10n ** 18n, 4n]];
    const runs = games.map(([n, k]) => programRun({ program, n, k }));
    runInPython(program, runs).forEach((realSteps, index) => {
      const { steps } = runs[index];
      assert.deepEqual(
        steps.map((step) => 1 + lines.findIndex((line) => line.statement === step.statement)),
        realSteps.map(({ line }) => line),
      );
      realSteps.forEach((real, at) => {
        assert.deepEqual(steps[at].printed, real.printed);
        compareVariables(steps[at], real, realSteps[at - 1]);
        COMPARE_MEMORY[program]?.(steps[at], real);
      });
    });
  });
}

test("only a circle or a count that is too large is replaced", () => {
  const traced = (program, n, k) => {
    const run = programRun({ program, n, k });
    return [run.n, run.k];
  };
  assert.deepEqual(traced("ring", 15n, 30n), [15, 30n]);
  assert.deepEqual(traced("ring", 16n, 31n), [10, 3n]);
  assert.deepEqual(traced("list", 7n, 10n ** 18n), [7, 10n ** 18n]);
});

test("each listing is its whole file", () => {
  for (const program of PROGRAMS) {
    for (const [language, file] of Object.entries(FILES)) {
      const listed = programListing({ program, language }).lines.map(({ text }) => `${text}\n`);
      assert.equal(listed.join(""), readFileSync(`programs/${program}/${file}`, "utf8"));
    }
  }
});

test("Python's stack overflows at the n that the costs say", () => {
  for (const n of ["990", "1000"]) {
    const { stderr } = spawnSync("python3", ["programs/recursion/main.py"], { input: `${n} 3` });
    const { costs } = programCosts({ units: 1e9, report() {} }, { language: "python", n, k: 3n });
    const { obstacle } = costs.find(({ program }) => program === "recursion");
    assert.equal(obstacle === "stack", stderr.includes("RecursionError"), n);
  }
});
