// Why an input gets no answer. The catalogue has a message `refusal-CODE` for each reason.
import type { Reason, Subject } from "#wasm";

/** The engine's reasons, and the page's own. */
export type PageReason =
  | Reason
  | { code: "not-a-choice"; choices: string }
  | { code: "too-many-items" | "too-many-words"; count: number }
  | { code: "over-size"; most: string }
  | { code: "zero-count" | "no-words" }
  | { code: "not-a-flag" | "too-long" | "no-worker" | "worker-lost" | "fault" };

export type Refusal = { subject?: Subject; reason: PageReason };

export function refuse(reason: PageReason): never {
  throw { reason };
}

/** A refusal is thrown as a plain record, and a fault as an `Error`. */
export function refusalOrRethrow(thrown: unknown): Refusal {
  if (thrown instanceof Error || !(thrown instanceof Object) || !("reason" in thrown)) throw thrown;
  return thrown as Refusal;
}
