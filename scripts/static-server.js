// Serves a folder for the tests and benchmarks: under a sub-path, on a free port of this machine.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
};
const SUB_PATH = "/some/folder/";

/**
 * @param {string} folder
 * @param {Record<string, string | Buffer | null>} pages files to add by name; a null one is missing
 * @param {{ likeAHost?: boolean }} options a host compresses, and does not send an unchanged file again
 */
export async function serve(folder = "dist", pages = {}, { likeAHost = false } = {}) {
  /** @type {Record<string, Buffer>} */
  const compressed = {};
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://127.0.0.1").pathname;
    const name = path.slice(SUB_PATH.length) || "index.html";
    const body = name in pages ? pages[name] : await readFile(join(folder, name)).catch(() => null);
    const isFound = body !== null && path.startsWith(SUB_PATH);
    const etag = isFound && likeAHost && `"${createHash("sha256").update(body).digest("hex")}"`;
    if (etag === request.headers["if-none-match"]) return void response.writeHead(304).end();
    response.writeHead(isFound ? 200 : 404, {
      "content-type": TYPES[extname(name)] ?? "text/plain",
      ...(etag && { "content-encoding": "gzip", etag }),
    });
    if (!isFound) response.end();
    else response.end(likeAHost ? (compressed[name] ??= gzipSync(body)) : body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${SUB_PATH}`, close };
}
