// Hooks that tie a component to the page around it, for as long as it is mounted.
import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useReducer, useRef } from "preact/hooks";
import { busyWhile, onEveryLayout, requestFrame } from "#lib/frame.ts";
import { complaints } from "#state/notices.ts";

/**
 * Shows a message in the page's alert, while there is one.
 * @param source the key or id of the box at fault, which is then marked, or any other name
 */
export function useComplaint(source: string, message: string | false | undefined) {
  useLayoutEffect(() => {
    if (!message) return;
    complaints.value = { ...complaints.peek(), [source]: message };
    return () => {
      const { [source]: _, ...others } = complaints.peek();
      complaints.value = others;
    };
  }, [source, message]);
}

/** Keeps `<html data-state>` at `busy`. */
export function useBusy(isBusy: boolean) {
  useLayoutEffect(() => (isBusy ? busyWhile(() => true) : undefined), [isBusy]);
}

/** Sets `data-NAME` on `<html>`, for styles that arrange the whole page. */
export function usePageMode(name: string, value: string | boolean) {
  useLayoutEffect(() => {
    if (value === false) return;
    const { dataset } = document.documentElement;
    dataset[name] = value === true ? "" : value;
    return () => void delete dataset[name];
  }, [name, value]);
}

type Events = DocumentEventMap & WindowEventMap;

/** Listens to the document or the window. */
export function useListener<Type extends keyof Events>(
  target: EventTarget,
  type: Type,
  listener: (event: Events[Type]) => unknown,
) {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => {
    const call = (event: Event) => latest.current(event as Events[Type]);
    target.addEventListener(type, call);
    return () => target.removeEventListener(type, call);
  }, [target, type]);
}

/** Calls `measure` in every frame, and asks for one when the element changes size. */
export function useMeasure(ref: RefObject<Element | null>, measure: (element: Element) => void) {
  const latest = useRef(measure);
  latest.current = measure;
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const observer = new ResizeObserver(requestFrame);
    observer.observe(element);
    const stop = onEveryLayout(() => latest.current(element));
    return () => {
      stop();
      observer.disconnect();
    };
  }, [ref]);
}

/** The element's width in its own type size, for laying out tables that must not scroll sideways. */
export function useWidthInEms(ref: RefObject<Element | null>) {
  const ems = useSignal(0);
  useMeasure(ref, (element) => {
    ems.value = Math.floor(element.clientWidth / parseFloat(getComputedStyle(element).fontSize));
  });
  return ems.value;
}

/** A control renders again after it is used, as it must go back if the change was refused. */
export const useRerender = () => useReducer<number, void>((count) => count + 1, 0)[1];
