// What stands in for the page until its engine has loaded, and says why if it never does.
// index.html holds the same in English, for the time before any script has run.
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";

/** A module whose one function takes a 128-bit vector: the header, then a type section. */
const NEEDS_SIMD = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0);
const LONGEST_CAUSE = 200;

export function failureInWords(error: unknown) {
  if (typeof WebAssembly === "undefined") return say("failure-no-wasm");
  if (!WebAssembly.validate(NEEDS_SIMD)) return say("failure-no-simd");
  const cause = error instanceof Error ? error.message : String(error);
  return say("failure-not-loaded", { cause: cause.slice(0, LONGEST_CAUSE) });
}

export const Loading = ({ failure }: { failure?: string }) => (
  <main class="loading">
    <h1>Josephus</h1>
    <p>{phrase("tagline")}</p>
    <p id="survivor" class="soft" hidden={Boolean(failure)}>
      {say("loading")}
    </p>
    <div id="alert" role="alert">
      {failure}
    </div>
  </main>
);
