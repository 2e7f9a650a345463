// A picture that pans and zooms, under a mouse, fingers or keys.
import { signal } from "@preact/signals";
import { onKeys, type KeyActions } from "#lib/keyboard.ts";
import type { Spot } from "#wasm";
import { useListener } from "./hooks.ts";

export interface Mover<View> {
  /** What is in view now. */
  view(): View;
  /** Shows `factor` times as much as the view, with what it had at one spot now at the other. */
  move(view: View, from: Spot, to: Spot, factor: number, gesture: "drag" | "wheel"): void;
  click(spot: Spot): void;
}

const CLICK_SLACK_PX = 5;
const ZOOM_PER_WHEEL_PX = 0.002;
const WHEEL_LINE_PX = 33;

const distance = (from: Spot, to: Spot): number => Math.hypot(to.x - from.x, to.y - from.y);

function spotOf({ clientX, clientY, currentTarget }: MouseEvent) {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export class Gestures<View> {
  hover = signal<Spot | undefined>(undefined);
  /** Escape puts a tooltip away until the next move. */
  isDismissed = signal(false);
  hasKeyFocus = signal(false);

  #keys;
  #mover;
  #pointers: Map<number, { start: Spot; now: Spot }> = new Map();
  /** Every move is measured from where the gesture began, so rounding does not build up. */
  #gesture: { view: View; isClick: boolean } | undefined;

  constructor(mover: Mover<View>, keys: KeyActions) {
    this.#mover = mover;
    this.#keys = onKeys(keys);
  }

  /** To spread on the canvas. */
  readonly handlers = {
    onPointerDown: (event: PointerEvent) => this.#press(event),
    onPointerMove: (event: PointerEvent) => this.#drag(event),
    onPointerUp: (event: PointerEvent) => this.#release(event),
    onPointerCancel: (event: PointerEvent) => this.#release(event),
    // A finger leaves as soon as it lifts, and its tooltip should stay.
    onPointerLeave: (event: PointerEvent) => event.pointerType !== "touch" && this.#setHover(),
    onWheel: (event: WheelEvent) => this.#wheel(event),
    onFocus: (event: Event) => this.#noteFocus(event),
    onBlur: () => (this.hasKeyFocus.value = false),
    onKeyDown: (event: KeyboardEvent) => {
      this.#setHover();
      this.#noteFocus(event);
      this.#keys(event);
    },
  };

  #noteFocus({ currentTarget }: Event) {
    this.hasKeyFocus.value = (currentTarget as Element).matches(":focus-visible");
  }

  #setHover(spot?: Spot) {
    this.hover.value = spot;
    this.isDismissed.value = false;
  }

  #restart(isClick: boolean) {
    for (const pointer of this.#pointers.values()) pointer.start = pointer.now;
    this.#gesture = this.#pointers.size > 0 ? { view: this.#mover.view(), isClick } : undefined;
  }

  #press(event: PointerEvent) {
    if (event.button !== 0) return;
    if (event.isPrimary) this.#pointers.clear();
    if (event.isTrusted) (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, { start: spotOf(event), now: spotOf(event) });
    this.#restart(this.#pointers.size === 1);
  }

  #drag(event: PointerEvent) {
    const [pointer, gesture] = [this.#pointers.get(event.pointerId), this.#gesture];
    if (!pointer || !gesture) return this.#setHover(spotOf(event));
    pointer.now = spotOf(event);
    if (gesture.isClick && distance(pointer.start, pointer.now) < CLICK_SLACK_PX) return;
    gesture.isClick = false;
    this.hover.value = undefined;
    const [first, second = first] = this.#pointers.values();
    const spread = (time: "start" | "now") => Math.max(distance(first[time], second[time]), 10);
    const middle = (time: "start" | "now") => ({
      x: (first[time].x + second[time].x) / 2,
      y: (first[time].y + second[time].y) / 2,
    });
    const factor = spread("start") / spread("now");
    this.#mover.move(gesture.view, middle("start"), middle("now"), factor, "drag");
  }

  #release(event: PointerEvent) {
    if (!this.#pointers.delete(event.pointerId)) return;
    const isClick = event.type === "pointerup" && this.#gesture?.isClick;
    this.#restart(false);
    if (!isClick) return;
    const spot = spotOf(event);
    this.#mover.click(spot);
    this.#setHover(spot);
  }

  #wheel(event: WheelEvent) {
    event.preventDefault();
    const pixels = (delta: number) =>
      Math.max(-400, Math.min(400, delta * (event.deltaMode === 0 ? 1 : WHEEL_LINE_PX)));
    const [view, spot] = [this.#mover.view(), spotOf(event)];
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY))
      return this.#mover.move(view, spot, { ...spot, x: spot.x - pixels(event.deltaX) }, 1, "drag");
    // A pinch on a touchpad arrives as a slow wheel with Ctrl held.
    const factor = Math.exp(pixels(event.deltaY * (event.ctrlKey ? 4 : 1)) * ZOOM_PER_WHEEL_PX);
    this.#mover.move(view, spot, spot, factor, "wheel");
  }
}

/** Escape, or a press anywhere else, puts the picture's tooltip away. */
export function useTooltipDismissal<View>({ hover, isDismissed }: Gestures<View>) {
  useListener(document, "pointerdown", ({ target }) => {
    if (!(target instanceof HTMLCanvasElement)) hover.value = undefined;
  });
  useListener(document, "keydown", ({ key }) => key === "Escape" && (isDismissed.value = true));
}
