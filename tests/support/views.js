// Addresses that between them show every part of the page. Each file of addresses/ lists some.
import { readdirSync } from "node:fs";

const lists = readdirSync("tests/support/addresses")
  .sort()
  .map((name) => import(`./addresses/${name}`));

/** The variable ONLY, a regular expression, picks some. */
export const VIEWS = (await Promise.all(lists))
  .flatMap((list) => list.default)
  .filter((fragment) => new RegExp(process.env.ONLY ?? "").test(fragment));

/** @param more keys to add to each address, as in `&lang=fr` */
export async function eachView(visit, check, more = "") {
  for (const fragment of VIEWS) {
    await visit.go(fragment + more);
    // A tab keeps the experiment's results, so it is run once in each.
    if ((await visit.page.$("#run-sample")) && !(await visit.page.$("#measured")))
      await visit.page.$eval("#run-sample", (button) => button.click());
    await visit.page.$$eval("details", (sections) =>
      sections.forEach((section) => (section.open = true)),
    );
    await visit.frames();
    await check(fragment);
  }
}
