// Files for print. Their size is the chosen one, whatever the window and its theme.
import { computed } from "@preact/signals";
import { Catalogue, catalogue, say } from "#i18n/catalogue.ts";
import { localizerFor } from "#i18n/localizer.ts";
import { englishSource } from "#i18n/sources.ts";
import { withResolution } from "#lib/png.ts";
import { refuseAction } from "#state/notices.ts";
import { state } from "#state/values.ts";
import type { Look, Sheet } from "#wasm";
import { MOST_PIXELS, sheetOn } from "./Canvas.tsx";
import { download } from "./transfer.tsx";

export type Drawing = (sheet: Sheet) => void;

const MM_PER_INCH = 25.4;
/** At this many of a picture's pixels to the millimetre, its type is 8 points. */
const PIXELS_PER_MM = 4.43;
/** A wider figure is for a slide or a poster, so it is enlarged as a whole. */
const MOST_WIDTH = 800;
const DOTS_PER_INCH = 600;
const SVG_RATIO = 10;

const labels = localizerFor(
  computed(() => (state.english ? new Catalogue(englishSource(), "en") : catalogue.value)),
);

export function printLook(ratio = 1): Look {
  const width = Math.round(Math.min(state.width * PIXELS_PER_MM, MOST_WIDTH));
  const height = (width * state.height) / state.width;
  return { width, height, ratio, dark: false, projector: false };
}

export const printSheet = (canvas: HTMLCanvasElement, ratio: number) =>
  sheetOn(canvas, printLook(ratio), labels);

export function savePng(name: string, draw: Drawing) {
  const { width, height } = state;
  const dotsPerMm = Math.min(DOTS_PER_INCH / MM_PER_INCH, MOST_PIXELS / Math.max(width, height));
  const canvas = document.createElement("canvas");
  draw(printSheet(canvas, (dotsPerMm * width) / printLook().width));
  canvas.toBlob(async (blob) => {
    if (!blob) return refuseAction(say("export-no-png"));
    const png = withResolution(await blob.arrayBuffer(), Math.round(dotsPerMm * 1000));
    download(`${name}.png`, png, "image/png");
  });
}

export function saveSvg(name: string, draw: Drawing) {
  const size = `width="${state.width}mm" height="${state.height}mm"`;
  const takeSvg = (svg: string) =>
    download(`${name}.svg`, svg.replace(/width="\d+" height="\d+"/, size), "image/svg+xml");
  const sheet = printSheet(document.createElement("canvas"), 1);
  draw({ ...sheet, look: printLook(SVG_RATIO), takeSvg });
}
