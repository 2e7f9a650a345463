// Addresses that between them show every part of the page. Each file of addresses/ lists some.
import { readdirSync } from "node:fs";

const lists = readdirSync("tests/support/addresses")
  .sort()
  .map((name) => import(`./addresses/${name}`));

export const VIEWS = (await Promise.all(lists)).flatMap((list) => list.default);

export async function eachView(visit, check) {
  for (const fragment of VIEWS) {
    await visit.go(fragment);
    await visit.page.$$eval("details", (sections) =>
      sections.forEach((section) => (section.open = true)),
    );
    await visit.frames();
    if (fragment === "view=algorithms") await visit.click("#run-sample");
    await check(fragment);
  }
}
