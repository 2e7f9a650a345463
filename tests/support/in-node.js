// The page's engine, words and frames, with no browser.
import { readFileSync } from "node:fs";
import { initSync } from "#wasm";
import { catalogueSource } from "../../scripts/catalogues.js";
import { startFrames } from "../../www/lib/frame.ts";
import { learnLimits } from "../../www/engine/limits.ts";
import { setCatalogue } from "../../www/i18n/catalogue.ts";

initSync({ module: readFileSync("target/page/josephus_bg.wasm") });
learnLimits();
setCatalogue(catalogueSource("en"), "en");

let booked;

export const screen = {
  faults: [],
  isBusy: false,
  /** Runs the frame that has been asked for, if any. */
  frame: () => booked?.(),
};

startFrames(
  {
    requestAnimationFrame: (run) => ((booked = run), 1),
    cancelAnimationFrame: () => (booked = undefined),
    reportError: (error) => screen.faults.push(error.message),
  },
  (isBusy) => (screen.isBusy = isBusy),
);

/** A tab's address and history. */
export function fakeTab({ hash = "", isFramed = false } = {}) {
  const events = new EventTarget();
  const entries = [{ hash, state: null }];
  const entry = (state, _, url) => {
    if (url.length > 2 ** 20) throw new Error("too long");
    return { hash: new URL(url).hash, state };
  };
  const tab = {
    entries,
    addEventListener: events.addEventListener.bind(events),
    back: () => (entries.pop(), events.dispatchEvent(new Event("popstate"))),
    location: {
      href: "https://example.org/",
      get hash() {
        return entries.at(-1).hash;
      },
    },
    history: {
      pushState: (...given) => entries.push(entry(...given)),
      replaceState: (...given) => entries.splice(-1, 1, entry(...given)),
      get state() {
        return entries.at(-1).state;
      },
    },
  };
  return Object.assign(tab, { self: tab, parent: isFramed ? {} : tab });
}
