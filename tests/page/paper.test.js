// Citing the paper and the site.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { useSite } from "../support/page.js";

const site = useSite();

test("the page, its BibTeX and CITATION.cff agree on the paper and the version", async () => {
  const [, version] = readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m);
  const visit = await site.open();
  await visit.tools();
  const link = await visit.page.$eval("#cite-tools a", ({ href }) => href);
  const sources = [
    `${await visit.text("#cite-tools")} ${link}`,
    await visit.copied("#copy-bibtex"),
    readFileSync("CITATION.cff", "utf8"),
  ];
  for (const text of sources)
    for (const fact of [
      "Quintero-Contreras",
      "Journal of Integer Sequences",
      "24.3.8",
      "2303.15457",
      link,
      ` ${version}`,
    ])
      assert.ok(text.includes(fact), fact);
});
