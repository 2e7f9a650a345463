// Links and stored text that released versions wrote. Add rows; never edit or remove one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { KEY_NAMES } from "../../www/state/keys.ts";
import { useSite } from "../support/page.js";

const site = useSite();

const LINKS = [
  [
    "k=3&n=41&from=1&to=240&step=2&speed=4",
    { "#survivor": "31", "#order": "3, 6", "#speed :checked": "4×" },
  ],
  [
    "k=2&n=2^64-1&circle=5&step=1&scale=ratio",
    {
      "#survivor": "18,446,744,073,709,551,615",
      "#order": "2",
      "#scale :checked": "Seat as a share of n",
    },
  ],
  ["from=13&to=13&values=1&scale=log", { "#values td": "13" }],
  ["k=7&n=40&skip=1&start=2&reverse=1&zero=1&remain=2", { "#survivor": "19" }],
  ["k=5&n=8&firstOut=3&embed=1&projector=1", { "[data-embed][data-projector] #survivor": "1" }],
  [
    "tools=1&m=2&seat=9&last=1&save=31&nth=3",
    {
      "#reply-m": "Seat 6",
      "#reply-seat .number": "3",
      "#reply-last": "Seat 31",
      "#reply-save .number": "3",
      "#reply-nth .number": "13",
    },
  ],
  [
    "k=2&n=5&predict=1&guess=2&step=1&upto=3&shown=1,3&explain=1",
    { "#guess-result": "Your seat, 2, left 1st of 5.", "#results tbody": "last1?3" },
  ],
  [
    "view=fixed-points&rows=2&columns=13&series=high&index=4&terms=5",
    { "#point-list tbody tr": "454", "#table-one thead th:nth-last-child(2)": "J₁₃" },
  ],
  ["view=algorithms&hop=3", { "#runner-knuth [aria-current]": "35" }],
  [
    "from=13&to=13&values=1&compare=4,5&width=81&height=70&flag=1",
    {
      "#values table:last-child thead": "nJ₅(n)Kind",
      "#print-figure:has(#flag:checked) [aria-pressed=true]": "Half width",
    },
  ],
  [
    "view=atlas&left=10^6&bottom=5&across=20&up=10",
    { "#atlas-text": "Showing n from 1,000,000 to 1,000,019, and k from 5 to 14." },
  ],
  ["view=fixed-points&link=5", { "#recurrence-worked b": "157" }],
  ["view=algorithms&ours=1", { "#ours:checked + span": "Add this site’s own method" }],
  ["view=theory&n=9", { "#theory-binary": "1001 → 0011" }],
  ["view=theory&proof=hop&beat=7", { "#proof-text .as-sum": "31 = 46 − 3 × (46 − 41)." }],
  ["view=worksheet&k=2&key=1", { "#sheet-key tbody": "last11313571" }],
  ["k=2&n=3&names=Ann%0ABo%0AZo%C3%AB", { "#answer-tail": "(Zoë)." }],
  ["k=2&n=10&predict=1", { "#answer": "With 10 people, where would you sit to be last?" }],
  ["k=2&n=13&predict=1", { "#answer": "With 13 people, where would you sit to be last?" }],
  ["k=2&n=6&predict=1&shown=1,2", { "#results tbody": "last11??????????????" }],
  [
    "k=2&n=20&predict=1&shown=1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16",
    { "#results tbody": "last1131357135791113151" },
  ],
  ["k=2&n=20&to=64", { "#survivor": "9" }],
  ["k=3&n=41&predict=1", { "#answer": "With 41 people, where would you sit to be last?" }],
  ["n=8&counts=3,-3", { "#survivor": "2" }],
  ["n=6&counts=primes", { "#survivor": "4" }],
  ["n=5&counts=opposite", { "#survivor": "2" }],
  ["n=5&counts=2&grow=1", { "#survivor": "4" }],
  ["n=7&k=20&held=3,1,7,2,4,8,4", { "#survivor": "5" }],
  ["n=6&k=2&lives=2", { "#survivor": "5" }],
  ["n=41&k=9&rhyme=ip%20dip%20sky_blue", { "#survivor": "31" }],
  ["n=7&k=2&firstOut=1&cards=1", { "#stack": "1625374" }],
  [
    "n=10&saving=1&keep=10&least=2",
    { "#saving-step": "The least k from 2 on that saves seat 10 is 12." },
  ],
  [
    "n=4&names=Ann%20Lee,Bo%20Ray,Cy%20Fox,Di%20Orr,Ed%20Kay&names.absent=2&names.shuffle=123456789&names.first=1",
    { "#names-read": "AnnDiEdCy", "#names-absent": "Bo Ray" },
  ],
  [
    "n=2&names=Name,Town%0AAnn,Ely%0ABo,Rye&names.layout=table&names.columns=2,1&names.keep=1&names.omit=3",
    { "#names-read": "Town NameEly Ann" },
  ],
  [
    "n=2&names=Name%0AMary%20Ann%20Lee%09Mary%20Ann%0ABo,%20Cy%20and%20Di&names.format=3&names.absent=3&names.first=1",
    { "#names-read": "NameMary Ann", "#names-absent": "Bo, Cy and Di" },
  ],
  ["k=2&n=5&predict=1&votes=3,3&guess=1&step=4", { "#guess-result": "2 of 3 votes were right." }],
  ["lesson=3", { "#lesson-card h2": "Tabulate the winners" }],
  ["view=challenge&level=5", { "#challenge[data-level='5'][data-n='100'] #challenge-go": "Go!" }],
  ["view=challenge&set=7", { "#challenge:not([data-level]) #challenge-go": "Go!" }],
  ["view=code&n=7&program=queue&code=java", { "#code :checked, #code-language :checked": "Java" }],
  ["n=41&follow=31&english=1", { "#follow": "Seat 31 stays to the end." }],
  ["lang=fr&n=1,000,000", { "html[lang=fr] #survivor": "637 798" }],
];

test("every released link opens whole", async () => {
  const visit = await site.open();
  for (const [fragment, expected] of LINKS) {
    await visit.go(fragment);
    assert.equal(await visit.alert(), "", fragment);
    for (const [selector, text] of Object.entries(expected))
      assert.equal(await visit.text(selector), text, fragment);
  }
});

test("every key of the address has a released link", () => {
  const keys = LINKS.flatMap(([fragment]) => [...new URLSearchParams(fragment).keys()]);
  assert.deepEqual(
    KEY_NAMES.filter((key) => !keys.includes(key)),
    [],
  );
});

test("a class list kept in the tab opens whole", async () => {
  const visit = await site.open("k=2&n=3", {
    prepare: () => sessionStorage.setItem("josephus.names", "Ann\nBo\nCy"),
  });
  assert.equal(await visit.text("#answer-tail"), "(Cy).");
});

test("the choices kept in the tab, and a class saved in version 1, open whole", async () => {
  const visit = await site.open("k=2&n=2", {
    prepare: () => {
      sessionStorage.setItem("josephus.names", "Ann\nBo\nCy");
      sessionStorage.setItem("josephus.names.choices", '{"absent":"1"}');
      localStorage.setItem(
        "josephus.class.12-34",
        '{"version":1,"label":"8B","size":2,"text":"Di Orr\\nEd Kay","choices":{"first":"1"},"savedAt":1797840000000}',
      );
    },
  });
  assert.deepEqual(await visit.texts("#names-read li"), ["Bo", "Cy"]);
  await visit.tools();
  assert.equal(await visit.text("#saved-classes [data-class] bdi"), "8B");
  await visit.click("#saved-classes [data-class]");
  assert.deepEqual(await visit.texts("#names-read li"), ["Di", "Ed"]);
});
