// A teacher's whole path, from the bare link to a pupil's homework, and what is printed on the way.
import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { CHROMIUM_FLAGS, findProgram } from "../../scripts/find-program.js";
import { play } from "../support/oracle.js";
import { useSite } from "../support/page.js";
import { classOf, PUPILS } from "../support/pupils.js";
import { scan } from "../support/qr.js";

const site = useSite();

const STILL = { "prefers-reduced-motion": "reduce" };

test("from the bare link, through the lesson with 26 names, to homework on a phone", async () => {
  const teacher = await site.open("", { viewport: { width: 1024 }, media: STILL });
  const homework = `${site.url}#view=challenge&set=2026`;
  await teacher.click("#views [data-view=teach]");
  await teacher.type("#names", PUPILS.slice(0, 26).join("\n"));
  assert.equal((await teacher.texts("#names")).length, 1);
  assert.deepEqual(await teacher.outOfSight("#notes-link", "#start-lesson"), []);
  await teacher.type("#set", "2026");
  assert.deepEqual(
    [await scan(teacher), await teacher.copied("#copy-homework")],
    [homework, homework],
  );

  await teacher.click("#notes-link");
  assert.match(await teacher.text("#notes"), /With 26, seat 21 \(Jack\) is last/);
  assert.equal(await scan(teacher), homework);
  await teacher.click("#back-to-teach");
  await teacher.click("#worksheet-link");
  assert.match(await teacher.text("#sheet"), /every 2nd person/);
  assert.equal(await scan(teacher), homework);
  await teacher.click("#back-to-teach");

  await teacher.click("#teach-projector");
  await teacher.click("#start-lesson");
  await teacher.type("#guess", "21");
  await teacher.type("#hands", "9");
  await teacher.type("#guess", "1");
  await teacher.type("#hands", "17");
  await teacher.press(...Array(25).fill("PageDown"));
  assert.equal(await teacher.text("#guess-result"), "9 of 26 votes were right.");
  for (let card = 1; card < 10; card++) await teacher.click("#lesson-next");
  assert.ok((await teacher.box("#homework-qr")).height > 400);
  const scanned = await scan(teacher);
  assert.equal(scanned, homework);

  const viewport = { width: 390, height: 844, hasTouch: true };
  const pupil = await site.open(scanned.split("#")[1], { viewport, media: STILL });
  for (let round = 0; round < 10; round++) {
    const { n, k } = await pupil.page.$eval("#challenge", ({ dataset }) => ({ ...dataset }));
    await pupil.page.type("#challenge-seat", String(play(Number(n), Number(k)).at(-1)));
    await pupil.click("#challenge-go");
    await pupil.click("#challenge-next");
  }
  assert.match(await pupil.text("#challenge-card"), /10 of 10/);
});

test("a set that is refused leaves the link as it was", async () => {
  const visit = await site.open("view=teach&set=7");
  await visit.type("#set", "1234567890");
  assert.match(await visit.alert(), /homework set must be at most/);
  assert.deepEqual(
    [await visit.value("#set"), await visit.text("#homework-link")],
    ["1234567890", `${site.url}#view=challenge&set=7`],
  );
});

test("only a local copy says that pupils cannot open its address", async (context) => {
  const browser = await puppeteer.launch({
    executablePath: findProgram("chromium"),
    args: [
      ...CHROMIUM_FLAGS,
      "--no-proxy-server",
      "--host-resolver-rules=MAP school.test 127.0.0.1",
    ],
  });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const warnings = [];
  for (const url of [site.url, site.url.replace("127.0.0.1", "school.test")]) {
    await page.goto(`${url}#view=teach`);
    const link = await page.waitForSelector("#homework-link");
    assert.equal(await link.evaluate(({ href }) => href), `${url}#view=challenge&set=1`);
    warnings.push(await page.$eval("#homework-local", (note) => note.textContent.slice(0, 18)));
  }
  assert.deepEqual(warnings, ["Pupils cannot open", ""]);
});

test("on A4 and Letter, in each language, a worksheet is one page and the notes two at most", async () => {
  const visit = await site.open();
  const pagesOf = async (format) =>
    Buffer.from(await visit.page.pdf({ format }))
      .toString("latin1")
      .match(/\/Type \/Page\b/g).length;
  for (const language of ["en", "es", "fr", "zh"]) {
    for (const [fragment, most] of [
      ["view=worksheet&k=2&key=1", 2],
      ["view=worksheet&held=3,-1&lives=2", 1],
      [`view=notes&${classOf(26)}`, 2],
    ]) {
      await visit.go(`${fragment}&lang=${language}`);
      const found = [await pagesOf("a4"), await pagesOf("letter")];
      assert.ok(Math.max(...found) <= most, `${language}: ${fragment} takes ${found} pages`);
    }
  }
});
