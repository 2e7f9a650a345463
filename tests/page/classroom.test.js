// Predict mode, names, house rules, the projector and the worksheet.
import assert from "node:assert/strict";
import { test } from "node:test";
import { play } from "../support/oracle.js";
import { useSite } from "../support/page.js";

const site = useSite();

test("predict mode leaves the answer nowhere that can be seen or heard", async () => {
  const visit = await site.open("step=39&m=41&tools=1");
  await visit.page.focus("#plot");
  await visit.press("ArrowRight", "ArrowLeft");
  await visit.click("#why");
  await visit.tools();
  await visit.click("#names-guess-first");
  const spoken = JSON.stringify(
    await visit.page.accessibility.snapshot({ interestingOnly: false }),
    ["name", "description", "value", "children"],
  );
  assert.doesNotMatch(
    spoken + (await visit.page.$eval("body", (body) => body.innerText)),
    /\b31\b|moves the winning seat/,
  );
  assert.deepEqual(
    [await visit.answer(), await visit.isShown("#plot"), await visit.isShown("#circle")],
    [undefined, false, true],
  );
});

test("a clicked seat is followed, and the result joins the table", async () => {
  const visit = await site.open("predict=1&n=4&k=2&speed=16");
  const { x, y, width, height } = await visit.box("#circle");
  await visit.page.mouse.click(x + width / 2, y + height - 40);
  await visit.ready();
  assert.equal(await visit.text("#guess-result"), "Your seat, 3, is marked. Now play.");
  for (let step = 0; step < 3; step++) await visit.click("#step-forward");
  assert.deepEqual(
    [await visit.text("#guess-result"), await visit.answer()],
    ["Your seat, 3, left 3rd of 4.", "1"],
  );
  await visit.click("#reveal-next");
  await visit.click("[aria-label='Reveal n = 3']");
  assert.deepEqual((await visit.texts("#results td")).slice(0, 5), ["1", "?", "3", "1", "?"]);
  await visit.click("#leave-predict");
  await visit.click("#guess-first");
  assert.equal((await visit.texts("#results td"))[2], "3");
  await visit.type("#guess", "5");
  assert.match(await visit.alert(), /from 1 to 4/);
  await visit.type("#k", "3");
  assert.deepEqual(new Set(await visit.texts("#results td")), new Set(["?"]));
});

test("names are shown as read, stay text, and join a link only on request", async () => {
  const visit = await site.open("k=2");
  await visit.tools();
  await visit.type("#names", "Name\n1. Doe, Jane\n\n2. <b>\n3. محمد\n4. =1+1\n5. Zoë");
  assert.deepEqual(await visit.texts("#names-read li"), [
    "Doe, Jane",
    "<b>",
    "محمد",
    "=1+1",
    "Zoë",
  ]);
  assert.equal(await visit.text("#names-summary"), "Read 5 names. Left out 1 row.");
  assert.equal(await visit.text("#answer"), "With 5 people, the last one left is seat 3 (محمد).");
  await visit.click("#step-forward");
  assert.equal(await visit.text("#order"), "2 (<b>)");
  assert.doesNotMatch((await visit.copied("#copy-link")) + visit.page.url(), /Jane/);
  assert.equal(
    (await visit.download("#export-order")).text,
    `\uFEFForder,seat,name\r\n1,2,"<b>"\r\n2,4,"=""=1+1"""\r\n3,1,"Doe, Jane"\r\n4,5,"Zoë"\r\n5,3,"محمد"\r\n`,
  );

  await visit.page.reload();
  await visit.ready();
  assert.match(await visit.text("#answer"), /محمد/);
  await visit.tools();
  await visit.click("#share-names");
  const friend = await site.open((await visit.copied("#copy-link")).split("#")[1]);
  assert.equal(await friend.text("#order"), "2 (<b>)");
  await visit.page.bringToFront();
  await visit.type("#names", "x".repeat(101));
  assert.match(await visit.alert(), /over 100 characters/);
  assert.equal((await visit.value("#names")).length, 101);
});

test("house rules change the answer, the circle and the sentence, and never the plot", async () => {
  const visit = await site.open("n=8&k=5");
  await visit.tools();
  const fixed = await visit.text("#plot-text");
  await visit.type("#first-out", "3");
  assert.equal(await visit.answer(), "1");
  await visit.click("#reverse");
  await visit.click("#zero");
  await visit.type("#remain", "2");
  await visit.type("#skip-count", "2");
  const order = play(8, 3, { firstOut: 3, reverse: true }).map((seat) => seat - 1);
  assert.equal(
    await visit.text("#answer"),
    `With 8 people, the last 2 are seats ${order[6]} and ${order[7]}.`,
  );
  assert.equal(
    await visit.text("#rule"),
    "Seats are numbered from 0, seat 2 leaves first, the count runs anticlockwise, and 2 people are skipped and the next leaves until 2 remain.",
  );
  await visit.page.focus("#circle");
  await visit.press("End");
  assert.equal(await visit.text("#order"), order.join(", "));
  assert.deepEqual(await visit.texts("#order b"), [`${order[6]},`, String(order[7])]);
  await visit.type("#k", "5");
  assert.equal(await visit.text("#plot-text"), fixed);
  assert.match(await visit.text("#plot-note"), /standard J₅\(n\), not your house rules/);
  await visit.type("#start", "1");
  assert.match(await visit.alert(), /not both/);
  await visit.click("#standard-rules");
  assert.deepEqual(
    [await visit.alert(), await visit.text("#plot-note"), await visit.answer()],
    ["", "", "3"],
  );
  await visit.type("#start", "9");
  assert.match(await visit.alert(), /starting seat, 9, is not in a circle of 8/);
});

test("projector mode fills the screen, enlarges type and takes a presenter's keys", async () => {
  const visit = await site.open("speed=4");
  const typeSize = () =>
    visit.page.$eval("#rule", (rule) => parseFloat(getComputedStyle(rule).fontSize));
  const before = await typeSize();
  await visit.tools();
  await visit.click("#projector");
  await visit.until(() => document.fullscreenElement);
  assert.ok((await typeSize()) > 1.2 * before);
  await visit.page.evaluate(() => document.activeElement.blur());
  await visit.press("PageDown", "PageDown", "ArrowRight", "PageUp");
  assert.equal(await visit.text("#order"), "3, 6");
  await visit.press("Space");
  assert.equal(await visit.text("#play"), "Pause");
  await visit.click("#leave-projector");
  await visit.until(() => !document.fullscreenElement);
});

test("the worksheet is blank, its key is right, and each prints on one page", async () => {
  const visit = await site.open("view=worksheet&k=4");
  assert.deepEqual(await visit.texts("#sheet td"), Array(16).fill(""));
  assert.deepEqual(await visit.texts("#sheet-key"), []);
  await visit.click("#with-key");
  assert.deepEqual(
    await visit.texts("#sheet-key td"),
    Array.from({ length: 16 }, (_, index) => String(play(index + 1, 4).at(-1))),
  );
  for (const format of ["a4", "letter"]) {
    const pdf = Buffer.from(
      await visit.page.pdf({
        format,
        margin: { top: "2cm", bottom: "2cm", left: "2cm", right: "2cm" },
      }),
    ).toString("latin1");
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 2);
  }
});
