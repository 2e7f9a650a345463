// One frame of the page: time moves on, components render, sizes are measured, pictures are drawn.
// However many changes come between two frames, each of these happens once.
import { effect } from "@preact/signals";
import { options } from "preact";

type Job = () => void;
/** It is given the milliseconds since it last ran, and returns whether it wants another frame. */
type Animation = (elapsed: number) => boolean;
type Screen = Pick<Window, "requestAnimationFrame" | "cancelAnimationFrame" | "reportError">;

/** A hidden tab gets no animation frames, so a timer stands in. */
const FALLBACK_MS = 120;
/** After a stall or a spell in the background, an animation goes on from where it was. */
const LONGEST_FRAME_MS = 150;

const animations = new Map<Animation, number>();
const renders = new Set<Job>();
const measures = new Set<Job>();
const drawings = new Set<Job>();
const busyChecks = new Set<() => boolean>();
let onceReady: Job | undefined;

let host: { screen: Screen; showBusy: (isBusy: boolean) => void } | undefined;
let booked: { frame: number; timer: ReturnType<typeof setTimeout> } | undefined;
let isInFrame = false;

export function startFrames(screen: Screen, showBusy: (isBusy: boolean) => void) {
  host = { screen, showBusy };
  options.debounceRendering = options.requestAnimationFrame = (job) => enqueue(renders, job);
  requestFrame();
}

/** Asks for a frame because something has changed. The page is busy until it has run. */
export function requestFrame() {
  if (isInFrame) return;
  host?.showBusy(true);
  book();
}

/** Runs in every frame from now on, without making the page busy, until it returns false. */
export function animate(animation: Animation) {
  animations.set(animation, performance.now());
  book();
}

/** Runs in every frame, once the components have rendered. Returns what stops it. */
export function onEveryLayout(measure: Job) {
  measures.add(measure);
  requestFrame();
  return () => void measures.delete(measure);
}

/** Runs once, when the next frame has been laid out. */
export const afterLayout = (job: Job) => enqueue(drawings, job);

/** Like `effect`, but it waits until the frame has been laid out. Returns what stops it. */
export function drawingEffect(draw: () => unknown) {
  let dispose: Job | undefined;
  function run() {
    let hasDrawn = false;
    dispose = effect(() => {
      // A change only books the next drawing, which follows the signals afresh.
      if (hasDrawn) return afterLayout(run);
      hasDrawn = true;
      guarded(draw);
    });
  }
  afterLayout(run);
  return () => {
    dispose?.();
    drawings.delete(run);
  };
}

/** The check is made at the end of each frame. Returns what withdraws it. */
export function busyWhile(isBusy: () => boolean) {
  busyChecks.add(isBusy);
  return () => void busyChecks.delete(isBusy);
}

/** For moving to a place that slow work has yet to fill. A later wish replaces this one. */
export function whenReady(job: Job) {
  onceReady = job;
  requestFrame();
}

export const reportFault = (error: unknown) => host?.screen.reportError(error);

function enqueue(queue: Set<Job>, job: Job) {
  queue.add(job);
  requestFrame();
}

function book() {
  if (!host || booked) return;
  booked = {
    frame: host.screen.requestAnimationFrame(runFrame),
    timer: setTimeout(runFrame, FALLBACK_MS),
  };
}

/** One broken part must not stop the others, or leave the page busy. */
function guarded<T>(job: () => T) {
  try {
    return job();
  } catch (error) {
    return void reportFault(error);
  }
}

function advance(now: number) {
  for (const [animation, before] of Array.from(animations)) {
    animations.set(animation, now);
    const elapsed = Math.min(now - before, LONGEST_FRAME_MS);
    if (!guarded(() => animation(elapsed))) animations.delete(animation);
  }
}

function runQueued(queue: Set<Job>, jobs: Iterable<Job> = queue) {
  for (const job of jobs) if (queue.delete(job)) guarded(job);
}

function runFrame() {
  if (!host || !booked) return;
  host.screen.cancelAnimationFrame(booked.frame);
  clearTimeout(booked.timer);
  [booked, isInFrame] = [undefined, true];
  advance(performance.now());
  runQueued(renders);
  measures.forEach(guarded);
  runQueued(drawings, [...drawings]);
  // Words that follow from a size or a picture may change the layout, which the next frame measures.
  const isSettled = renders.size + drawings.size === 0;
  runQueued(renders);
  isInFrame = false;
  if (!isSettled || animations.size > 0) book();

  const isBusy = !isSettled || [...busyChecks].some((check) => check());
  host.showBusy(isBusy);
  if (isBusy) return;
  const job = onceReady;
  onceReady = undefined;
  job?.();
}
