// The store: what it accepts, what a change resets, and who hears of it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drawingEffect } from "../../www/lib/frame.ts";
import { KEYS } from "../../www/state/keys.ts";
import { change, followAddress, leftOutOfAddress, problems, typed } from "../../www/state/store.ts";
import { state } from "../../www/state/values.ts";
import { ruleInWords } from "../../www/state/phrases.ts";
import { fakeTab, screen } from "../support/in-node.js";

function visit(hash) {
  const tab = fakeTab({ hash });
  followAddress(tab);
  return tab;
}

const said = () => [...problems.value.values()].map((problem) => problem());

test("a refused text is kept, and the last good value stays", () => {
  const tab = visit("#k=5");
  change({ k: "2,5" });
  assert.deepEqual([state.k, typed.value.k, said()], [5n, "2,5", ["k is not a whole number."]]);
  assert.match(tab.location.hash, /k=5&/);
});

test("keys that disagree fall back together, until they agree", () => {
  visit("");
  change({ from: "500" });
  assert.deepEqual([state.from, said().length], [1n, 1]);
  change({ to: "600" });
  assert.deepEqual([state.from, state.to, said()], [500n, 600n, []]);
});

test("a new game starts at its beginning, and Back returns to the old one", () => {
  const tab = visit("#k=2&step=7&shown=1,2");
  change({ k: "4" });
  assert.deepEqual([state.step, state.shown], [0, []]);
  tab.back();
  assert.deepEqual([state.k, state.step, state.shown], [2n, 7, [1, 2]]);
});

test("a drawing runs once a frame, and only for the keys that it reads", () => {
  visit("");
  const seen = [];
  drawingEffect(() => seen.push(state.k));
  screen.frame();
  for (const changes of [{ k: "4" }, { k: "5" }]) change(changes);
  assert.equal(screen.isBusy, true);
  screen.frame();
  change({ n: "9" });
  screen.frame();
  assert.deepEqual([seen, screen.isBusy], [[3n, 5n], false]);
});

test("an n too long for the address is left out of it, and lasts through Back", () => {
  const [tab, n] = [visit(""), `1${",000".repeat(300_000)}`];
  change({ n });
  assert.deepEqual([tab.location.hash, leftOutOfAddress.value], ["#k=3&from=1&to=240", ["n"]]);
  change({ n: "5" });
  assert.match(tab.location.hash, /n=5/);
  tab.back();
  assert.equal(state.n.text, n);
});

test("the rule never waits for more people than there are", () => {
  visit("#n=3&remain=5");
  assert.match(ruleInWords(), /^Nobody leaves/);
  visit("#n=6&remain=5");
  assert.match(ruleInWords(), /until 5 remain\.$/);
});

test("among seats to save, a dash is a range and never a difference", () => {
  for (const text of ["3-5, 9", "5 – 3 9", "3——5;9", "3..5,9", "3到5, 9", "3,4,5,9"])
    assert.deepEqual(KEYS.keep.read(text), [3, 4, 5, 9], text);
  for (const [text, code] of [
    ["1-999999", "too-many-items"],
    ["1-3-5", "unexpected"],
  ])
    assert.throws(
      () => KEYS.keep.read(text),
      ({ reason }) => reason.code === code,
    );
});
