// The page in a language with no plain letters and longer words. Any plain word is then stray
// English, and anything that assumed the length of English is clipped.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parse, serialize, Transformer } from "@fluent/syntax";
import { useSite } from "../support/page.js";
import { readPage, recordPictureText } from "../support/page-text.js";
import { eachView } from "../support/views.js";

const ACCENTED = "áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž";
/** Notation, catalogue numbers, and what the addresses themselves put on the page. */
const NOT_WORDS = /^(mod|A|Josephus|Ann|Bo|Cy|oops)$/;

const translated = (word) =>
  word.toLowerCase().replace(/./g, (letter) => ACCENTED[letter.charCodeAt(0) - 97]) +
  "ẅ".repeat(Math.round(word.length / 5));

class Pseudo extends Transformer {
  visitTextElement(node) {
    node.value = node.value.replace(/<\/?\w+>|[A-Za-z]{2,}/g, (part) =>
      part.startsWith("<") ? part : translated(part),
    );
    return node;
  }
}

const page = readFileSync("dist/index.html", "utf8").replace(
  /(<script id="catalogue-en"[^>]*>)(.*?)(?=<\/script>)/s,
  (_, tag, catalogue) => tag + serialize(new Pseudo().visit(parse(catalogue))),
);
const site = useSite({ "index.html": page });

test("no English is left and nothing is clipped, at 1366 px and at 390 px", async () => {
  const visit = await site.open("", { prepare: recordPictureText });
  const [found, counts] = [new Set(), []];
  for (const viewport of [{ width: 1366 }, { width: 390, height: 844 }]) {
    await visit.page.setViewport({ height: 768, ...viewport });
    await eachView(visit, async (fragment) => {
      const { texts, clipped, paintedCount } = await visit.page.evaluate(readPage);
      counts.push(paintedCount);
      for (const word of texts.join(" ").match(/[A-Za-z]{2,}/g) ?? [])
        if (!NOT_WORDS.test(word)) found.add(`English: ${word}`);
      for (const text of clipped)
        found.add(`clipped at ${viewport.width} px, ${fragment}: ${text}`);
    });
  }
  assert.ok(Math.max(...counts) > 50);
  assert.deepEqual([...found], []);
});
