// Serves a folder for the tests and benchmarks: under a sub-path, on a free port of this machine.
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
 * @param {{ compresses?: boolean }} options
 */
export async function serve(folder = "dist", pages = {}, { compresses = false } = {}) {
  /** @type {Record<string, Buffer>} */
  const compressed = {};
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://127.0.0.1").pathname;
    const name = path.slice(SUB_PATH.length) || "index.html";
    const body = name in pages ? pages[name] : await readFile(join(folder, name)).catch(() => null);
    const isFound = body !== null && path.startsWith(SUB_PATH);
    response.writeHead(isFound ? 200 : 404, {
      "content-type": TYPES[extname(name)] ?? "text/plain",
      ...(isFound && compresses && { "content-encoding": "gzip" }),
    });
    if (!isFound) response.end();
    else response.end(compresses ? (compressed[name] ??= gzipSync(body)) : body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${SUB_PATH}`, close };
}
