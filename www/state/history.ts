// Writes the address: one history entry for each gesture, at a rate that every browser allows.
import { requestFrame, busyWhile } from "#lib/frame.ts";
import type { Address } from "./address.ts";

export type Browser = Pick<Window, "location" | "history" | "parent" | "self">;

/** Safari throws after 100 writes in 10 seconds. */
const MOST_WRITES = 60;
const WINDOW_MS = 10_000;
const GESTURE_GAP_MS = 400;
/** The same control, moved again after this long, starts a new entry. */
const GESTURE_END_MS = 2500;
const RETRY_MS = 2000;

/** Something that plays is one gesture however slow it is, and it never holds the page busy. */
export const PLAYING = "playing";

export class AddressWriter {
  #browser;
  #pending: { address: Address; isNewEntry: boolean; holdsBusy: boolean } | undefined;
  #last = { gesture: "", time: 0 };
  #writeTimes: number[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(browser: Browser) {
    this.#browser = browser;
    busyWhile(() => this.#pending?.holdsBusy ?? false);
  }

  /** The entry's whole fragment. One that is too long for the address is kept in the entry's state. */
  current(): string {
    const { history, location } = this.#browser;
    return typeof history.state?.whole === "string" ? history.state.whole : location.hash;
  }

  /**
   * @param gesture names a run of changes that share one entry; "" for a single change
   */
  record(address: Address, gesture: string) {
    if (address.whole === (this.#pending?.address.whole ?? this.current())) return;
    const now = Date.now();
    const goesOn =
      gesture !== "" &&
      gesture === this.#last.gesture &&
      (gesture === PLAYING || now - this.#last.time < GESTURE_END_MS);
    this.#last = { gesture, time: now };
    this.#writeTimes = this.#writeTimes.filter((time) => now - time < WINDOW_MS);
    const writesNow = !goesOn && this.#writeTimes.length < MOST_WRITES;
    // The entry that is being left must hold its final state.
    if (writesNow) this.#write();
    this.#pending = {
      address,
      isNewEntry: !goesOn || (this.#pending?.isNewEntry ?? false),
      holdsBusy: gesture !== PLAYING,
    };
    if (writesNow) this.#write();
    else this.#timer ??= setTimeout(() => this.#write(), GESTURE_GAP_MS);
  }

  /** Drops what is waiting, because the visitor has gone to another address. */
  abandon() {
    this.#pending = undefined;
    this.#last = { gesture: "", time: 0 };
  }

  /** A throttled history either throws or does nothing. */
  #tryToWrite({ whole, fragment }: Address, isNewEntry: boolean): boolean {
    const { history, location, parent, self } = this.#browser;
    const before = this.current();
    // A frame shares its host's history, whose Back button is not ours.
    const method = isNewEntry && parent === self ? "pushState" : "replaceState";
    try {
      const url = new URL(fragment, location.href);
      if (whole === before || (whole === fragment && url.hash === before)) return true;
      this.#writeTimes.push(Date.now());
      history[method](whole === fragment ? null : { whole }, "", url.href);
      return this.current() !== before;
    } catch {
      return false;
    }
  }

  #write() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const pending = this.#pending;
    if (!pending) return;
    if (this.#tryToWrite(pending.address, pending.isNewEntry)) {
      this.#pending = undefined;
    } else {
      // The page works without its address, and catches up when the browser lets it.
      pending.holdsBusy = false;
      this.#timer = setTimeout(() => this.#write(), RETRY_MS);
    }
    requestFrame();
  }
}
