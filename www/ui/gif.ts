// Records a moving picture as a looping GIF.
import { upTo } from "#lib/lists.ts";
import type { Sheet } from "#wasm";
import { sheetOn } from "./Canvas.tsx";

/** A movement, and then a pause on its last picture. */
export interface Scene {
  /** `phase` runs up to 1 through the movement. */
  draw: (sheet: Sheet, phase: number) => void;
  movingMs: number;
  restMs: number;
  /** A sentence to stand under the picture. */
  caption?: string;
}

export interface Film {
  /** The file's name, without its ending. */
  name: string;
  scenes: Scene[];
}

/** Light, whatever the page's theme, as slides mostly are. */
const LOOK = { width: 800, height: 600, ratio: 1, dark: false, projector: true };
const CAPTION = { font: "22px Georgia, serif", lineHeight: 30, margin: 24 };
const FRAME_MS = 70;
/** Movements share this many frames, so a longer film is jerkier and not larger. */
const MOST_MOVING_FRAMES = 400;
/** Players slow down a frame that is any shorter. */
const LEAST_FRAME_MS = 20;
/** With the paper's colour and the clear one, a palette has 128. */
const MOST_COLOURS = 126;
const WHITE_PIXEL = 0xffffffff;
const KEEP_EARLIER_FRAME = 1;
/** A line may end after a space, or after a Chinese character and its punctuation. */
const UNBROKEN = /[^ \p{sc=Han}]*(?:\p{sc=Han}[\p{Po}\p{Pe}\p{Pf}]*| |$)/gu;

function framesOf(scenes: Scene[]) {
  const movingMs = scenes.reduce((sum, scene) => sum + scene.movingMs, 0);
  const frameMs = Math.max(FRAME_MS, movingMs / MOST_MOVING_FRAMES);
  return scenes.flatMap((scene) => {
    const count = Math.max(1, Math.round(scene.movingMs / frameMs));
    return upTo(count).map((frame) => ({
      scene,
      phase: frame / count,
      delay: Math.max(LEAST_FRAME_MS, scene.movingMs / count + (frame < count ? 0 : scene.restMs)),
    }));
  });
}

function linesOf(pen: CanvasRenderingContext2D, caption = "") {
  const lines: string[] = [];
  for (const piece of caption.match(UNBROKEN)?.filter(Boolean) ?? []) {
    const longer = lines.length > 0 && lines[lines.length - 1] + piece;
    if (longer && pen.measureText(longer).width <= LOOK.width - 2 * CAPTION.margin)
      lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines;
}

/** Makes what turns a moment of any of these scenes into pixels, all of one size. */
function cameraFor(scenes: Scene[]) {
  const [picture, whole] = [document.createElement("canvas"), document.createElement("canvas")];
  const pen = whole.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  pen.font = CAPTION.font;
  const mostLines = Math.max(...scenes.map(({ caption }) => linesOf(pen, caption).length));
  const captionHeight = mostLines && mostLines * CAPTION.lineHeight + CAPTION.margin;
  const [width, height] = [LOOK.width, LOOK.height + captionHeight];
  Object.assign(whole, { width, height });
  Object.assign(pen, { font: CAPTION.font, textAlign: "center" });

  function shoot({ draw, caption }: Scene, phase: number) {
    draw(sheetOn(picture, LOOK), phase);
    pen.fillStyle = "white";
    pen.fillRect(0, 0, width, height);
    pen.drawImage(picture, 0, 0);
    pen.fillStyle = "black";
    linesOf(pen, caption).forEach((line, row) =>
      pen.fillText(line, width / 2, LOOK.height + (row + 1) * CAPTION.lineHeight),
    );
    return new Uint32Array(pen.getImageData(0, 0, width, height).data.buffer);
  }
  return { width, height, shoot };
}

function placesChanged(before: Uint32Array | undefined, after: Uint32Array) {
  const places: number[] = [];
  for (let place = 0; place < after.length; place++)
    if (after[place] !== before?.[place]) places.push(place);
  // A frame needs a palette, and a palette needs a colour.
  return places.length > 0 ? places : [0];
}

/**
 * Takes one frame at a time, so that the page stays alive. A frame holds only what has changed.
 * @param goesOn is told the share done before each frame; if it says no, there is no file
 */
export async function recordGif(scenes: Scene[], goesOn: (share: number) => boolean) {
  const { GIFEncoder, quantize, applyPalette } = await import("gifenc");
  const [gif, frames] = [GIFEncoder(), framesOf(scenes)];
  const { width, height, shoot } = cameraFor(scenes);
  let before: Uint32Array | undefined;
  for (const [done, { scene, phase, delay }] of frames.entries()) {
    await new Promise((resume) => setTimeout(resume));
    if (!goesOn(done / frames.length)) return undefined;
    const pixels = shoot(scene, phase);
    const places = placesChanged(before, pixels);
    const colours = new Uint8Array(new Uint32Array(places).map((place) => pixels[place]).buffer);
    const palette = quantize(colours, MOST_COLOURS);
    // The paper has a colour of its own. With a near one, whatever moved would leave a trail.
    const [paper, clear] = [palette.length, palette.length + 1];
    const indices = new Uint8Array(pixels.length).fill(clear);
    applyPalette(colours, palette).forEach((index, at) => {
      indices[places[at]] = pixels[places[at]] === WHITE_PIXEL ? paper : index;
    });
    gif.writeFrame(indices, width, height, {
      palette: [...palette, [255, 255, 255], [0, 0, 0]],
      transparent: true,
      transparentIndex: clear,
      dispose: KEEP_EARLIER_FRAME,
      delay,
    });
    before = pixels;
  }
  gif.finish();
  return gif.bytes();
}
