// The dialog that shows any figure at its size on paper, and saves it.
import { signal, untracked } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Work } from "#engine/task.ts";
import { attributesOf, catalogue, say, sentences } from "#i18n/catalogue.ts";
import { refusalInWords } from "#i18n/refusals.ts";
import { drawingEffect } from "#lib/frame.ts";
import { change, problems } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button, type ButtonProps } from "./Button.tsx";
import { Note } from "./Card.tsx";
import { KeyCheck } from "./Check.tsx";
import { Dialog } from "./Dialog.tsx";
import { useListener } from "./hooks.ts";
import { printSheet, savePng, saveSvg, type Drawing } from "./paper.ts";
import "./print.css";
import { Progress } from "./Progress.tsx";
import { KeyBox } from "./TextBox.tsx";

export interface Figure {
  /** Of its file, with no extension. */
  name: () => string;
  /** Nothing until it is ready. */
  drawing: () => Drawing | undefined | false;
  /** What it waits for. */
  tasks?: Work[];
  /** Whether it can mark the chosen n. */
  hasFlag?: boolean;
}

const PREVIEW_RATIO = 3;
const SAVERS = { png: savePng, svg: saveSvg };
const PAPERS = { half: [81, 70], full: [165, 100], slide: [254, 143] };

/** The figure in the dialog, or on its way to a file. Only then does it need working out. */
export const printed = signal<Figure | undefined>(undefined);
const isOpen = signal(false);
let stopWaiting: (() => void) | undefined;

function show(figure: Figure | undefined) {
  stopWaiting?.();
  printed.value = figure;
  isOpen.value = figure !== undefined;
}

/** Saves it as soon as it is ready. */
export function saveFigure(figure: Figure, format: keyof typeof SAVERS) {
  stopWaiting?.();
  printed.value = figure;
  let isOver = false;
  stopWaiting = drawingEffect(() => {
    if (isOver) return;
    const draw = figure.drawing();
    if (!draw && figure.tasks?.some(({ status }) => status === "running")) return;
    isOver = true;
    untracked(() => {
      if (draw) SAVERS[format](figure.name(), draw);
      if (!isOpen.value) printed.value = undefined;
    });
  });
}

export const PrintButton = ({ figure, ...rest }: ButtonProps & { figure: Figure }) => (
  <Button message="export-figure" {...rest} onClick={() => show(figure)} />
);

function Preview({ figure }: { figure: Figure }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(
    () =>
      drawingEffect(() => {
        const [canvas, draw] = [ref.current, figure.drawing()];
        if (!canvas || !draw) return;
        draw(printSheet(canvas, PREVIEW_RATIO));
        Object.assign(canvas.style, { width: `${state.width}mm`, height: "auto" });
      }),
    [figure],
  );
  return (
    <canvas
      id="print-preview"
      ref={ref}
      class={figure.drawing() ? undefined : "stale"}
      role="img"
      {...attributesOf("print-preview")}
    />
  );
}

const PaperSizes = () => (
  <div class="row" role="group" {...attributesOf("print-sizes")}>
    {Object.entries(PAPERS).map(([name, [width, height]]) => (
      <Button
        message={`print-${name}`}
        data-paper={`${width} ${height}`}
        aria-pressed={state.width === width && state.height === height}
        onClick={() => change({ width: String(width), height: String(height) })}
      />
    ))}
    <span class="control">
      <KeyBox name="width" class="short" errorId="print-note" {...attributesOf("print-width")} />×
      <KeyBox name="height" class="short" errorId="print-note" {...attributesOf("print-height")} />
      <span>{say("print-unit")}</span>
    </span>
  </div>
);

export function PrintDialog() {
  const figure = isOpen.value ? printed.value : undefined;
  const close = () => show(undefined);
  useListener(window, "popstate", close);
  // The page's own alert is behind the dialog.
  const note = sentences(
    ...(["width", "height"] as const).map((key) => problems.value.get(key)?.()),
    ...(figure?.tasks ?? []).map(({ refusal }) => refusalInWords(refusal)),
  );
  return (
    <Dialog id="print-figure" isOpen={!!figure} onClose={close} aria-labelledby="print-title">
      <header class="row">
        <h2 id="print-title">{say("print-title")}</h2>
        <Button id="print-close" message="print-close" onClick={close} />
      </header>
      <PaperSizes />
      <Note id="print-note" role="status">
        {note}
      </Note>
      <div id="print-paper">{figure && <Preview figure={figure} />}</div>
      {figure && <Progress id="print-work" of={figure.tasks ?? []} />}
      <div class="row">
        {(["svg", "png"] as const).map((format) => (
          <Button
            id={`print-${format}`}
            class={format === "svg" ? "primary" : undefined}
            message={`print-${format}`}
            disabled={!figure?.drawing()}
            onClick={() => figure && saveFigure(figure, format)}
          />
        ))}
        <KeyCheck name="flag" message="print-flag" hidden={!figure?.hasFlag} />
        <KeyCheck name="english" message="print-english" hidden={catalogue.value.locale === "en"} />
      </div>
    </Dialog>
  );
}
