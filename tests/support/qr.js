// Reads a QR code as a phone would: from its pixels.
import jsQR from "jsqr";

/** @param side the pixels across which the camera sees the code */
export async function scan({ page }, side = 150) {
  const png = await (await page.$("#homework-qr")).screenshot({ encoding: "base64" });
  const pixels = await page.evaluate(
    async (encoded, size) => {
      const bytes = Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0));
      const pen = new OffscreenCanvas(size, size).getContext("2d");
      pen.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0, size, size);
      return [...pen.getImageData(0, 0, size, size).data];
    },
    png,
    side,
  );
  return jsQR(Uint8ClampedArray.from(pixels), side, side)?.data;
}
