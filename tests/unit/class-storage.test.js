// A class in a link, in the tab's storage, among the saved classes and in a file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readFragment, writeFragment } from "#state/address.ts";
import * as list from "#state/class-list.ts";
import { change, followAddress } from "#state/store.ts";
import { writeClass } from "#state/stored-class.ts";
import * as act from "../../www/features/names/actions.ts";
import {
  ClassStorage,
  readClassesFile,
  salvage,
  writeClassesFile,
} from "../../www/features/names/class-storage.ts";
import { flipColumn, flipRow } from "../../www/features/names/picks.ts";
import { fakeTab } from "../support/in-node.js";

const TABLE = "First name,Surname,Mark\nMary Ann,Lee,71\nBo,Ray,72\nCy,Fox,73\nDi,Orr,74";

const recorded = (format) =>
  readFileSync(`tests/data/stored-classes/format-${format}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const absentees = () =>
  list.classList.value.pupils.filter(({ isAbsent }) => isAbsent).map(({ name }) => name);

function openTab(hash = "", kept = {}) {
  globalThis.sessionStorage = fakeStorage(kept);
  list.classList.value = list.NO_CLASS;
  const tab = fakeTab({ hash });
  followAddress(tab);
  return tab;
}

const reload = () => openTab("", Object.fromEntries(sessionStorage.items));
const linkTo = (stored) => writeFragment({}, stored).fragment;

test("what format 1 linked or kept in the tab opens with the same seats", () => {
  assert.equal(recorded(1).length, 30);
  for (const { text, seats } of recorded(1)) {
    openTab(`#names=${encodeURIComponent(text)}`);
    assert.deepEqual(list.names.value, seats, text);
    openTab("", { "josephus.names": text });
    assert.deepEqual([list.names.value, list.classList.value.text], [seats, text]);
  }
});

test("what format 2 stored opens with the same seats and absences, and so does what is written next", () => {
  assert.equal(recorded(2).length, 173);
  for (const { tab, link, seats, absent, absentInLink = absent, savedSeats } of recorded(2)) {
    const kept = {
      "josephus.names": tab.text,
      "josephus.names.choices": JSON.stringify(tab.choices),
    };
    for (const [open, away] of [
      [() => openTab(linkTo(link)), absentInLink],
      [() => openTab("", kept), absent],
      [reload, absent],
      [() => openTab(linkTo(writeClass(list.classList.value))), absent],
    ]) {
      open();
      assert.deepEqual([list.names.value, absentees()], [seats, away], tab.text);
    }
    const saved = {
      ...CLASS,
      version: 1,
      text: link.text,
      choices: { ...link.choices, absent: undefined },
    };
    const storage = fakeStorage({ "josephus.class.1-2": JSON.stringify(saved) });
    act.openStored(new ClassStorage(() => storage).list()[0].saved);
    assert.deepEqual(list.names.value, savedSeats, tab.text);
  }
});

test("format 3 is never guessed at", () => {
  const names = ["Name", "Ann, Bo and Cy", "1. Total", "Mary Ann Lee\tMary Ann"];
  const link = `#names=${encodeURIComponent(names.join("\n"))}&names.format=3&names.absent=1`;
  openTab(link);
  assert.deepEqual(list.names.value, ["Ann, Bo and Cy", "1. Total", "Mary Ann Lee"]);
  assert.deepEqual(writeClass(list.classList.value), readFragment(link).names);
  act.setFirstNames(true);
  assert.equal(list.names.value.at(-1), "Mary Ann");
});

test("a link gets the names or nothing, however the text is refused", () => {
  const long = "x".repeat(101);
  for (const text of [
    TABLE.replace("Bo", long),
    TABLE + "\nEd,Kay,75".repeat(10_000),
    TABLE + " ".repeat(2e6),
  ]) {
    const tab = openTab("#names=Zed");
    act.editText(text);
    assert.ok(list.classList.value.refusal);
    assert.deepEqual(readFragment(tab.location.hash).names, {
      text: "Zed",
      choices: { format: "3" },
    });
  }
  const tab = openTab(`#names=${encodeURIComponent(TABLE.replace("Bo", long))}`);
  act.setShuffle(1);
  act.confirmNames();
  assert.doesNotMatch(tab.location.hash, /names/);
  assert.match(list.classList.value.text, /^First name/);
});

test("Back restores who was absent, and the tab keeps its whole table", () => {
  const tab = openTab("#names=Zed");
  act.editText(TABLE);
  act.setAbsent(1, true);
  change({ k: "5" });
  act.setAbsent(3, true);
  assert.match(tab.location.hash, /&names=Mary%20Ann%20Lee%09Mary%20Ann%0ABo.*&names.absent=2,4$/);
  assert.doesNotMatch(tab.location.hash, /Mark|7\d/);
  tab.back();
  assert.deepEqual(list.names.value, ["Mary Ann Lee", "Cy Fox", "Di Orr"]);
  assert.equal(list.classList.value.text, TABLE);
});

test("a choice that makes no sense is named, and the others hold", () => {
  openTab("#names=A,B,C&names.absent=2&names.shuffle=-1&names.keep=1e99");
  assert.deepEqual(list.names.value, ["A", "C"]);
  assert.deepEqual(list.unreadChoices.value, ["keep", "shuffle"]);
});

test("an absence follows its pupil through edits, and not into another class", () => {
  openTab();
  act.editText("Ann\nBo\nCy\nDi");
  act.setAbsent(1, true);
  for (const text of ["Al\nAnn\nBo\nCy\nDi", "Al\nAnn\nBob\nCy\nDi", "Al\nAnn\nCy\nDi"]) {
    act.editText(text);
    assert.equal(list.names.value.join(" "), "Al Ann Cy Di");
  }
  act.setAbsent(1, true);
  act.editText("Ed\nFlo\nGus\nHal");
  assert.equal(list.names.value.length, 4);
});

test("what the teacher mended lasts through other presses, typing and a reload", () => {
  openTab();
  act.editText(TABLE);
  act.renamePupil(1, " Robert\tRay ");
  act.addPupil("Eve");
  act.removePupils([2]);
  act.changePicks((picks) => flipRow(picks, act.cells.value, 4));
  act.editText(`${TABLE.replace("\n", "\nAl,Poe,70\n")}`);
  reload();
  assert.deepEqual(list.names.value, ["Al Poe", "Mary Ann Lee", "Robert Ray", "Eve"]);
  act.setAbsent(0, true);
  act.changePicks((picks) => flipColumn(picks, 0));
  assert.deepEqual([list.names.value, absentees()], [["Lee", "Ray", "Eve"], ["Poe"]]);
});

test("a damaged tab opens with no class", () => {
  for (const json of ["{", "null", '{"version":3,"text":"a","pupils":[7]}']) {
    openTab("", { "josephus.class-list": json });
    assert.deepEqual(list.names.value, []);
  }
});

function fakeStorage(entries = {}, room = Infinity) {
  const items = new Map(Object.entries(entries));
  return {
    items,
    get length() {
      return items.size;
    },
    key: (at) => [...items.keys()][at],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (items.size >= room) throw new DOMException("", "QuotaExceededError");
      items.set(key, value);
    },
  };
}

const CLASS = { label: "8B", size: 2, text: "Ann\nBo", choices: {}, savedAt: 1 };
const labels = (classes) => classes.list().map(({ saved, fault }) => saved?.label ?? fault);

test("two tabs that save at once keep both classes", () => {
  const storage = fakeStorage({ other: "x" });
  const tabs = [new ClassStorage(() => storage), new ClassStorage(() => storage)];
  tabs.forEach((tab, at) => tab.add({ ...CLASS, label: `tab ${at}` }));
  assert.deepEqual(labels(tabs[0]).sort(), ["tab 0", "tab 1"]);
  const [{ id }] = tabs[0].list();
  tabs[1].put(id);
  assert.deepEqual([tabs[0].update(id, { label: "late" }), storage.length], ["gone", 2]);
});

test("full, blocked and damaged storage is named, and nothing in it changes", () => {
  const entries = {
    "josephus.class.a": '{"version":1,"label":"8B","text":"Ann\\nBo',
    "josephus.class.b": '{"version":3}',
    "josephus.class.c": "null",
  };
  const storage = fakeStorage(entries, 3);
  const classes = new ClassStorage(() => storage);
  assert.deepEqual(
    [classes.add(CLASS), labels(classes)],
    ["full", ["damaged", "newer", "damaged"]],
  );
  assert.deepEqual(Object.fromEntries(storage.items), entries);
  assert.equal(salvage(classes.list()[0]), "Ann\nBo");

  const blocked = new ClassStorage(() => assert.fail());
  const forgetful = new ClassStorage(() => ({ ...fakeStorage(), setItem() {} }));
  assert.deepEqual([blocked.add(CLASS), forgetful.add(CLASS)], ["blocked", "blocked"]);
});

test("a file of classes reads back, and damage to it is named", () => {
  const file = writeClassesFile([CLASS]);
  assert.deepEqual(readClassesFile(file)[0].saved, CLASS);
  assert.equal(readClassesFile(file.slice(0, 60))[0].fault, "damaged");
  assert.equal(readClassesFile(file.replace('"version": 2', '"version": 3'))[0].fault, "newer");
  assert.equal(readClassesFile("Ann\nBo"), undefined);
});
