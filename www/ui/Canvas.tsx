// The one canvas component. It owns a picture's size, pixel ratio and frame; Rust draws the picture.
import { signal, useSignal, type Signal } from "@preact/signals";
import type { ComponentChildren, ComponentProps, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { localizer } from "#i18n/localizer.ts";
import { drawingEffect, requestFrame } from "#lib/frame.ts";
import { prefersDark } from "#lib/media.ts";
import { same } from "#lib/same.ts";
import { state } from "#state/values.ts";
import type { Look, Sheet } from "#wasm";
import { useListener, useMeasure } from "./hooks.ts";

/** Safari's largest canvas side on a phone. */
export const MOST_PIXELS = 4096;
const LEAST_SIDE = 20;

/** A canvas's size and colours, for whatever else needs them. Nothing while it has no room. */
export type LookSignal = Signal<Look | undefined>;

export const lookSignal = (): LookSignal => signal(undefined);

function lookOf(stage: DOMRect): Look | undefined {
  if (Math.min(stage.width, stage.height) < LEAST_SIDE) return undefined;
  const ratio = Math.min(devicePixelRatio, MOST_PIXELS / Math.max(stage.width, stage.height));
  // A whole number of device pixels, so that nothing is resampled.
  const [width, height] = [stage.width, stage.height].map(
    (side) => Math.floor(side * ratio) / ratio,
  );
  return { width, height, ratio, dark: prefersDark.value, projector: state.projector };
}

/** Sizes the canvas for the look, and makes what Rust draws on. */
export function sheetOn(canvas: HTMLCanvasElement, look: Look, words = localizer): Sheet {
  const { width, height, ratio } = look;
  const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  return { canvas, look, localizer: words };
}

export type CanvasProps = Omit<ComponentProps<"canvas">, "ref"> & {
  /** Runs again when the canvas, a signal that it read or the function itself changes. */
  draw: (sheet: Sheet) => unknown;
  look?: LookSignal;
  ref?: RefObject<HTMLCanvasElement | null>;
  /** It is dimmed, as it shows an earlier result. */
  isStale?: boolean;
  /** These lie over the picture. */
  children?: ComponentChildren;
};

/** It fills a `.stage`, whose size is for the styles to give. */
export function Canvas({
  draw,
  look: shared,
  ref,
  isStale,
  hidden,
  children,
  ...rest
}: CanvasProps) {
  const [stage, ownCanvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const ownLook = useMemo(lookSignal, []);
  const [canvas, look] = [ref ?? ownCanvas, shared ?? ownLook];
  // A lost canvas comes back blank.
  const restorations = useSignal(0);
  const resolution = useMemo(
    () => matchMedia(`(resolution: ${devicePixelRatio}dppx)`),
    [look.value?.ratio],
  );

  useListener(resolution, "change", requestFrame);
  useListener(document, "visibilitychange", requestFrame);
  useMeasure(stage, (element) => {
    const measured = lookOf(element.getBoundingClientRect());
    if (!same(measured, look.peek())) look.value = measured;
  });
  useLayoutEffect(
    () =>
      drawingEffect(() => {
        if (canvas.current && look.value) draw(sheetOn(canvas.current, look.value));
      }),
    [draw, canvas, look, prefersDark.value, restorations.value],
  );
  useLayoutEffect(() => {
    canvas.current?.addEventListener("contextrestored", () => restorations.value++);
    return () => void (look.value = undefined);
  }, [canvas, look, restorations]);

  return (
    <div class="stage" ref={stage} hidden={hidden}>
      <canvas {...rest} ref={canvas} class={isStale ? "stale" : undefined} />
      {children}
    </div>
  );
}
