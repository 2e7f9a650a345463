// Time in a proof. The state holds the beat; the picture glides towards it, either way.
import { computed, signal } from "@preact/signals";
import { animate } from "#lib/frame.ts";
import { clamp } from "#lib/lists.ts";
import { prefersReducedMotion } from "#lib/media.ts";
import { PLAYING } from "#state/history.ts";
import { change } from "#state/store.ts";
import { currentBeat, currentProof, lastBeat, readingMs } from "./current.ts";

const BACKWARD_SPEED = 2.5;

/** A motion belongs to one proof, so another proof, or other numbers, start at rest. */
const motion = signal({ proof: undefined as unknown, position: 0, isPlaying: false });
const ownMotion = computed(() =>
  currentProof.value && motion.value.proof === currentProof.value ? motion.value : undefined,
);

/** In beats. It lies between two while one is arriving. */
export const position = computed(() => ownMotion.value?.position ?? currentBeat.value);
export const isPlaying = computed(() => ownMotion.value?.isPlaying ?? false);
export const isGliding = computed(() => ownMotion.value !== undefined && !isPlaying.value);

let timeOnBeat = 0;

export function goTo(beat: number, gesture = "beat") {
  const from = position.value;
  change({ beat: String(clamp(beat, 0, lastBeat.value)) }, gesture);
  // One beat is shown arriving, however many were passed.
  const near = clamp(from, currentBeat.value - 1, currentBeat.value + 1);
  motion.value = { proof: currentProof.value, position: near, isPlaying: gesture === PLAYING };
  timeOnBeat = 0;
  animate(advance);
}

export function togglePlay() {
  if (isPlaying.value) return void (motion.value = { ...motion.value, isPlaying: false });
  const isAtEnd = currentBeat.value === lastBeat.value;
  goTo(isAtEnd ? 0 : currentBeat.value + 1, PLAYING);
  if (isAtEnd) motion.value = { ...motion.value, position: 0 };
}

function glide(elapsed: number, seconds: number[]) {
  const [from, target] = [position.value, currentBeat.value];
  const arriving = Math.min(from < target ? target : Math.ceil(from), lastBeat.value);
  const way = prefersReducedMotion.value ? Infinity : elapsed / 1000 / seconds[arriving];
  const to =
    from < target ? Math.min(from + way, target) : Math.max(from - BACKWARD_SPEED * way, target);
  motion.value = { ...motion.value, position: to };
}

function advance(elapsed: number) {
  const [proof, beat] = [ownMotion.value && currentProof.value, currentBeat.value];
  timeOnBeat += elapsed;
  if (proof && position.value !== beat) {
    glide(elapsed, proof.seconds);
  } else if (proof && isPlaying.value && beat < lastBeat.value) {
    if (timeOnBeat > readingMs(proof.beats[beat])) goTo(beat + 1, PLAYING);
  } else {
    motion.value = { proof: undefined, position: 0, isPlaying: false };
    return false;
  }
  return true;
}
