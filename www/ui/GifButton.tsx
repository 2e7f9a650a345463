// Saves a moving picture as a GIF, with progress and Cancel.
import { signal, type ReadonlySignal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Work } from "#engine/task.ts";
import { say } from "#i18n/catalogue.ts";
import { refuseAction } from "#state/notices.ts";
import { Button, type ButtonProps } from "./Button.tsx";
import { recordGif, type Film } from "./gif.ts";
import { Progress } from "./Progress.tsx";
import { download } from "./transfer.tsx";

type FilmSignal = ReadonlySignal<Film | undefined>;

class Recording implements Work {
  readonly progress = signal(0);
  readonly refusal = undefined;
  readonly #status = signal<Work["status"]>("idle");
  readonly #film: FilmSignal;
  /** A recording ends when it is no longer the latest. */
  #takes = 0;

  constructor(film: FilmSignal) {
    this.#film = film;
  }

  get status() {
    return this.#status.value;
  }

  cancel() {
    this.#takes++;
    this.#status.value = "cancelled";
  }

  retry() {
    void this.start();
  }

  async start() {
    const [film, take] = [this.#film.value, ++this.#takes];
    if (!film) return;
    [this.#status.value, this.progress.value] = ["running", 0];
    const goesOn = (share: number) => {
      // What an earlier film drew from may have been freed.
      if (take === this.#takes && film !== this.#film.value) this.cancel();
      if (take === this.#takes) this.progress.value = share;
      return take === this.#takes;
    };
    try {
      const bytes = await recordGif(film.scenes, goesOn);
      if (bytes) download(`${film.name}.gif`, bytes, "image/gif");
    } catch {
      refuseAction(say("gif-failed"));
    }
    if (take === this.#takes) this.#status.value = "idle";
  }
}

/** @param props.film is read only on a press. If it changes, the recording is cancelled. */
export function GifButton({ film, ...rest }: ButtonProps & { film: FilmSignal }) {
  const recording = useMemo(() => new Recording(film), [film]);
  useLayoutEffect(() => () => recording.cancel(), [recording]);
  return (
    <>
      <Button
        message="save-gif"
        {...rest}
        disabled={recording.status === "running"}
        onClick={() => recording.start()}
      />
      <Progress class="gif-work" of={[recording]} />
    </>
  );
}
