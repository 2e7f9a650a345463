// A class in a link and on the shelf of saved classes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readClassList } from "#wasm";
import { NO_CHOICES, readChoices, writeChoices } from "../../www/state/class-choices.js";
import * as list from "../../www/state/class-list.js";
import { namesAlone } from "../../www/state/names-alone.js";
import { change, followAddress } from "../../www/state/store.ts";
import { salvage, Shelf } from "../../www/tools/names/shelf.js";
import { fakeTab } from "../support/in-node.js";

const TABLE = "First name,Surname,Mark\nMary Ann,Lee,71\nBo,Ray,72\nCy,Fox,73\nDi,Orr,74";
const set = (text, choices) => list.setClassList({ text, choices: { ...NO_CHOICES, ...choices } });

test("every list keeps its seats, and no address, when only its names travel", () => {
  const cases = readFileSync("tests/data/class-list-layouts.txt", "utf8").split("\n== ").slice(1);
  const texts = cases.map((lines) => lines.trim().split("\n").slice(1, -1).join("\n"));
  const awkward = ['No,Name,Mail\n1,Name,a@b.c\n2,"Ann, Bo, Cy",d@e.f\n3,"""Q"" Z",g@h.i', TABLE];
  for (const text of [...texts.map((text) => text.replaceAll("→", "\t")), ...awkward])
    for (const wishes of [{}, { firstNames: true, shuffle: 7, absent: [2] }]) {
      const choices = { ...NO_CHOICES, ...wishes };
      const read = readClassList(text, choices);
      const sent = namesAlone({ text, choices }, read);
      const arrived = readClassList(sent.text, readChoices(writeChoices(sent.choices)).choices);
      assert.deepEqual(arrived.names, read.names, text);
      assert.equal(sent.text.includes("@"), read.names.join().includes("@"), text);
    }
});

test("Back restores who was absent, and the tab keeps its whole table", () => {
  const tab = fakeTab({ hash: "#names=Zed" });
  followAddress(tab);
  for (const absent of [[2], [2, 4]]) {
    set(TABLE, { absent });
    change({});
  }
  assert.match(tab.location.hash, /&names=Mary%20Ann%20Lee%0A[^\d]*(%\w\w|\w)*&names.absent=2,4$/);
  assert.doesNotMatch(tab.location.hash, /Mark|7\d/);
  tab.back();
  assert.deepEqual(list.names.value, ["Mary Ann Lee", "Cy Fox", "Di Orr"]);
  assert.equal(list.classList.value.text, TABLE);
});

test("a choice that makes no sense is named, and the others hold", () => {
  followAddress(fakeTab({ hash: "#names=A,B,C&names.absent=2&names.shuffle=-1&names.keep=1e99" }));
  assert.deepEqual(
    [list.names.value, list.unreadChoices.value],
    [
      ["A", "C"],
      ["keep", "shuffle"],
    ],
  );
});

test("an absence follows its pupil through edits, and not into another class", () => {
  set("Ann\nBo\nCy\nDi", { absent: [1] });
  for (const [text, names] of [
    ["Al\nAnn\nBo\nCy\nDi", "Al Ann Cy Di"],
    ["Al\nAnn\nBob\nCy\nDi", "Al Ann Cy Di"],
    ["Al\nAnn\nCy\nDi", "Al Ann Cy Di"],
  ]) {
    list.editClassList(text);
    assert.equal(list.names.value.join(" "), names);
  }
  set("Ann\nBo\nCy", { absent: [1] });
  list.editClassList("Ed\nFlo\nGus");
  assert.equal(list.names.value.length, 3);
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

const CLASS = { label: "8B", size: 2, text: "Ann\nBo", choices: {} };
const labels = (shelf) => shelf.list().map(({ saved, fault }) => saved?.label ?? fault);

test("two tabs that save at once keep both classes", () => {
  const storage = fakeStorage({ other: "x" });
  const tabs = [new Shelf(() => storage), new Shelf(() => storage)];
  tabs.forEach((tab, at) => tab.add({ ...CLASS, label: `tab ${at}` }));
  assert.deepEqual(labels(tabs[0]).sort(), ["tab 0", "tab 1"]);
  const [{ id }] = tabs[0].list();
  tabs[1].put(id);
  assert.deepEqual([tabs[0].update(id, { label: "late" }), storage.length], ["gone", 2]);
});

test("full, blocked and damaged storage is named, and nothing in it changes", () => {
  const entries = {
    "josephus.class.a": '{"version":1,"label":"8B","text":"Ann\\nBo',
    "josephus.class.b": '{"version":2}',
    "josephus.class.c": "null",
  };
  const storage = fakeStorage(entries, 3);
  const shelf = new Shelf(() => storage);
  assert.deepEqual([shelf.add(CLASS), labels(shelf)], ["full", ["damaged", "newer", "damaged"]]);
  assert.deepEqual(Object.fromEntries(storage.items), entries);
  assert.equal(salvage(shelf.list()[0]), "Ann\nBo");

  const blocked = new Shelf(() => assert.fail());
  const forgetful = new Shelf(() => ({ ...fakeStorage(), setItem() {} }));
  assert.deepEqual([blocked.add(CLASS), forgetful.add(CLASS)], ["blocked", "blocked"]);
});

test("a table whose heading was ticked as a pupil can still be saved", () => {
  const text = "Nom;Prénom\nRoy;Zoé\nPetit;Léo\nDurand;Inès";
  for (const firstNames of [false, true]) {
    const choices = { ...NO_CHOICES, keep: [0], firstNames };
    const read = readClassList(text, choices);
    const kept = namesAlone({ text, choices }, read);
    assert.deepEqual(readClassList(kept.text, kept.choices).names, read.names);
  }
});
