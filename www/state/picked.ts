// The seats that the visitor wants to save.
import { computed } from "@preact/signals";
import { announce } from "./notices.ts";
import { circleSize, isSaving } from "./derived.ts";
import { isInCircle } from "./numbering.ts";
import { change } from "./store.ts";
import { state } from "./values.ts";
import { ascending } from "#lib/lists.ts";
import { say } from "#i18n/catalogue.ts";
import { seatInWords } from "./phrases.ts";

/** In order, and each once. */
export const wantedSeats = computed(() =>
  isSaving.value ? [...new Set(state.keep)].sort(ascending) : [],
);

/** Those of them that the circle shows. */
export const pickedSeats = computed(() =>
  wantedSeats.value.filter((seat) => isInCircle(state, seat, circleSize())),
);

export function togglePicked(seat: number) {
  const others = wantedSeats.value.filter((picked) => picked !== seat);
  const isAdded = others.length === wantedSeats.value.length;
  const keep = isAdded ? [...others, seat].sort(ascending) : others;
  change({ keep: keep.join(), step: "0" }, "keep");
  announce(say("saving-toggled", { seat: seatInWords(seat), isAdded }));
}
