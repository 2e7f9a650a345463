// The plot as sound: the later the last seat, the higher the tone.
import { computed, signal, useSignalEffect } from "@preact/signals";
import { Task } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { animate } from "#lib/frame.ts";
import { allowSound, playTone, type Tone } from "#lib/tones.ts";
import { toast } from "#state/notices.ts";
import type { Point } from "#wasm";
import { chosenPoint, isPlottable, pageOfWindow } from "./plotted.ts";

/** A wider window is heard a page at a time, as a sample would miss its marked points. */
const MOST_POINTS = 240n;
const POINT_MS = 45;
const LONGEST_POINT_MS = 220;
const LOWEST_HERTZ = 220;
const OCTAVES = 2;

/** Each lies outside the range of the tones, and has a sound of its own. */
const MARKS: Record<"low" | "high" | "fixed", Tone> = {
  low: { hertz: 110, seconds: 0.16, shape: "sawtooth", volume: 0.14 },
  high: { hertz: 1320, seconds: 0.06, shape: "square", volume: 0.06 },
  fixed: { hertz: 1760, seconds: 0.7, shape: "triangle", volume: 0.2 },
};

/** Whether each point that the visitor moves to is sounded. */
export const soundsWalk = signal(false);
/** How far Listen has got, in milliseconds. */
const listened = signal<number | undefined>(undefined);

export const isListening = computed(() => listened.value !== undefined);

export const heardTask = new Task(
  "pointsOfEach",
  () => isPlottable.value && (soundsWalk.value || isListening.value) && pageOfWindow(MOST_POINTS),
);

const heard = computed(() => heardTask.value?.[0]);

export const heardPoint = computed(() => {
  const [points, time] = [heard.value, listened.value];
  if (!points || time === undefined) return undefined;
  const pointMs = Math.min(LONGEST_POINT_MS, (POINT_MS * Number(MOST_POINTS)) / points.length);
  return points.at(Math.floor(time / pointMs));
});

function sound(point: Point, among: Point[]) {
  const values = among.map(({ value }) => value);
  const least = values.reduce((a, b) => (b < a ? b : a));
  const range = Math.max(1, ...values.map((value) => Number(value - least)));
  const hertz = LOWEST_HERTZ * 2 ** ((OCTAVES * Number(point.value - least)) / range);
  playTone({ hertz, seconds: 0.18, shape: "sine", volume: 0.22 });
  if (point.low) playTone(MARKS.low);
  if (point.high || point.fixed) playTone(point.fixed ? MARKS.fixed : MARKS.high);
}

function advance(elapsed: number) {
  if (listened.value === undefined) return false;
  if (heardTask.status === "running") return true;
  listened.value = heardPoint.value && listened.value + elapsed;
  return true;
}

export function toggleListening() {
  if (isListening.value) return void (listened.value = undefined);
  allowSound();
  listened.value = 0;
  const { from, to } = pageOfWindow(MOST_POINTS);
  toast(say("listening", { from, to }));
  animate(advance);
}

export function setSoundsWalk(isOn: boolean) {
  allowSound();
  soundsWalk.value = isOn;
}

const soundedPoint = computed(() => {
  if (isListening.value) return heardPoint.value;
  return soundsWalk.value ? chosenPoint.value : undefined;
});

export function usePlotSound() {
  useSignalEffect(() => {
    const [point, among] = [soundedPoint.value, heard.value];
    if (point && among) sound(point, among);
  });
}
