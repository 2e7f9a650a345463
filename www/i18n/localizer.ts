// The words, numerals and text widths of the pictures, which Rust asks for as it draws.
import type { Localizer } from "#wasm";
import { catalogue, isolated, type Catalogue } from "./catalogue.ts";
import { numeral } from "./numerals.ts";

/** The pictures' type, as in src/draw/theme.rs. */
const MEASURED_FONT = "100px system-ui, sans-serif";
const MOST_REMEMBERED = 2000;

const ruler = globalThis.document?.createElement("canvas").getContext("2d");
const widths = new Map<string, number>();

function ems(text: string) {
  if (!ruler) return text.length;
  let width = widths.get(text);
  if (width === undefined) {
    if (widths.size >= MOST_REMEMBERED) widths.clear();
    ruler.font = MEASURED_FONT;
    widths.set(text, (width = ruler.measureText(text).width / 100));
  }
  return width;
}

export const localizerFor = (words: { readonly value: Catalogue }): Localizer => ({
  say: (label) =>
    words.value.say(`picture-${label.key}`, {
      ...label,
      ...("name" in label && { name: isolated(label.name) }),
      ...("word" in label && { word: isolated(label.word) }),
    }),
  numeral: (plain) => numeral(plain, words.value.numberFormat),
  ems,
});

/** In the page's language. */
export const localizer = localizerFor(catalogue);
