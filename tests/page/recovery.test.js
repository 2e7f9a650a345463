// The page when the browser refuses or breaks something.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { COLOURS, useSite } from "../support/page.js";

const pages = {};
const site = useSite(pages);

const assertLongAnswer = async (visit) => assert.match(await visit.answer(), /556376780842$/);

test("if wasm fails to load, the page says so", async () => {
  const wasm = `assets/${readdirSync("dist/assets").find((name) => name.endsWith(".wasm"))}`;
  for (const body of [null, "not wasm"]) {
    pages[wasm] = body;
    const visit = await site.open();
    assert.match(await visit.alert(), /could not load its WebAssembly engine/);
    assert.equal(await visit.answer(), undefined);
  }
  delete pages[wasm];
});

test("with WebAssembly switched off, or without SIMD, the advice names that cause", async () => {
  for (const [prepare, advice] of [
    [() => delete window.WebAssembly, /switched off/],
    [
      () => {
        WebAssembly.validate = () => false;
        WebAssembly.instantiateStreaming = () =>
          Promise.reject(new WebAssembly.CompileError("0xfd"));
      },
      /lacks SIMD/,
    ],
  ])
    assert.match(await (await site.open("", { prepare })).alert(), advice);
});

test("a stale page whose script is gone says so, in the visitor's language", async () => {
  const script = `assets/${readdirSync("dist/assets").find((name) => /^index.*js$/.test(name))}`;
  pages[script] = null;
  const [english, french] = [await site.open(), await site.open("lang=fr")];
  delete pages[script];
  assert.match(await english.alert(), /could not load its files/);
  assert.match(await french.alert(), /n’a pas pu charger/);
  assert.doesNotMatch(await english.page.$eval("body", (body) => body.innerText), /Loading/);
});

test("the title and the question are on the screen before the engine arrives", async () => {
  const prepare = () => (window.fetch = () => new Promise(() => {}));
  const visit = await site.open("", { prepare, wait: false });
  assert.match(
    await visit.page.$eval("main", (main) => main.innerText),
    /Josephus\s+.*Who is last\?/,
  );
});

test("the page is not ready until the engine has loaded and drawn", async () => {
  const visit = await site.open("", {
    prepare: () => {
      const { fetch } = window;
      window.fetch = (url) => new Promise((resolve) => setTimeout(() => resolve(fetch(url)), 500));
    },
  });
  assert.equal(await visit.answer(), "31");
});

test("with no worker, modest work is done on the page and the rest is refused", async () => {
  const visit = await site.open("n=10^100000", {
    prepare: () =>
      (window.Worker = function () {
        throw new Error("refused");
      }),
  });
  await assertLongAnswer(visit);
  await visit.go("n=10^13&k=10^13");
  assert.match(await visit.alert(), /needs a background worker/);
});

for (const death of ["with an error", "in silence"]) {
  test(`a worker that dies ${death} is replaced`, async () => {
    const visit = await site.open();
    await visit.page.evaluate((isSilent) => {
      const Real = Worker;
      window.started = 0;
      window.Worker = function (url) {
        const worker = new Real(url);
        if (window.started++ === 0) {
          worker.terminate();
          if (!isSilent) setTimeout(() => worker.dispatchEvent(new ErrorEvent("error")));
        }
        return worker;
      };
    }, death === "in silence");
    await visit.go("n=10^100000");
    await assertLongAnswer(visit);
    assert.equal(await visit.page.evaluate(() => window.started), 2);
  });
}

test("a refused clipboard shows the text, and a refused full screen is said", async () => {
  const visit = await site.open("n=9", {
    prepare: () => {
      navigator.clipboard.writeText = Element.prototype.requestFullscreen = () =>
        Promise.reject(new Error("refused"));
    },
  });
  await visit.tools();
  await visit.click("#copy-link");
  assert.match(await visit.value("dialog[open] textarea"), /#k=3&n=9/);
  await visit.click("dialog button");
  await visit.click("#projector");
  assert.match(await visit.text("[data-projector] #toast"), /refused full screen/);
});

test("a throttled history does not stop the page, and the address catches up", async () => {
  const visit = await site.open();
  await visit.page.evaluate(() => {
    history.pushState = history.replaceState = () => {
      throw new DOMException("too many", "SecurityError");
    };
  });
  await visit.type("#n", "13");
  assert.equal(await visit.answer(), "13");
  await visit.page.evaluate(() => delete history.pushState && delete history.replaceState);
  await visit.until(() => location.hash.includes("n=13"));
});

test("blocked storage loses no names while the page is open", async () => {
  const visit = await site.open("", {
    prepare: () =>
      Object.defineProperty(window, "sessionStorage", {
        get() {
          throw new Error("blocked");
        },
      }),
  });
  await visit.tools();
  await visit.type("#names", "Ann\nBo");
  assert.match(await visit.text("#answer"), /Bo/);
});

test("a hidden or zero-sized canvas is drawn once it has room", async () => {
  const visit = await site.open();
  for (const [index, style] of [{ display: "none" }, { width: "0" }].entries()) {
    await visit.page.$$eval(
      ".explore .stage",
      (stages, hide) => stages.forEach((stage) => Object.assign(stage.style, hide)),
      style,
    );
    await visit.go(`n=5&from=${[100, 200][index]}`);
    await visit.page.$$eval(".explore .stage", (stages) =>
      stages.forEach((stage) => stage.removeAttribute("style")),
    );
    await visit.until(() =>
      document
        .getElementById("plot-text")
        .textContent.includes(`from ${document.getElementById("from").value} `),
    );
    await visit.frames();
    assert.equal((await visit.patches("#plot", COLOURS.red)).length, 2 - index);
  }
});

test("a tab in the background still answers, and play does not race ahead", async () => {
  const visit = await site.open("", { prepare: () => (window.requestAnimationFrame = () => 1) });
  await visit.go("n=10^100000");
  await assertLongAnswer(visit);
  await visit.click("#play");
  await visit.page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => now() + 3_600_000;
  });
  await visit.until(() => document.getElementById("order").textContent.startsWith("3"));
  assert.equal(await visit.text("#play"), "Pause");
});

test("the shipped policy blocks inline script", async () => {
  const visit = await site.open();
  visit.page.removeAllListeners("console");
  await visit.page.evaluate(() =>
    document.body.append(
      Object.assign(document.createElement("script"), { text: "window.ran = true" }),
    ),
  );
  assert.equal(await visit.page.evaluate(() => window.ran), undefined);
});
