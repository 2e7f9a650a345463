// One history entry for each gesture, at a rate that browsers allow.
import assert from "node:assert/strict";
import { beforeEach, mock, test } from "node:test";
import { AddressWriter } from "../../www/state/history.ts";
import { fakeTab } from "../support/in-node.js";

beforeEach(() => {
  mock.timers.reset();
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
});

function start(options) {
  const tab = fakeTab(options);
  const writer = new AddressWriter(tab);
  const record = (fragment, gesture = "") => writer.record({ whole: fragment, fragment }, gesture);
  return { tab, record, hashes: () => tab.entries.map(({ hash }) => hash) };
}

test("a gesture is one entry, which holds its final state", () => {
  const { record, hashes } = start();
  for (const fragment of ["#1", "#2", "#3"]) record(fragment, "drag");
  record("#4");
  assert.deepEqual(hashes(), ["", "#3", "#4"]);
});

test("the same control, moved again after a pause, starts a new entry", () => {
  const { record, hashes } = start();
  record("#1", "drag");
  mock.timers.tick(3000);
  record("#2", "drag");
  assert.deepEqual(hashes(), ["", "#1", "#2"]);
});

test("a frame adds no entry to its host's history", () => {
  const { record, hashes } = start({ isFramed: true });
  for (const fragment of ["#1", "#2"]) record(fragment);
  assert.deepEqual(hashes(), ["#2"]);
});

test("a flood of changes stays under Safari's 100 writes, and ends on the last", () => {
  const { record, hashes } = start();
  for (let change = 1; change <= 500; change++) record(`#${change}`);
  mock.timers.tick(500);
  assert.ok(hashes().length < 100);
  assert.equal(hashes().at(-1), "#500");
});

test("a write that throws is tried again", () => {
  const { tab, record, hashes } = start();
  const refusing = mock.method(tab.history, "pushState", () => assert.fail("throttled"));
  record("#1");
  refusing.mock.restore();
  mock.timers.tick(2000);
  assert.deepEqual(hashes(), ["", "#1"]);
});
