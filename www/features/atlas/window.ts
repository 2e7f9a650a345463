// The rectangle of n and k in view, and how it moves.
import { clamp } from "#lib/lists.ts";
import { limits } from "#engine/limits.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import type { AtlasWindow, Look, Spot } from "#wasm";

/** About what the axes and the key take from a picture, in its pixels. */
const MARGINS = { across: 62, up: 63 };
const LEAST_ACROSS = 3;
/** Cells large enough for the waves to be seen, and enough of them to hold the ridge. */
const FIRST_ACROSS = 160;
/** A link that names a window and leaves out its columns means this many. */
const UNSAID_ACROSS = 300;

const squareRows = (across: number, { width, height }: Look): number =>
  Math.round((across * (height - MARGINS.up)) / Math.max(width - MARGINS.across, 1));

/** It slides back inside the limits. */
function placed({ left, bottom, across, up }: AtlasWindow): AtlasWindow {
  [across, up] = [across, up].map((cells) => clamp(cells, 1, Number(limits.atlasSide)));
  return {
    left: clamp(left, 1n, limits.plotN - BigInt(across - 1)),
    bottom: clamp(bottom, 1n, limits.plotK - BigInt(up - 1)),
    across,
    up,
  };
}

/** Unless the address says how many rows, there are as many as keep the cells square. */
export function atlasWindow(look: Look) {
  const isFirst = state.left === 1n && state.bottom === 1n && state.up === undefined;
  const { left, bottom, across = isFirst ? FIRST_ACROSS : UNSAID_ACROSS } = state;
  const { up = squareRows(across, look) } = state;
  return placed({ left, bottom, across, up });
}

export const endsOf = ({ left, bottom, across, up }: AtlasWindow) => ({
  left,
  bottom,
  right: left + BigInt(across - 1),
  top: bottom + BigInt(up - 1),
});

export function windowTexts(window: AtlasWindow) {
  const { left, bottom, across, up } = placed(window);
  const rows = state.up === undefined ? "" : String(up);
  return { left: String(left), bottom: String(bottom), across: String(across), up: rows };
}

/**
 * Shows `factor` times as many cells each way, with what was at one place now at the other.
 * Places are shares of the picture, from its bottom left corner.
 */
export function moveAtlas(
  window: AtlasWindow,
  from: Spot,
  to: Spot,
  factor: number,
  isStep: boolean = false,
) {
  // Rounding must not undo one notch of the wheel.
  const round = !isStep ? Math.round : factor < 1 ? Math.floor : Math.ceil;
  const least = Math.min(LEAST_ACROSS, window.across);
  const across = clamp(round(window.across * factor), least, Number(limits.atlasSide));
  const up = clamp(Math.round((window.up * across) / window.across), 1, Number(limits.atlasSide));
  const left = window.left + BigInt(Math.round(from.x * window.across - to.x * across));
  const bottom = window.bottom + BigInt(Math.round(from.y * window.up - to.y * up));
  change(windowTexts({ left, bottom, across, up }), "atlas-window");
}

export function windowShowing(window: AtlasWindow, n: bigint, k: bigint): AtlasWindow {
  const { left, bottom, across, up } = window;
  return {
    ...window,
    left: clamp(left, n - BigInt(across - 1), n),
    bottom: clamp(bottom, k - BigInt(up - 1), k),
  };
}

/** Round one game, with cells wide enough for their numbers. */
export function showNumbers(n: bigint, k: bigint, look: Look) {
  const digits = String(n + 30n).length;
  const cell = (16 + 11 * digits) * (look.projector ? 1.6 : 1);
  const across = Math.max(1, Math.floor((look.width - MARGINS.across) / cell));
  // Long numbers need wide cells, but no taller ones.
  const up = Math.max(1, Math.floor((look.height - MARGINS.up) / Math.min(cell, 50)));
  const window = { left: n - BigInt(across >> 1), bottom: k - BigInt(up >> 1), across, up };
  change({ ...windowTexts(window), up: cell > 50 ? String(up) : "" });
}
