// The hosted site with no network, after a new deploy, and behind a school's sign-in page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, afterEach, test } from "node:test";
import { serve } from "../../scripts/static-server.js";
import { useSite } from "../support/page.js";
import { VIEWS } from "../support/views.js";

const SIGN_IN = "<!doctype html><title>Sign in</title><script>window.signIn = true</script>";

const site = useSite();
const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close()));

const scratch = mkdtempSync(join(tmpdir(), "josephus-deploy-"));
after(() => rmSync(scratch, { recursive: true }));

const filesOf = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => name.includes("."));

/** The next deploy: another title, and another name for each asset. The old assets are gone. */
const nextDeploy = (() => {
  const folder = join(scratch, "dist");
  cpSync("dist", folder, { recursive: true });
  const assets = readdirSync(join(folder, "assets"));
  for (const name of assets)
    renameSync(join(folder, "assets", name), join(folder, "assets", `next-${name}`));
  for (const name of filesOf(folder).filter((it) => /^(index\.html|assets.*\.js)$/.test(it))) {
    const text = readFileSync(join(folder, name), "utf8").replace("page-title = ", "$&Next ");
    writeFileSync(
      join(folder, name),
      assets.reduce((all, asset) => all.replaceAll(asset, `next-${asset}`), text),
    );
  }
  execFileSync("node", [resolve("scripts/build-offline.js"), folder]);
  const files = filesOf(folder).map((name) => [name, readFileSync(join(folder, name))]);
  return { ...everyFile(null), ...Object.fromEntries(files) };
})();

function everyFile(body) {
  return Object.fromEntries(filesOf("dist").map((name) => [name, body]));
}

const storedBuilds = ({ page }) => page.evaluate(async () => (await caches.keys()).length);

async function host() {
  const pages = {};
  const server = await serve("dist", pages);
  servers.push(server);
  return { pages, server };
}

async function firstVisit() {
  const { pages, server } = await host();
  const visit = await site.open("", { url: server.url, isOwnHost: true });
  await visit.until(() => navigator.serviceWorker.controller);
  return { pages, server, visit };
}

async function reload(visit) {
  await visit.page.reload();
  await visit.ready();
}

/** Asks for the latest service worker, and says how that ended. */
const update = ({ page }) =>
  page.evaluate(async () => {
    const { installing, waiting, active } = await (await navigator.serviceWorker.ready).update();
    const worker = installing ?? waiting ?? active;
    while (!["activated", "redundant"].includes(worker.state))
      await new Promise((resolve) =>
        worker.addEventListener("statechange", resolve, { once: true }),
      );
    return worker.state;
  });

test("with the server stopped it seats a class, opens each view in each language, and reloads", async () => {
  const { server, visit } = await firstVisit();
  server.close();
  await visit.tools();
  await visit.type("#names", "Ann\nBo\nCy\nDi");
  assert.match(await visit.text("#answer"), /seat 1 \(Ann\)/);
  const views = new Set(VIEWS.flatMap((fragment) => fragment.match(/view=([\w-]+)/)?.[1] ?? []));
  assert.ok(views.size >= 8);
  for (const [index, view] of [...views].entries()) {
    const lang = ["es", "fr", "zh", "en"][index % 4];
    await visit.go(`n=4&view=${view}&lang=${lang}`);
    await reload(visit);
    assert.ok(await visit.page.$(`html[lang=${lang}][data-view=${view}]`), view);
    assert.deepEqual([await visit.alert(), await visit.answer()], ["", "1"], view);
  }
  assert.deepEqual(await visit.texts("#names-read li"), ["Ann", "Bo", "Cy", "Di"]);
  await visit.go("n=10^100000");
  assert.match(await visit.answer(), /556376780842$/);
});

test("with no service worker, a page that has loaded outlives the network", async () => {
  const { pages, server } = await host();
  pages["service-worker.js"] = null;
  const visit = await site.open("", { url: server.url, isOwnHost: true });
  server.close();
  await visit.tools();
  await visit.type("#names", "A");
  await visit.type("#n", "12");
  assert.equal(await visit.answer(), "10");
  await visit.go("view=theory&n=10^100000");
  assert.match(await visit.answer(), /556376780842$/);
});

test("the browser finds that it can be installed", async () => {
  const { visit } = await firstVisit();
  const session = await visit.page.createCDPSession();
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  // Each test has a private window, and nothing installs from one of those.
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
    [],
  );
  const { errors, data } = await session.send("Page.getAppManifest");
  assert.deepEqual([errors, JSON.parse(data).display], [[], "standalone"]);
});

test("a new deploy takes over at the next visit, and an open tab keeps its own files", async () => {
  const { pages, server, visit: oldTab } = await firstVisit();
  Object.assign(pages, nextDeploy);
  const newTab = await oldTab.anotherTab();
  assert.match(await newTab.page.title(), /^Next /);
  assert.equal(await update(newTab), "activated");
  server.close();

  await oldTab.page.bringToFront();
  await oldTab.go("lang=fr");
  assert.match(await oldTab.text("#answer"), /^Avec 41/);
  await oldTab.go("lang=en");
  await reload(oldTab);
  assert.match(await oldTab.page.title(), /^Next /);
  const loaded = await oldTab.page.evaluate(() =>
    performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/assets\/.*/) ?? []),
  );
  assert.ok(loaded.length >= 3 && loaded.every((name) => name.includes("next-")), loaded.join());
});

test("a sign-in page is never run, in place of the page or of one file of a new deploy", async () => {
  const { pages, server, visit } = await firstVisit();
  Object.assign(pages, everyFile(SIGN_IN));
  await reload(visit);
  assert.deepEqual(
    [await visit.answer(), await visit.page.evaluate(() => window.signIn)],
    ["31", undefined],
  );

  const french = Object.keys(nextDeploy).find((name) => name.includes("next-fr-"));
  Object.assign(pages, nextDeploy, { [french]: SIGN_IN });
  assert.deepEqual([await update(visit), await storedBuilds(visit)], ["redundant", 1]);
  server.close();
  await visit.go("lang=fr");
  await reload(visit);
  assert.match(await visit.text("#answer"), /^Avec 41/);
});

test("another site at the same address is not hidden by the stored one", async () => {
  const { pages, visit } = await firstVisit();
  const another = '<!doctype html><title>Another</title><link rel="icon" href="data:,">';
  Object.assign(pages, everyFile(null), { "index.html": another });
  await visit.page.reload();
  assert.equal(await visit.page.title(), "Another");
});
