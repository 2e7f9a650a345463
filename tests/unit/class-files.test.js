// From a file's bytes to the names, or to the reason why it has none.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readClassList } from "#wasm";
import { NO_CHOICES } from "../../www/state/class-choices.js";
import { ENCODINGS } from "../../www/tools/names/encodings.js";
import { hasLostLetters, readTextFile } from "../../www/tools/names/files.js";
import { say } from "../../www/i18n/catalogue.ts";
import "../support/in-node.js";

const data = (name) => readFileSync(`tests/data/${name}`);
const read = (...parts) => readTextFile(new Blob(parts));
const listIn = async (bytes) => readClassList((await read(bytes)).text, NO_CHOICES);
const latin1 = (text) => Buffer.from(text, "latin1");

test("what school software exports is read, with no doubt, in every form of Unicode", async () => {
  const expected = Object.entries(JSON.parse(data("class-lists/expected.json")));
  assert.equal(expected.length, 17);
  for (const [file, names] of expected) {
    const text = String(data(`class-lists/${file}`)).replace("\uFEFF", "");
    const wide = (text) => Buffer.from(text, "utf16le");
    const marked = `\uFEFF${text}`;
    for (const bytes of [text, marked, wide(marked), wide(marked).swap16(), wide(text)]) {
      const list = await listIn(bytes);
      assert.deepEqual([list.names, list.reading.doubt], [names, undefined], file);
    }
  }
});

// Python's codecs wrote these bytes.
test("each legacy encoding is guessed, and only Windows-1252 is certain", async () => {
  for (const [encoding, { names, hex }] of Object.entries(JSON.parse(data("encodings.json")))) {
    // Node reads Windows-1252 as Latin-1, which has no curly apostrophe. A page test has one.
    const bytes = Buffer.from(hex.replace("4f9248", "4f2748"), "hex");
    const { legacy } = await read(bytes);
    assert.deepEqual([legacy.encoding, legacy.isSure], [encoding, encoding === "windows-1252"]);
    assert.deepEqual(
      (await listIn(bytes)).names,
      names.map((name) => name.replace("’", "'")),
    );
  }
  for (const encoding of ENCODINGS)
    assert.match(say(`encoding-${encoding.replace("_", "-")}`), /\(/);
});

test("one Central European or Turkish name is enough for a doubt", async () => {
  for (const name of ["Micha\xB3", "Cicho\xF1", "Vojt\xECch", "Babi\xE6", "Gerg\xF5", "Ay\xFEe"])
    assert.equal((await read(latin1(`Anna\n${name}`))).legacy.isSure, false, name);
});

test("other formats are named by their bytes", async () => {
  for (const [start, problem] of [
    ["PK\x03\x04\x14\0", "workbook"],
    ["\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "workbook"],
    ["ID;PWXL;N;E\r\nP;PGeneral\r\n", "workbook"],
    ['TABLE\r\n0,1\r\n"EXCEL"', "workbook"],
    ["%PDF-1.7\n", "pdf"],
    ['\xEF\xBB\xBF<?xml version="1.0"?>', "markup"],
    ["{\\rtf1\\ansi", "markup"],
    ["\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x10\0\0\0\x10\b\x06\0\0\0", "not-text"],
    ["ID;Pr\xE9nom;Nom\r\n1;L\xE9a;Bruval", undefined],
    ["<b>\nAnn", undefined],
    ["Ann\0\nBo", undefined],
  ])
    assert.equal((await read(latin1(start))).problem, problem, start);
});

test("a file over the limit is refused without being read", async () => {
  const huge = { size: 2_000_001, slice: () => new Blob(["Ann"]), arrayBuffer: assert.fail };
  assert.deepEqual(await readTextFile(huge), { problem: "too-large" });
  assert.equal((await read("A\n".repeat(1_000_000))).text.length, 2_000_000);
});

test("letters that were lost in saving are noticed", () => {
  const texts = ["1,???,8B", "?ucja", "Zo\uFFFD", "Present?,Name", "Zoë"];
  assert.deepEqual(texts.map(hasLostLetters), [true, true, true, false, false]);
});
