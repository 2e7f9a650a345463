// The GIFs for slides, read back by the browser's own decoder.
import assert from "node:assert/strict";
import { test } from "node:test";
import { play } from "../support/oracle.js";
import { COLOURS, useSite } from "../support/page.js";

const site = useSite();

/** Saves a GIF, and tells of it and of the green that marks the last one left in each end frame. */
async function saved(visit, button) {
  const { name, bytes } = await visit.download(button);
  const facts = await visit.page.evaluate(async (green) => {
    const data = await window.saved.blob.arrayBuffer();
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await decoder.tracks.ready;
    await decoder.completed;
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const found = { frameCount, loops: repetitionCount === Infinity, seconds: 0, ends: [] };
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      found.seconds += image.duration / 1e6;
      if (frameIndex === 0 || frameIndex === frameCount - 1) {
        const [width, height] = [image.displayWidth, image.displayHeight];
        const pen = new OffscreenCanvas(width, height).getContext("2d");
        pen.drawImage(image, 0, 0);
        const pixels = pen.getImageData(0, 0, width, height).data;
        const end = { width, height, green: 0, x: 0, y: 0, inkBelow: 0, holes: 0, offWhite: 0 };
        for (let at = 0; at < width * height; at++) {
          const [x, y] = [at % width, Math.floor(at / width)];
          end.holes += pixels[4 * at + 3] < 255;
          end.offWhite += pixels[4 * at + 2] > 248 && pixels[4 * at + 2] < 255;
          end.inkBelow += y >= 600 && pixels[4 * at] < 100;
          if (green.some((part, index) => Math.abs(pixels[4 * at + index] - part) > 8)) continue;
          end.green++;
          end.x += x - 400;
          end.y += y - 300;
        }
        found.ends.push(end);
      }
      image.close();
    }
    return found;
  }, COLOURS.green);
  return { name, size: bytes.length, ...facts };
}

test("a game saves as a looping GIF that ends on the right seat", async () => {
  const visit = await site.open("view=teach&n=6&k=2", {
    media: { "prefers-color-scheme": "dark" },
  });
  const { name, loops, frameCount, ends } = await saved(visit, "#teach-gif");
  const [first, last] = ends;
  assert.deepEqual(
    [name, loops, last.width, last.holes],
    ["josephus-circle-n6-k2.gif", true, 800, 0],
  );
  assert.ok(frameCount > 20 && first.green === 0 && last.green > 500);
  const turn = Math.atan2(last.x, -last.y) / (2 * Math.PI) + 1;
  assert.equal((Math.round(turn * 6) % 6) + 1, play(6, 2).at(-1));
});

test("a huge circle makes a small GIF, and Cancel or another game makes none", async () => {
  const visit = await site.open("n=2000&k=7");
  await visit.tools();
  const { frameCount, size, seconds } = await saved(visit, "#export-circle-gif");
  assert.ok(frameCount <= 102 && size < 2e6 && seconds < 35, `${frameCount}, ${size}, ${seconds}`);

  await visit.page.evaluate(() => (window.saved = undefined));
  for (const stop of [
    () => visit.click("#exports .gif-work button"),
    () => visit.type("#k", "5"),
  ]) {
    await visit.click("#export-circle-gif");
    await visit.until(() => document.querySelector("#exports .gif-work progress")?.value > 0);
    await stop();
    await visit.until(() => /Cancelled/.test(document.querySelector("#exports").textContent));
  }
  assert.deepEqual(
    [await visit.page.evaluate(() => window.saved), await visit.alert()],
    [undefined, ""],
  );
});

test("a proof saves with its sentences under it", async () => {
  const visit = await site.open("view=theory&proof=binary&n=5&k=2");
  const { name, loops, frameCount, ends } = await saved(visit, "#proof-gif");
  assert.deepEqual([name, loops], ["josephus-proof-binary-n5-k2.gif", true]);
  assert.ok(frameCount > 20 && ends.every(({ inkBelow }) => inkBelow > 500));
  assert.notEqual(ends[0].inkBelow, ends[1].inkBelow);
  assert.ok(ends[1].offWhite < 3000, `what moved left a trail of ${ends[1].offWhite} pixels`);
});
