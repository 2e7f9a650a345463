// WCAG 2.2 AA with axe-core, and no sideways scrolling, in every view.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { useSite } from "../support/page.js";
import { eachView } from "../support/views.js";

const site = useSite();

const setTheme = ({ page }, value) =>
  page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);

async function violations({ page }, options = { rules: { "target-size": { enabled: true } } }) {
  return page.evaluate(
    async (given) =>
      (await window.axe.run({ ...given, resultTypes: ["violations"] })).violations.flatMap(
        ({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`),
      ),
    options,
  );
}

const tooWide = ({ page }) =>
  page.$$eval("html, main, .card, #tools, .formula", (boxes) =>
    boxes
      .filter((box) => box.scrollWidth > box.clientWidth + 1)
      .map((box) => `too wide: ${box.id || box.className || box.tagName}`),
  );

async function sweep(visit, check) {
  const found = [];
  await eachView(visit, async (fragment) =>
    found.push(...(await check()).map((text) => `${fragment}: ${text}`)),
  );
  return found;
}

test("at 1366 px axe finds nothing in either theme, and at 200% zoom nothing sticks out", async () => {
  const visit = await site.open();
  await visit.page.evaluate(axe.source);
  const found = await sweep(visit, async () => {
    const inLight = await violations(visit);
    await setTheme(visit, "dark");
    await visit.frames();
    // A theme changes nothing but colours.
    const inDark = await violations(visit, { runOnly: ["color-contrast", "link-in-text-block"] });
    await setTheme(visit, "light");
    return [...inLight, ...inDark.map((text) => `dark: ${text}`)];
  });
  await visit.page.setViewport({ width: 683, height: 384, deviceScaleFactor: 2 });
  assert.deepEqual([...found, ...(await sweep(visit, () => tooWide(visit)))], []);
});

test("at 360 px axe finds nothing, and nothing scrolls sideways or sticks out", async () => {
  const visit = await site.open("", { viewport: { width: 360, height: 740, hasTouch: true } });
  await visit.page.evaluate(axe.source);
  const check = async () => [...(await violations(visit)), ...(await tooWide(visit))];
  assert.deepEqual(await sweep(visit, check), []);
});

test("the pictures follow the system's theme", async () => {
  const visit = await site.open();
  await setTheme(visit, "dark");
  await visit.until(() =>
    [...document.querySelectorAll("#plot, #circle")].every((canvas) => {
      const [red, green, blue] = canvas.getContext("2d").getImageData(0, 0, 1, 1).data;
      return (
        red < 64 &&
        getComputedStyle(canvas.closest(".card")).backgroundColor ===
          `rgb(${red}, ${green}, ${blue})`
      );
    }),
  );
});
