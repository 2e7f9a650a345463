// Moving about the atlas with a mouse, fingers, buttons and keys.
import { signal } from "@preact/signals";
import { limits } from "#engine/limits.ts";
import { say } from "#i18n/catalogue.ts";
import { nWithin } from "#state/derived.ts";
import { defaults } from "#state/keys.ts";
import { announce } from "#state/notices.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Gestures } from "#ui/gestures.ts";
import type { AtlasWindow, Spot } from "#wasm";
import { atlasLook, cells, edges } from "./picture.ts";
import {
  atlasWindow,
  endsOf,
  moveAtlas,
  showNumbers,
  windowShowing,
  windowTexts,
} from "./window.ts";

export type Cell = { n: bigint; k: bigint };

const PAN = 0.2;
const MIDDLE = { x: 0.5, y: 0.5 };
const NO_LOOK = { width: 1, height: 1, ratio: 1, dark: false, projector: false };

/** The cell that is to be read out once its seat is known. */
export const toAnnounce = signal<Cell | undefined>(undefined);

const look = () => atlasLook.value ?? NO_LOOK;
const view = () => atlasWindow(look());
const isInside = ({ x, y }: Spot) => x >= 0 && x < 1 && y >= 0 && y < 1;

/** The middle of a cell as shares of the window, if it is in view. */
export function placeOf({ left, bottom, across, up }: AtlasWindow, cell: Cell | undefined) {
  if (!cell) return undefined;
  const [x, y] = [(Number(cell.n - left) + 0.5) / across, (Number(cell.k - bottom) + 0.5) / up];
  return isInside({ x, y }) ? { x, y } : undefined;
}

export function chosenCell() {
  const n = nWithin("plotN");
  return n !== undefined && state.k <= limits.plotK ? { n, k: state.k } : undefined;
}

const chosenInView = () => (placeOf(view(), chosenCell()) ? chosenCell() : undefined);

function placeAt({ x, y }: Spot) {
  const { left = 0, top = 0, right = 1, bottom = 1 } = edges.value ?? {};
  return { x: (x - left) / (right - left), y: (bottom - y) / (bottom - top) };
}

export function cellAt(spot: Spot) {
  const [place, window] = [placeAt(spot), cells.window.value];
  if (!window || !isInside(place)) return undefined;
  return {
    n: window.left + BigInt(Math.floor(place.x * window.across)),
    k: window.bottom + BigInt(Math.floor(place.y * window.up)),
  };
}

function choose(cell: Cell | undefined, gesture?: string) {
  if (!cell) return;
  const { n, k } = cell;
  if (n < 1n || k < 1n || n > limits.plotN || k > limits.plotK) return;
  toAnnounce.value = cell;
  change({ n: String(n), k: String(k), ...windowTexts(windowShowing(view(), n, k)) }, gesture);
}

/** A walk starts at the chosen game if it is in view, and otherwise at the corner. */
const walk = (right: bigint, up: bigint) => () => {
  const [{ left, bottom }, cell] = [view(), chosenInView()];
  choose(cell ? { n: cell.n + right, k: cell.k + up } : { n: left, k: bottom }, "atlas-walk");
};

const toEnd = (end: "left" | "right") => () =>
  choose({ n: endsOf(view())[end], k: chosenInView()?.k ?? view().bottom }, "atlas-walk");

const announcing = (move: () => void) => () => {
  move();
  announce(say("atlas-window", endsOf(view())));
};

const pan = (right: number, up: number) =>
  announcing(() => {
    const window = view();
    const [x, y] = [window.across, window.up].map((count) => Math.max(PAN, 1 / count));
    moveAtlas(window, { x: right * x, y: up * y }, { x: 0, y: 0 }, 1);
  });

const zoom = (factor: number) =>
  announcing(() => {
    const anchor = placeOf(view(), chosenCell()) ?? MIDDLE;
    moveAtlas(view(), anchor, anchor, factor, true);
  });

export const [zoomIn, zoomOut] = [zoom(0.5), zoom(2)];

export const resetZoom = announcing(() => change(defaults("left", "bottom", "across", "up")));

export const zoomToNumbers = announcing(() => {
  const { left, bottom, across, up } = view();
  const { n, k } = chosenInView() ?? { n: left + BigInt(across >> 1), k: bottom + BigInt(up >> 1) };
  showNumbers(n, k, look());
});

export const gestures = new Gestures<AtlasWindow>(
  {
    view,
    move: (window, from, to, factor, gesture) =>
      moveAtlas(window, placeAt(from), placeAt(to), factor, gesture === "wheel" && factor !== 1),
    click: (spot) => choose(cellAt(spot)),
  },
  {
    ArrowRight: walk(1n, 0n),
    ArrowLeft: walk(-1n, 0n),
    ArrowUp: walk(0n, 1n),
    ArrowDown: walk(0n, -1n),
    Home: toEnd("left"),
    End: toEnd("right"),
    ShiftArrowRight: pan(1, 0),
    ShiftArrowLeft: pan(-1, 0),
    ShiftArrowUp: pan(0, 1),
    ShiftArrowDown: pan(0, -1),
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    0: resetZoom,
  },
);
