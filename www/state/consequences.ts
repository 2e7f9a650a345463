// What a visitor's change also resets: a new game starts at its beginning, unrevealed.
import { same } from "#lib/same.ts";
import { circleSize, nWithin } from "./derived.ts";
import { anyGameOf } from "./game.ts";
import { defaults } from "./keys.ts";
import type { State, Texts } from "./keys.ts";

export function consequences(before: State, after: State): Partial<Texts> {
  const changed = (part: (state: State) => unknown) => !same(part(before), part(after));
  const rulesChanged =
    changed((state) => [state.k, anyGameOf(state)]) ||
    changed(({ start, firstOut, reverse, zero, remain }) => [
      start,
      firstOut,
      reverse,
      zero,
      remain,
    ]);
  const resized = changed(circleSize);
  const startsPredicting = after.predict && !before.predict;
  const isOverLimit = nWithin("circle", after) === undefined;
  const keepsCircle = isOverLimit && nWithin("circle", before) !== undefined;
  const heldOneEach = before.n.value === BigInt(before.held?.length ?? 0);
  const heldCount = changed((state) => state.held) && heldOneEach && after.held?.length;
  return {
    ...(heldCount && { n: String(heldCount) }),
    ...(before.zero !== after.zero && defaults("keep", "follow")),
    ...((rulesChanged || startsPredicting || (resized && !isOverLimit)) && defaults("step")),
    ...(rulesChanged && defaults("shown")),
    ...((rulesChanged || startsPredicting) && defaults("explain")),
    ...((resized || before.zero !== after.zero) && defaults("guess", "votes")),
    ...(changed((state) => [state.k, state.n]) && defaults("hop")),
    ...(keepsCircle && { circle: String(circleSize(before)) }),
    ...(!isOverLimit && defaults("circle")),
  };
}
