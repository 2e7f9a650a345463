// The npm package, used from outside the checkout.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { before, test } from "node:test";
import { promisify } from "node:util";
import { build, createServer } from "vite";
import webpack from "webpack";
import { serve } from "../../scripts/static-server.js";
import { launchChromium } from "../support/browser.js";
import { run, useOutsideFolder, write } from "../support/outside.js";

const outside = useOutsideFolder();
const app = join(outside, "app");

before(() => {
  const [{ filename }] = JSON.parse(
    run("pkg", "npm", "pack", "--json", "--pack-destination", outside),
  );
  write(app, { "package.json": '{ "type": "module" }' });
  run(app, "npm", "install", "--offline", "--no-audit", join(outside, filename));
});

test("the tarball works in Node, with or without init", () => {
  write(app, {
    "main.js": `import init, { survivor } from "josephus";
      console.log(survivor(41, 3)); await init(); console.log(survivor("1e12", 1e4));`,
  });
  assert.equal(run(app, "node", "main.js"), "31n\n300449578322n\n");
});

test("its types are precise", () => {
  write(app, {
    "typed.ts": `import * as api from "josephus";
      const rules: api.Rules = { firstOut: "3", reverse: true };
      export const seats: bigint[] = [api.survivor(8n, 5, rules), api.leastStep(8, 1), ...api.fixedPoints(3, 2)];
      export const lists: [Uint32Array, BigUint64Array] = [api.order(5, 2), api.survivors([1, 2n, "3"], 2)];
      export const isTooSlow = (refusal: api.Refusal) => refusal.code === "over-work-cap";
      export const isLow: boolean = api.extremalPoints(3, 1, 9)[0].low;
      // @ts-expect-error no such algorithm
      api.survivorWith("gauss", 5, 2);
      // @ts-expect-error answers are bigints
      export const wrong: number = api.survivor(5, 2);
      // @ts-expect-error no such rule
      api.order(5, 2, { firstout: 1 });`,
  });
  assert.equal(
    run(
      app,
      resolve("node_modules/.bin/tsc"),
      "--strict",
      "--noEmit",
      "--target",
      "es2022",
      "--module",
      "nodenext",
      "typed.ts",
    ),
    "",
  );
});

const PAGE_SCRIPT = `import init, { survivor } from "josephus";
  await init(); document.body.id = "seat-" + survivor(41, 3);`;

async function assertAnswers(context, url) {
  const browser = await launchChromium();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  const body = await page.waitForSelector("body[id]");
  assert.equal(await body.evaluate(({ id }) => id), "seat-31");
}

async function assertServedAnswers(context, folder, pages) {
  const server = await serve(folder, pages);
  context.after(server.close);
  await assertAnswers(context, server.url);
}

async function bundle(settings) {
  const stats = await promisify(webpack)({ context: app, mode: "production", ...settings });
  assert.deepEqual(stats.compilation.errors, []);
}

/** The manual's example in a language, under a heading. */
const documented = (heading, language) =>
  readFileSync("docs/api.md", "utf8")
    .split(`### ${heading}`)[1]
    .match(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "s"))[1];

test("the tarball works in a Vite page, in development and built", async (context) => {
  write(app, {
    "index.html": '<script type="module" src="page.js"></script>',
    "page.js": PAGE_SCRIPT,
  });
  const settings = { root: app, configFile: false, logLevel: "error" };
  await build({ ...settings, base: "./" });
  await assertServedAnswers(context, join(app, "dist"));
  const development = await createServer({ ...settings, server: { host: "127.0.0.1", port: 0 } });
  context.after(() => development.close());
  await development.listen();
  await assertAnswers(context, development.resolvedUrls.local[0]);
});

test("the tarball works in a webpack page, with no settings for wasm", async (context) => {
  write(app, { "page.js": PAGE_SCRIPT });
  await bundle({ entry: "./page.js", output: { path: join(app, "packed") } });
  await assertServedAnswers(context, join(app, "packed"), {
    "index.html": '<script defer src="main.js"></script>',
  });
});

test("the tarball works from a plain module script, as documented", (context) =>
  assertServedAnswers(context, app, { "index.html": documented("Without a bundler", "html") }));

test("the tarball works in a server bundle, as documented", async () => {
  write(app, {
    "server.js": 'import { survivor } from "josephus"; console.log(survivor(41, 3));',
    "carried.js": `${documented("Server bundles and Jest", "mjs")} console.log(survivor(41, 3));`,
  });
  const output = (filename) => ({ path: join(app, "server"), filename });
  const externals = { josephus: "import josephus" };
  await bundle({ target: "node20", entry: "./server.js", output: output("outer.cjs"), externals });
  await bundle({ target: "node20", entry: "./carried.js", output: output("inner.cjs") });
  for (const name of ["outer.cjs", "inner.cjs"])
    assert.equal(run(app, "node", join("server", name)), "31n\n");
});
