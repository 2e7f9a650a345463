import { signal } from "@preact/signals";
import { animate } from "#lib/frame.ts";
import { prefersReducedMotion } from "#lib/media.ts";

/** The time in one animation. With reduced motion it is at its end at once. */
export class Clock {
  readonly seconds = signal(0);
  #length = 0;

  /** From 0 to 1. */
  get phase() {
    const seconds = this.seconds.value;
    return this.#length > 0 ? seconds / this.#length : 1;
  }

  start(length: number) {
    this.#length = length;
    this.seconds.value = prefersReducedMotion.value ? length : 0;
    animate(this.#tick);
  }

  skipTo(seconds: number) {
    this.seconds.value = Math.min(Math.max(seconds, this.seconds.value), this.#length);
  }

  #tick = (elapsed: number) => {
    this.skipTo(prefersReducedMotion.value ? Infinity : this.seconds.value + elapsed / 1000);
    return this.seconds.value < this.#length;
  };
}
