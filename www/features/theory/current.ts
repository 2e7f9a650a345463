// The proof on show, for the visitor's n and k.
import { computed } from "@preact/signals";
import { Proof, type Beat } from "#wasm";
import { Task } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { nWithin, currentView } from "#state/derived.ts";
import { state } from "#state/values.ts";

export const isTheory = computed(() => currentView.value === "theory");

const request = () => ({ name: state.proof, n: nWithin("plotN"), k: state.k });

export const proofTask = new Task("proofStretch", () => isTheory.value && request());

let picture: Proof | undefined;

export const currentProof = computed(() => {
  const stretch = proofTask.value;
  picture?.free();
  picture = stretch && new Proof(request(), stretch);
  return picture && { picture, ...picture.script() };
});

export const lastBeat = computed(() => (currentProof.value?.beats.length ?? 1) - 1);

export const currentBeat = computed(() => Math.min(state.beat, lastBeat.value));

/** Long enough for a child. */
const READING_MS_PER_CHARACTER = 55;

export const sentenceOf = (beat: Beat) => say(`beat-${beat.key}`, { ...beat });

export const readingMs = (beat: Beat) => sentenceOf(beat).length * READING_MS_PER_CHARACTER;
