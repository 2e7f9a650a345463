// A canvas gives its PNG no size on paper. This adds one.

const HEADER_END = 33;
/** "pHYs", the chunk that holds the resolution. */
const RESOLUTION_CHUNK = 0x70485973;

function crc32(bytes: Uint8Array) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

export function withResolution(png: ArrayBuffer, dotsPerMetre: number) {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  const words = [9, RESOLUTION_CHUNK, dotsPerMetre, dotsPerMetre];
  words.forEach((word, at) => fields.setUint32(4 * at, word));
  chunk[16] = 1;
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));
  const [parts, chunks] = [[png.slice(0, HEADER_END), chunk], new DataView(png)];
  // Some browsers write a chunk of their own for the screen, and a file may have only one.
  for (let at = HEADER_END, end; at < png.byteLength; at = end) {
    end = at + 12 + chunks.getUint32(at);
    if (chunks.getUint32(at + 4) !== RESOLUTION_CHUNK) parts.push(png.slice(at, end));
  }
  return new Blob(parts);
}
