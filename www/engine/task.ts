// The result of a job, as signals. A quick job runs at once and a slow one in a worker, and neither
// runs unless a component or an effect is reading the task.
import { computed, effect, signal, untracked, type ReadonlySignal } from "@preact/signals";
import { afterLayout, busyWhile, reportFault, requestFrame } from "#lib/frame.ts";
import { computedByContent, same } from "#lib/same.ts";
import {
  isOverBudget,
  runJob,
  type JobName,
  type Reply,
  type Request,
  type Value,
} from "./jobs.ts";
import type { Refusal } from "./refusal.ts";
import type { runInWorker } from "./workers.ts";

/** What a progress bar needs to know of a task. */
export interface Work {
  readonly status: "idle" | "running" | "done" | "refused" | "cancelled";
  readonly refusal: Refusal | undefined;
  readonly progress: ReadonlySignal<number>;
  cancel(): void;
  retry(): void;
}

type Result<Name extends JobName> = { request: Request<Name>; value: Value<Name> };

/** How a request ended. A cancelled one has no reply. */
type Outcome = { request: unknown; reply?: Reply };

/** About 8 ms on a laptop, and so under 50 ms on a slow phone. */
const PAGE_BUDGET = { units: 8e6, report() {} };
/** A replaced job this young may finish, as that is cheaper than starting a new worker. */
const GRACE_MS = 400;

let startWorker: typeof runInWorker;

/** Workers need a browser, so the page passes them in, and the unit tests pass their own. */
export const setWorkerStarter = (starter: typeof runInWorker) => void (startWorker = starter);

const inWorkers = new Set<object>();
busyWhile(() => inWorkers.size > 0);

export class Task<Name extends JobName> implements Work {
  readonly progress = signal(0);

  readonly #name: Name;
  readonly #request: ReadonlySignal<Request<Name> | undefined>;
  /** The last job that a worker finished or the visitor cancelled. */
  readonly #ended = signal<Outcome | undefined>(undefined);
  /** It is only ever that of the present request, so no stale value can pass for current. */
  readonly #outcome = computed(() => this.#findOutcome());
  readonly #watchedOutcome = computed(() => this.#outcome.value, {
    watched: () => this.#setWatched(true),
    unwatched: () => this.#setWatched(false),
  });
  readonly #latest = signal<Result<Name> | undefined>(undefined);

  #isWatched = false;
  #stopFollowing: (() => void) | undefined;
  #worker: { stop: () => void; since: number } | undefined;
  #graceTimer: ReturnType<typeof setTimeout> | undefined;

  /** @param request returns nothing while no result is wanted */
  constructor(name: Name, request: () => Request<Name> | undefined | false) {
    this.#name = name;
    this.#request = computedByContent(() => request() || undefined);
  }

  get status() {
    const outcome = this.#watchedOutcome.value;
    if (!outcome) return this.#request.value === undefined ? "idle" : "running";
    if (!outcome.reply) return "cancelled";
    return outcome.reply.refusal ? "refused" : "done";
  }

  /** The value for the present request, once there is one. */
  get value(): Value<Name> | undefined {
    return this.#watchedOutcome.value?.reply?.value as Value<Name> | undefined;
  }

  get refusal() {
    return this.#watchedOutcome.value?.reply?.refusal;
  }

  /** The last value to arrive, with its request, which may be an older one. */
  get latest(): Result<Name> | undefined {
    const value = this.value;
    const request = this.#request.value;
    return value !== undefined && request !== undefined ? { request, value } : this.#latest.value;
  }

  cancel() {
    this.#ended.value = { request: this.#request.value };
  }

  retry() {
    this.#ended.value = undefined;
  }

  #findOutcome(): Outcome | undefined {
    const [request, ended] = [this.#request.value, this.#ended.value];
    if (request === undefined) return undefined;
    if (ended && same(ended.request, request)) return ended;
    const reply = runJob({ name: this.#name, request }, PAGE_BUDGET);
    if (reply.fault) reportFault(new Error(reply.fault));
    return isOverBudget(reply) ? undefined : { request, reply };
  }

  /** A picture lets go of its signals until it is drawn again, so this waits for the frame. */
  #setWatched(isWatched: boolean) {
    this.#isWatched = isWatched;
    afterLayout(this.#startOrStopFollowing);
  }

  #startOrStopFollowing = () => {
    if (this.#isWatched) return void (this.#stopFollowing ??= effect(() => this.#follow()));
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    this.#stopWorker();
  };

  #follow() {
    const [request, outcome, ended] = [this.#request.value, this.#outcome.value, this.#ended.value];
    untracked(() => {
      if (outcome) this.#remember(outcome);
      // Only a value is worth keeping for the next time that it is wanted.
      if (ended && ended !== outcome && ended.reply?.value === undefined) return this.retry();
      if (request === undefined || outcome) return this.#stopWorker();
      this.progress.value = 0;
      clearTimeout(this.#graceTimer);
      const grace = this.#worker ? this.#worker.since + GRACE_MS - Date.now() : 0;
      if (grace > 0) this.#graceTimer = setTimeout(() => this.#send(request), grace);
      else this.#send(request);
    });
  }

  #remember({ request, reply }: Outcome) {
    if (reply?.value === undefined) return;
    this.#latest.value = { request: request as Request<Name>, value: reply.value as Value<Name> };
  }

  #send(request: Request<Name>) {
    this.#stopWorker();
    const stop = startWorker(
      { name: this.#name, request },
      (fraction) => same(request, this.#request.value) && (this.progress.value = fraction),
      (reply) => {
        this.#stopWorker();
        if (reply.fault) reportFault(new Error(reply.fault));
        this.#remember({ request, reply });
        this.#ended.value = { request, reply };
      },
    );
    this.#worker = { stop, since: Date.now() };
    inWorkers.add(this);
    requestFrame();
  }

  #stopWorker() {
    clearTimeout(this.#graceTimer);
    this.#worker?.stop();
    this.#worker = undefined;
    if (inWorkers.delete(this)) requestFrame();
  }
}
