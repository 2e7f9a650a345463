// From a file's bytes to the names, or to the reason why it has none.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { say } from "#i18n/catalogue.ts";
import { readClassList } from "#wasm";
import { ENCODINGS } from "../../www/features/names/encodings.ts";
import { hasLostLetters, readClassFile } from "../../www/features/names/files.ts";
import "../support/in-node.js";
import { workbook, workbookParts } from "../support/workbook.js";

const data = (name) => readFileSync(`tests/data/${name}`);
const read = (...parts) => readClassFile(new Blob(parts));
const latin1 = (text) => Buffer.from(text, "latin1");

async function listIn(bytes) {
  const { pupils, doubts } = readClassList((await read(bytes)).text);
  return { names: pupils.map(({ name }) => name), doubts };
}

test("what school software exports is read, with no doubt, in every form of Unicode", async () => {
  const expected = Object.entries(JSON.parse(data("class-lists/expected.json")));
  assert.equal(expected.length, 17);
  for (const [file, names] of expected) {
    const text = String(data(`class-lists/${file}`)).replace("\uFEFF", "");
    const wide = (text) => Buffer.from(text, "utf16le");
    const marked = `\uFEFF${text}`;
    for (const bytes of [text, marked, wide(marked), wide(marked).swap16(), wide(text)]) {
      const list = await listIn(bytes);
      assert.deepEqual(list, { names, doubts: [] }, file);
    }
  }
});

test("lists from chats, mails, registers and plans are right or doubted, and plain ones are not doubted", async () => {
  const expected = Object.entries(JSON.parse(data("class-lists/varied/expected.json")));
  assert.equal(expected.length, 30);
  // "Doe, Jane" is seated as it was written.
  const inAnyOrder = (name) => name.split(/,? /).sort();
  for (const [file, pupils] of expected) {
    const { names, doubts } = await listIn(data(`class-lists/varied/${file}`));
    if (file.includes("plain")) assert.deepEqual(doubts, [], file);
    if (doubts.length === 0) assert.deepEqual(names.map(inAnyOrder), pupils.map(inAnyOrder), file);
  }
});

// Python's codecs wrote these bytes.
test("each legacy encoding is guessed, and only Windows-1252 is certain", async () => {
  for (const [encoding, { names, hex }] of Object.entries(JSON.parse(data("encodings.json")))) {
    // Node reads Windows-1252 as Latin-1, which has no curly apostrophe. A page test has one.
    const bytes = Buffer.from(hex.replace("4f9248", "4f2748"), "hex");
    const { encoded } = await read(bytes);
    assert.deepEqual([encoded.encoding, encoded.isSure], [encoding, encoding === "windows-1252"]);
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
    assert.equal((await read(latin1(`Anna\n${name}`))).encoded.isSure, false, name);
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
  ])
    assert.deepEqual(await read(latin1(start)), problem, start);
  for (const text of ["ID;Pr\xE9nom;Nom\n1;L\xE9a;Bruval", "<b>\nAnn", "Ann\0\nBo"])
    assert.equal((await read(latin1(text))).text, text);
});

test("a file over the limit is refused without being read", async () => {
  const huge = { size: 2_000_001, slice: () => new Blob(["Ann"]), arrayBuffer: assert.fail };
  assert.equal(await readClassFile(huge), "too-large");
  assert.equal((await read("A\n".repeat(1_000_000))).text.length, 2_000_000);
});

test("a workbook opens at the first sheet that looks like a class", async () => {
  const file = await read(
    workbook({
      Empty: [],
      Notes: [["Exported on 1 May"]],
      "8B": [["Name", "Mark"], ["Ada\nQuill", '5" 2'], [], ["Bo Marsh", "9"]],
    }),
  );
  assert.deepEqual([file.sheets.map(({ name }) => name), file.sheet], [["Notes", "8B"], "8B"]);
  assert.deepEqual(readClassList(file.text).cells, [
    ["Name", "Mark"],
    ["Ada Quill", '5" 2'],
    ["Bo Marsh", "9"],
  ]);
});

test("a workbook that unpacks or spans too far is refused, whatever size it declares", async () => {
  const parts = workbookParts({ A: [["Ann"]] });
  const sheet = "xl/worksheets/sheet1.xml";
  const packed = Buffer.from(zipSync({ [sheet]: new Uint8Array(10_000_001) }));
  const understated = Buffer.from(packed);
  understated.writeUInt32LE(100, 22);
  const withCell = (address) =>
    zipSync({
      ...parts,
      [sheet]: strToU8(String(Buffer.from(parts[sheet])).replace("A1", address)),
    });
  for (const bytes of [packed, understated, withCell("XFD1048576")])
    assert.equal(await read(bytes), "workbook-too-large");
  assert.equal((await read(withCell("B1"))).text, "\tAnn");
  assert.equal(await read(zipSync({ "word/document.xml": strToU8("<a/>") })), "workbook");
});

test("letters that were lost in saving are noticed", () => {
  const texts = ["1,???,8B", "?ucja", "Zo\uFFFD", "Present?,Name", "Zoë"];
  assert.deepEqual(texts.map(hasLostLetters), [true, true, true, false, false]);
});
