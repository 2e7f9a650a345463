// The page in a school's own page, and from a folder.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SINGLE_FILE } from "../support/browser.js";
import { useSite } from "../support/page.js";

const pages = {};
const site = useSite(pages);

async function embedded(markup) {
  pages["host.html"] = `<!doctype html><link rel="icon" href="data:,">${markup}`;
  const host = await site.open("", { url: `${site.url}host.html`, wait: false });
  const frame = await (await host.page.$("iframe")).contentFrame();
  await frame.waitForSelector("html[data-state=ready] #survivor[data-value]");
  return { host, frame };
}

const sandboxed = (fragment) =>
  embedded(
    `<iframe sandbox="allow-scripts" width="900" height="680" src="./#embed=1&${fragment}"></iframe>`,
  );

test("the embed code shows the tool without its menus, and edits add nothing to the host's history", async () => {
  const visit = await site.open("n=7&k=2");
  await visit.tools();
  const { host, frame } = await embedded(await visit.copied("#copy-embed"));
  await frame.waitForSelector("#survivor[data-value='7']");
  assert.equal(await frame.$eval("#views", (views) => views.checkVisibility()), false);
  const entries = await host.page.evaluate(() => history.length);
  await frame.click("#step-forward");
  await frame.type("#n", "1\n");
  await frame.waitForFunction(() => /n=(17|71)/.test(location.hash));
  assert.equal(await host.page.evaluate(() => history.length), entries);
});

test("in a sandbox with no CORS header it answers, copies by hand and warns of blocked downloads", async () => {
  const { frame } = await sandboxed("n=10^100000");
  await frame.waitForSelector("#survivor[data-value$='556376780842']");
  await frame.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error())));
  await frame.click("#survivor button");
  await frame.waitForSelector("dialog[open]");
  await frame.click("#copy-by-hand-close");
  await frame.waitForSelector("dialog[open]", { hidden: true });
  await frame.click("#survivor button + button");
  await frame.waitForSelector("#toast:not(:empty)");
  assert.match(await frame.$eval("#toast", (toast) => toast.textContent), /blocks downloads/);
});

test("from a folder, a copied link or snippet says that it works only on this computer", async () => {
  const visit = await site.open("", { url: SINGLE_FILE, offline: true });
  await visit.tools();
  for (const button of ["#copy-link", "#copy-embed"]) {
    await visit.copied(button);
    assert.match(await visit.text("#toast"), /copied\. .*only on this computer/);
  }
});
