// The page in Spanish, French and Chinese.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { SINGLE_FILE } from "../support/browser.js";
import { useSite } from "../support/page.js";
import { readPage, recordPictureText } from "../support/page-text.js";
import { eachView, VIEWS } from "../support/views.js";

const pages = {};
const site = useSite(pages);

const browserIn = (...languages) =>
  `Object.defineProperty(navigator, "languages", { value: ${JSON.stringify(languages)} });`;
const languageOf = ({ page }) => page.evaluate(() => document.documentElement.lang);

async function choose(visit, language) {
  await visit.page.select("#language", language);
  await visit.ready();
}

test("the page follows the browser, and the address and the menu override it", async () => {
  const visit = await site.open("", { prepare: browserIn("de", "fr-CA", "es") });
  assert.match(await visit.text("#answer"), /^Avec 41 personnes.* 31\.$/);
  assert.doesNotMatch(visit.page.url(), /lang/);
  await visit.go("lang=es&tools=1");
  assert.match(await visit.text("#answer"), /^Con 41 personas/);
  assert.ok(await visit.isShown("#language-note"));
  await choose(visit, "zh");
  assert.match(await visit.page.title(), /\p{Script=Han}/u);
  await visit.view("teach");
  await visit.click("#start-lesson");
  await visit.click("#lesson-next");
  await visit.page.reload();
  await visit.ready();
  assert.equal(await languageOf(visit), "zh");
  await visit.go("lang=de");
  assert.match(await visit.alert(), /lang.*en, es, fr, zh/);
});

test("only the wanted language is fetched, and the single file holds them all", async () => {
  const { page } = await site.open("lang=es");
  const loaded = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name.match(/assets\/(\w+)/)?.[1])
      .filter(Boolean),
  );
  assert.deepEqual(loaded.sort(), ["es", "index", "josephus_bg", "style"]);
  const offline = await site.open("lang=fr&tools=1", { url: SINGLE_FILE, offline: true });
  assert.match(await offline.text("#answer"), /^Avec 41/);
  await choose(offline, "es");
  assert.match(await offline.text("#answer"), /^Con 41/);
});

test("a language that does not arrive is waited for, in a page that works", async () => {
  const french = `assets/${readdirSync("dist/assets").find((name) => name.startsWith("fr-"))}`;
  for (const body of [null, "<!doctype html><p>Sign in to this network"]) {
    pages[french] = body;
    const visit = await site.open("lang=fr");
    await visit.page.waitForSelector("#alert p");
    assert.match(await visit.alert(), /could not load Français/);
    assert.equal(await visit.answer(), "31");
    delete pages[french];
    await visit.page.waitForSelector("html[lang=fr][data-state=ready] #alert:empty");
  }
});

test("a printed number pastes back, and the link then means it in every language", async () => {
  const visit = await site.open("lang=es&n=50000");
  const printed = await visit.text("#survivor");
  assert.match(printed, /^\d\d\.\d{3}$/);
  const seat = await visit.answer();
  await visit.type("#n", printed);
  const [link, answer] = [new URL(visit.page.url()).hash.slice(1), await visit.answer()];
  assert.equal(new URLSearchParams(link).get("n"), seat);
  for (const language of ["en", "es", "fr", "zh"]) {
    await visit.go(link.replace("lang=es", `lang=${language}`));
    assert.deepEqual([await visit.answer(), await visit.alert()], [answer, ""]);
    await visit.go(`n=1.000&lang=${language}`);
    assert.match(await visit.alert(), /1000/);
  }
});

test("after a change of language, every view reads as if it had been opened so", async () => {
  const wordsOf = ({ page }) =>
    page.evaluate(() => [
      ...document.body.innerText.split("\n"),
      ...[...document.querySelectorAll("[aria-label], canvas")]
        .filter((element) => element.checkVisibility())
        .map((element) => element.toDataURL?.() ?? element.ariaLabel),
    ]);
  const changed = await site.open();
  const opened = await site.open("", { prepare: browserIn("es") });
  const stale = new Set();
  for (const fragment of VIEWS) {
    await Promise.all([changed.go(fragment), opened.go(fragment)]);
    await choose(changed, "es");
    await Promise.all([changed.frames(), opened.frames()]);
    const [found, expected] = await Promise.all([changed, opened].map(wordsOf));
    for (const words of found) if (!expected.includes(words)) stale.add(words.slice(0, 100));
  }
  assert.deepEqual([...stale], []);
});

test("nothing is clipped in any translation, at 1024 px and at 390 px", async () => {
  const visit = await site.open("", { prepare: recordPictureText });
  const found = new Set();
  for (const viewport of [
    { width: 1024, height: 768 },
    { width: 390, height: 844 },
  ]) {
    await visit.page.setViewport(viewport);
    for (const language of ["es", "fr", "zh"]) {
      const check = async (fragment) => {
        const { clipped } = await visit.page.evaluate(readPage);
        for (const text of clipped)
          found.add(`${language} at ${viewport.width} px, ${fragment}: ${text}`);
      };
      await eachView(visit, check, `&lang=${language}`);
      assert.equal(await languageOf(visit), language);
    }
  }
  assert.deepEqual([...found], []);
});
