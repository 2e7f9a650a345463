// A job that a click starts, and whose result is used once.
import { signal, untracked } from "@preact/signals";
import { drawingEffect } from "#lib/frame.ts";
import type { JobName, Request, Value } from "./jobs.ts";
import type { Refusal } from "./refusal.ts";
import { Task } from "./task.ts";

export class OneOffTask<Name extends JobName> {
  readonly task: Task<Name>;
  readonly #request = signal<Request<Name> | undefined>(undefined);
  readonly #onRefusal: (refusal: Refusal) => void;
  #stopWaiting: (() => void) | undefined;

  constructor(name: Name, onRefusal: (refusal: Refusal) => void) {
    this.task = new Task(name, () => this.#request.value);
    this.#onRefusal = onRefusal;
  }

  start(request: Request<Name>, use: (value: Value<Name>) => void) {
    this.#stopWaiting?.();
    this.#request.value = request;
    this.#stopWaiting = drawingEffect(() => {
      const { status, value, refusal } = this.task;
      if (status === "idle" || status === "running") return;
      untracked(() => {
        this.#request.value = undefined;
        this.task.retry();
        if (status === "done") use(value as Value<Name>);
        if (refusal) this.#onRefusal(refusal);
      });
    });
  }
}
