// Loads the wasm module: from beside the page, or from inside the single file.
import { fetchFile } from "#lib/fetch.ts";
import init from "#wasm";
import wasmUrl from "#wasm-file?url";
import { learnLimits } from "./limits.ts";

const inlined = document.getElementById("inline-wasm");

export const isSingleFile = inlined !== null;

/** Workers start from these, so that a page that has loaded needs no network. */
export let wasmBytes: ArrayBuffer;

function unpack(base64Gzip: string) {
  const bytes = Uint8Array.from(atob(base64Gzip), (byte) => byte.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "content-type": "application/wasm" } });
}

/** Given a response, the module is compiled as it arrives. */
export async function loadEngine() {
  const response = inlined ? unpack(inlined.textContent) : await fetchFile(wasmUrl);
  const copy = response.clone();
  [wasmBytes] = await Promise.all([copy.arrayBuffer(), init({ module_or_path: response })]);
  learnLimits();
}
