// The whole proof as a looping GIF, with each picture's sentence under it.
import { computed } from "@preact/signals";
import { state } from "#state/values.ts";
import type { Film, Scene } from "#ui/gif.ts";
import { GifButton } from "#ui/GifButton.tsx";
import { currentProof, readingMs, sentenceOf } from "./current.ts";

const film = computed((): Film | undefined => {
  const proof = currentProof.value;
  if (!proof) return undefined;
  const scenes = proof.beats.map((beat, index): Scene => ({
    draw: (sheet, phase) => proof.picture.draw(sheet, index, phase),
    movingMs: index === 0 ? 0 : 1000 * proof.seconds[index],
    restMs: readingMs(beat),
    caption: sentenceOf(beat),
  }));
  return { name: `josephus-proof-${state.proof}-n${proof.n}-k${proof.k}`, scenes };
});

export const ProofGif = () => (
  <div class="row proof-gif no-print">
    <GifButton id="proof-gif" class="small" film={film} />
  </div>
);
