// Tasks, with the real jobs and workers that the test runs by hand.
import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { effect, signal } from "@preact/signals";
import { OneOffTask } from "../../www/engine/one-off.ts";
import { runJob } from "../../www/engine/jobs.ts";
import { Task, setWorkerStarter } from "../../www/engine/task.ts";
import { STANDARD_RULES } from "../../www/state/derived.ts";
import { refusalInWords } from "../../www/i18n/refusals.ts";
import { screen } from "../support/in-node.js";

mock.timers.enable({ apis: ["setTimeout", "Date"] });

const SLOW = "10^100000";
const workers = new Set();
setWorkerStarter((job, report, onReply) => {
  const finish = () => (workers.delete(finish), onReply(runJob(job, { units: Infinity, report })));
  workers.add(finish);
  return () => workers.delete(finish);
});

const question = (n, changes) => ({
  n,
  k: 3n,
  rules: STANDARD_RULES,
  ask: "survivors",
  ...changes,
});

function start(first) {
  const request = signal(first);
  const task = new Task("answer", () => request.value);
  const ask = (next) => {
    request.value = next;
    screen.frame();
  };
  const stopReading = effect(() => void task.status);
  screen.frame();
  return { task, request, ask, stopReading };
}

test("a quick job is done at once, and its value is never current for another request", () => {
  const { task, request } = start(question("41"));
  assert.deepEqual([task.status, task.value.numbers, workers.size], ["done", ["31"], 0]);
  request.value = question("42");
  assert.deepEqual(task.value.numbers, ["34"]);
});

test("a job that throws leaves no answer standing, and the page is not busy", () => {
  const { task, ask } = start(question("41"));
  ask(question("41", { ask: "no such question" }));
  assert.deepEqual([task.status, task.value, screen.isBusy], ["refused", undefined, false]);
  assert.match(refusalInWords(task.refusal), /failed while working/);
  assert.match(screen.faults.pop(), /unknown variant/);
});

test("a refusal is worded from its code", () => {
  const { task } = start(question("41", { ask: { leaver: "42" } }));
  assert.equal(refusalInWords(task.refusal), "m is too large for a circle of n people.");
});

test("a slow job goes to a worker, and can be cancelled and retried", () => {
  const { task } = start(question(SLOW));
  assert.deepEqual([task.status, screen.isBusy, workers.size], ["running", true, 1]);
  task.cancel();
  screen.frame();
  assert.deepEqual([task.status, screen.isBusy, workers.size], ["cancelled", false, 0]);
  task.retry();
  screen.frame();
  workers.forEach((finish) => finish());
  assert.match(task.value.numbers[0], /556376780842$/);
});

test("a replaced job's value is not taken for the new one's, and unwanted work stops", () => {
  const { task, ask } = start(question(SLOW));
  ask(question(`${SLOW}+1`));
  [...workers][0]();
  assert.deepEqual([task.status, task.value, workers.size], ["running", undefined, 1]);
  ask(undefined);
  assert.deepEqual([task.status, workers.size], ["idle", 0]);
});

test("work stops when nothing reads its task any more", () => {
  const { stopReading } = start(question(SLOW));
  assert.equal(workers.size, 1);
  stopReading();
  screen.frame();
  assert.deepEqual([workers.size, screen.isBusy], [0, false]);
});

test("a one-off job is used once for each start", () => {
  const used = [];
  const oneOff = new OneOffTask("answer", (refusal) => used.push(refusalInWords(refusal)));
  for (const n of ["41", "41", "0"]) {
    oneOff.start(question(n), ({ numbers }) => used.push(...numbers));
    screen.frame();
  }
  assert.deepEqual(used, ["31", "31", "n must be at least 1."]);
});

test("printing long answers reports its progress, as a silent worker is taken for dead", () => {
  const fractions = [];
  const request = question("10^20000", { k: 2n, rules: { ...STANDARD_RULES, remain: 70 } });
  runJob({ name: "answer", request }, { units: Infinity, report: (done) => fractions.push(done) });
  assert.ok(fractions.length >= 60 && fractions.at(-1) > 0.9, String(fractions));
});
