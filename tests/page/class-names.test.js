// A teacher's class list: correcting it, opening it from a file, and keeping it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { useSite } from "../support/page.js";
import { workbook } from "../support/workbook.js";

const site = useSite();

const REGISTER = [
  "Class 8B",
  "No,Surname,First name,Mail,Born,House",
  "1,Quill,Ada,aq@school.example,2012-03-01,Red",
  "2,Marsh,Bo,bm@school.example,2012-04-02,Red",
  "3,Roe,Ada,ar@school.example,2012-05-03,Blue",
  "4,<img src=x>,Cy,cy@school.example,2012-06-04,Blue",
].join("\n");
const PUPILS = ["Ada Quill", "Bo Marsh", "Ada Roe", "Cy <img src=x>"];
const ENCODED = JSON.parse(readFileSync("tests/data/encodings.json"));

const seated = (visit) => visit.texts("#names-read li");
const saved = (visit) => visit.texts("#saved-classes [data-class] bdi");

async function withClass(text, options) {
  const visit = await site.open("k=2", options);
  await visit.tools();
  await visit.type("#names", text);
  return visit;
}

/** Hands the page a file, as if it were chosen or dropped. */
async function give(visit, name, content, how = "choose") {
  await visit.page.evaluate(
    (name, hex, how) => {
      const dataTransfer = new DataTransfer();
      const bytes = Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16));
      dataTransfer.items.add(new File([bytes], name));
      const input = document.getElementById("names-file");
      if (how === "choose") input.files = dataTransfer.files;
      const [target, type] = how === "choose" ? [input, "change"] : [document.body, "drop"];
      target.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    },
    name,
    Buffer.from(content).toString("hex"),
    how,
  );
  await visit.ready();
}

const hard = (file) => readFileSync(`tests/data/class-lists/hard/${file}`);

test("a clear table is seated with no fuss, and presses overrule the guess", async () => {
  const visit = await withClass(REGISTER.replace("<img src=x>", "Fox"));
  assert.equal(await visit.text("#names-summary"), "Read 4 names. Left out 2 rows.");
  assert.equal(await visit.isShown("#names-doubt"), false);
  await visit.click("thead [data-column='1']");
  await visit.click("[data-row='3']");
  assert.deepEqual([await seated(visit), await visit.value("#n")], [["Ada", "Ada", "Cy"], "3"]);
  await visit.press("Space");
  assert.equal(await visit.value("#n"), "4");
  await visit.press("ArrowRight", "ArrowRight", "ArrowDown", "Space");
  assert.deepEqual(await seated(visit), ["Ada", "Bo", "Ada Roe", "Cy"]);
});

test("a doubt opens the preview, where the split and the order of columns can be changed", async () => {
  const visit = await site.open("tools=1");
  await visit.click("#name-tools summary");
  await visit.type("#names", "Ann Bo\nCy Di");
  await visit.click("#names-check summary");
  await visit.page.select("#names-split", "spaces");
  await visit.ready();
  await visit.page.select("#names-order", "down");
  await visit.ready();
  assert.deepEqual(await seated(visit), ["Ann", "Cy", "Bo", "Di"]);
  await visit.click("#names-check summary");
  await visit.type("#names", "Ann Lee\tBo Ray\nCy Fox\tDi Orr");
  assert.match(await visit.text("#names-doubt"), /^Not sure how this is laid out/);
  assert.ok(await visit.isShown("#names-table"));
  await visit.click("#confirm-names");
  assert.equal(await visit.isShown("#names-doubt"), false);
  assert.equal(await visit.page.$("#names-table"), null);
  assert.deepEqual(await seated(visit), ["Ann Lee", "Bo Ray", "Cy Fox", "Di Orr"]);
});

test("each hard list is right at once, or doubted and soon mended", async () => {
  const visit = await site.open("tools=1");
  await visit.tools();
  const expected = JSON.parse(hard("expected.json"));
  const mends = {
    "moodle-teacher-role.txt": () => visit.click("[data-cell='1-0']"),
    "zoom-rejoins.csv": () => visit.click("#drop-repeats"),
    async "moodle-initials.txt"() {
      await visit.click("#edit-names");
      for (const at of [1, 2, 4, 5])
        await visit.type(
          `#names-editor li:nth-child(${at + 1}) input`,
          expected["moodle-initials.txt"][at],
        );
      await visit.click("#edit-names");
    },
  };
  for (const [file, names] of Object.entries(expected)) {
    await give(visit, file, hard(file));
    if (mends[file]) {
      assert.ok(await visit.isShown("#names-doubt"), file);
      await mends[file]();
      assert.equal(await visit.isShown("#names-doubt"), false, file);
    }
    assert.deepEqual(await seated(visit), names, file);
  }
});

test("names are added and removed in place, and one that is too long is kept in its box", async () => {
  const visit = await withClass("Ann\nBo\nCy");
  await visit.click("#edit-names");
  await visit.type("#add-name", "Di");
  await visit.click("#names-editor .remove");
  await visit.type("#add-name", "x".repeat(101));
  assert.match(await visit.alert(), /over 100 characters/);
  assert.equal((await visit.value("#add-name")).length, 101);
  assert.deepEqual([await seated(visit), await visit.value("#n")], [["Bo", "Cy", "Di"], "3"]);
});

test("a refused table stays out of links and saved classes, and can be mended", async () => {
  const visit = await withClass("Ann\nBo");
  await visit.click("#share-names");
  await visit.click("#save-class");
  await visit.type("#names", REGISTER.replace("Marsh", "M".repeat(101)));
  assert.match(await visit.alert(), /over 100 characters/);
  assert.doesNotMatch(visit.page.url(), /school|2012|Red|Quill/);
  assert.equal(await visit.isShown("#save-class"), false);
  assert.doesNotMatch((await visit.download("#export-classes")).text, /school|2012-|Red|Quill/);
  await visit.click("[data-row='3']");
  assert.deepEqual([await visit.alert(), await seated(visit)], ["", PUPILS.toSpliced(1, 1)]);
});

test("a workbook offers its sheets, on the site and in the single file", async () => {
  const file = workbook({ "8A": [["Ann"], ["Bo"]], "8B": [["Cy"], ["Di"], ["Ed"]] });
  const single = { url: pathToFileURL("dist/josephus.html").href, offline: true };
  for (const options of [{}, single]) {
    const visit = await site.open("", options);
    await give(visit, "classes.xlsx", file, "drop");
    assert.match(await visit.text("#names-doubt"), /several sheets/);
    await visit.page.select("#names-sheet", "8B");
    await visit.ready();
    await visit.click("#save-class");
    assert.deepEqual([await seated(visit), await saved(visit)], [["Cy", "Di", "Ed"], ["8B"]]);
    assert.equal(/opened from files/.test(await visit.text("#names-privacy")), options === single);
  }
});

test("saving asks for lasting storage, and a file takes the classes to another browser", async () => {
  const visit = await withClass(REGISTER, {
    prepare: () => (navigator.storage.persist = async () => (window.asked = true)),
  });
  await visit.click("#save-class");
  assert.ok(await visit.page.evaluate(() => window.asked));
  assert.match(await visit.text("#names-privacy"), /restores it.*seven days/);
  await visit.type("#names", "Ann\nBo\nCy\nDi\nEd");
  await visit.click("#shuffle-names");
  const { name, text } = await visit.download("#export-classes");
  assert.doesNotMatch(text, /school|2012-|Red/);
  const order = await seated(visit);

  const other = await site.open();
  for (let times = 0; times < 2; times++) await give(other, name, text, "drop");
  assert.deepEqual([await seated(other), await saved(other)], [order, ["Class 1", "Class 2"]]);
});

test("absences, a shuffle and first names last through a reload and a link", async () => {
  const visit = await withClass(REGISTER);
  await visit.click("#names-read li:nth-child(2) button");
  await visit.click("#first-names");
  assert.deepEqual(await seated(visit), ["Ada Q.", "Ada R.", "Cy"]);
  assert.equal(await visit.text("#answer"), "With 3 people, the last one left is seat 3 (Cy).");
  await visit.page.evaluate(() => (Math.random = () => 0.25));
  await visit.click("#shuffle-names");
  const order = await seated(visit);
  assert.notDeepEqual(order, ["Ada Q.", "Ada R.", "Cy"]);
  assert.doesNotMatch(visit.page.url(), /names/);

  await visit.page.reload();
  await visit.ready();
  assert.deepEqual(await seated(visit), order);
  await visit.tools();
  await visit.click("#share-names");
  const link = await visit.copied("#copy-link");
  assert.doesNotMatch(link, /school|2012|Red/);
  const friend = await site.open(link.split("#")[1]);
  assert.deepEqual(
    [await seated(friend), await friend.texts("#names-absent li")],
    [order, ["Bo Marsh"]],
  );
});

test("guessing first keeps the last name off the page", async () => {
  const visit = await site.open("k=2");
  await visit.tools();
  await visit.click("#names-guess-first");
  await visit.type("#names", "Ann\nBo\nCy");
  assert.match(visit.page.url(), /predict=1/);
  assert.doesNotMatch(await visit.page.$eval("#answer", (answer) => answer.innerText), /Cy/);
});

test("a file is read in its encoding, or the page says that it is unsure", async () => {
  const visit = await site.open();
  const bytes = (encoding) => Buffer.from(ENCODED[encoding].hex, "hex");
  await give(visit, "8b.csv", bytes("windows-1252"), "drop");
  assert.deepEqual(await seated(visit), ENCODED["windows-1252"].names);
  assert.ok(await visit.isShown("#names-read"));
  assert.doesNotMatch(await visit.text("#encoding-label"), /Not sure/);

  await give(visit, "8b.csv", bytes("euc-kr"));
  assert.deepEqual(await seated(visit), ENCODED["euc-kr"].names);
  assert.match(await visit.text("#encoding-label"), /Not sure/);
  await visit.page.select("#names-encoding", "gbk");
  await visit.ready();
  assert.match((await seated(visit))[0], /^\p{Script=Han}+$/u);
});

test("a refused file says why, and leaves the class alone", async () => {
  const visit = await withClass("Ann\nBo");
  for (const [content, message] of [
    ["PK\x03\x04", /“8b” is a workbook.*save it as CSV/],
    ["%PDF-1.7", /is a PDF/],
    [" \n", /is empty/],
    ["Ann\n".repeat(10_001), /10,000 names/],
    ["x".repeat(2_000_001), /too large/],
  ]) {
    await give(visit, "8b", content);
    assert.match(await visit.alert(), message);
    assert.deepEqual(
      [await visit.value("#names"), await seated(visit)],
      ["Ann\nBo", ["Ann", "Bo"]],
    );
  }
});

test("a class is saved only on request, and another tab opens, renames and deletes it", async () => {
  const visit = await withClass(REGISTER);
  const storage = () => visit.page.evaluate(() => Object.values(localStorage));
  const other = new visit.constructor(await visit.page.browserContext().newPage());
  await other.page.goto(`${site.url}#tools=1`);
  await other.ready();
  await visit.page.bringToFront();
  await visit.click("#names-read button");
  assert.deepEqual(await storage(), []);
  await visit.click("#save-class");
  await visit.click("#shuffle-names");
  await visit.click("#save-class");
  await visit.click("#unshuffle-names");
  await visit.click("#save-class");
  await visit.type("#names", "Ann\nBo");
  await visit.click("#save-class");
  assert.deepEqual(await saved(visit), ["Class 1", "Class 2"]);
  assert.doesNotMatch(String(await storage()), /school|2012|Red/);

  await other.page.bringToFront();
  await other.until(() => document.querySelectorAll("[data-class]").length === 2);
  await other.tools();
  await other.click("[data-class]");
  assert.deepEqual([await seated(other), await other.value("#n")], [PUPILS, "4"]);
  await other.click("#saved-classes .rename");
  await other.type("#saved-classes input", "<b>8B");
  await other.click("#saved-classes .delete");
  assert.deepEqual([await saved(other), (await storage()).length], [["Class 2"], 1]);
  await other.click("#undo-delete");
  assert.deepEqual(await saved(other), ["<b>8B", "Class 2"]);
});

test("full, blocked and damaged storage is named, and the class stays", async () => {
  const troubles = {
    "storage is full": () => {
      for (let size = 2 ** 22; size >= 1; size /= 2)
        try {
          localStorage.setItem(size, "x".repeat(size));
        } catch {
          // A smaller piece may still fit.
        }
    },
    "blocks storage": () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("", "SecurityError");
        },
      }),
    "is damaged": () => localStorage.setItem("josephus.class.1", '{"version":1,"te'),
  };
  for (const [message, prepare] of Object.entries(troubles)) {
    const visit = await withClass("Ann\nBo", { prepare });
    await visit.click("#save-class");
    assert.match(await visit.text("#name-tools"), new RegExp(message));
    assert.deepEqual(await seated(visit), ["Ann", "Bo"]);
    assert.equal((await saved(visit)).length, message === "is damaged" ? 1 : 0);
  }
});

for (const [theme, viewport] of [
  ["dark", { width: 1366 }],
  ["light", { width: 360, height: 2400, hasTouch: true }],
]) {
  test(`the full panel passes axe and fits at ${viewport.width} px`, async () => {
    const visit = await withClass("Ann", { viewport, media: { "prefers-color-scheme": theme } });
    const rows = `\n5,Ay\xFEe,${"W".repeat(80)},d@school.example,,Red\n\n,Printed by,the office`;
    await give(visit, `${"W".repeat(50)}.csv`, Buffer.from(REGISTER + rows, "latin1"));
    await visit.click("#save-class");
    await visit.click("#names-read button");
    await visit.click("#shuffle-names");
    await visit.page.evaluate(axe.source);
    const { violations } = await visit.page.evaluate(() =>
      window.axe.run("#name-tools", { rules: { "target-size": { enabled: true } } }),
    );
    assert.deepEqual(
      violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`)),
      [],
    );
    const wide = await visit.page.$$eval("html, #tools, #names-read, #saved-classes", (boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.id),
    );
    assert.deepEqual(wide, []);
  });
}
