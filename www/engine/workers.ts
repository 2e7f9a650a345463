// Starts, reuses and stops workers, and carries on when one fails.
import { wasmBytes } from "./load.ts";
import { isOverBudget, runJob, type Job, type Reply } from "./jobs.ts";
import EngineWorker from "./worker.ts?worker&inline";

const MOST_IDLE = 2;
const ATTEMPTS = 2;
/** A killed worker sends no event, so silence counts as death. */
const START_TIMEOUT_MS = 5000;
const SILENCE_TIMEOUT_MS = 30_000;
/** With no worker, the page may pause for about this many nanoseconds, and no longer. */
const FALLBACK_UNITS = 3e9;

const idle: Worker[] = [];

function takeWorker() {
  const waiting = idle.pop();
  if (waiting) return waiting;
  const worker = new EngineWorker();
  worker.postMessage(wasmBytes);
  return worker;
}

/**
 * @param onReply called later, never from within this call
 * @returns stops the job
 */
export function runInWorker(
  job: Job,
  onProgress: (fraction: number) => void,
  onReply: (reply: Reply) => void,
): () => void {
  let worker: Worker | undefined;
  let timer = 0;
  let attempts = 0;
  let hasWorked = false;

  const schedule = (action: () => void, delay: number) => {
    clearTimeout(timer);
    timer = window.setTimeout(action, delay);
  };

  function release(isReusable: boolean) {
    clearTimeout(timer);
    if (!worker) return;
    worker.onmessage = worker.onerror = null;
    if (isReusable && idle.length < MOST_IDLE) idle.push(worker);
    else worker.terminate();
    worker = undefined;
  }

  function runOnPage() {
    const reply = runJob(job, { units: FALLBACK_UNITS, report() {} });
    const code = hasWorked ? "worker-lost" : "no-worker";
    onReply(isOverBudget(reply) ? { refusal: { reason: { code } } } : reply);
  }

  function receive({ data }: MessageEvent<{ progress: number; reply?: Reply }>) {
    if (data.reply) {
      // A fault may have left the worker's module in any state.
      release(!data.reply.fault);
      onReply(data.reply);
    } else {
      hasWorked = true;
      schedule(attempt, SILENCE_TIMEOUT_MS);
      onProgress(data.progress);
    }
  }

  function attempt() {
    release(false);
    if (attempts++ >= ATTEMPTS) return schedule(runOnPage, 50);
    try {
      worker = takeWorker();
      worker.onmessage = receive;
      worker.onerror = (event) => {
        event.preventDefault();
        attempt();
      };
      worker.postMessage(job);
      schedule(attempt, START_TIMEOUT_MS);
    } catch {
      attempt();
    }
  }

  attempt();
  return () => release(false);
}
