// One player's game: the levels, or a homework set. Rust has the rules.
import { batch, computed, signal } from "@preact/signals";
import { neutralNumber } from "#i18n/typed.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import * as wasm from "#wasm";
import type { Course, Played, Round, RoundTimes, Standing } from "#wasm";
import { Clock } from "./clock.ts";
import { load, replace, save, storageKey } from "./storage.ts";

const HOP_SECONDS = 0.25;

/** A round from "Go" to "Next". The course has moved on, and the screen has yet to. */
export interface Bet {
  before: Standing;
  played: Played;
  times: RoundTimes;
}

export interface RoundProps {
  session: Session;
  round: Round;
}

/** 0 if the text is no whole number. */
function numberIn(text: string) {
  try {
    return Number(wasm.readNumber(neutralNumber(text)));
  } catch {
    return 0;
  }
}

export class Session {
  readonly set;
  readonly #course;
  readonly isSaved = signal(true);
  readonly bet = signal<Bet | undefined>(undefined);
  readonly seatText = signal("");
  /** They pressed "Go" without a seat of this circle. */
  readonly lacksSeat = signal(false);
  readonly showsHint = signal(false);
  /** The circle of their last miss, for as long as a hint about it is on offer. */
  readonly hinted = signal<Round | undefined>(undefined);
  /** The player's hop from the seat before, and the game. */
  readonly hop = new Clock();
  readonly game = new Clock();
  seatBefore: number | undefined;

  /** With the round on the screen counted, once it is over. */
  readonly score = computed((): Standing => {
    const bet = this.bet.value;
    return bet && !this.result.value ? bet.before : wasm.courseStanding(this.#course.value);
  });
  readonly standing = computed((): Standing => this.bet.value?.before ?? this.score.value);
  readonly typed = computed(() => numberIn(this.seatText.value));
  readonly seat = computed(() => {
    const [seat, round] = [this.typed.value, this.standing.value.round];
    return round && seat >= 1 && seat <= round.n ? seat : undefined;
  });
  readonly result = computed((): Played | undefined => {
    const bet = this.bet.value;
    return bet && this.game.seconds.value >= bet.times.oneIsLeft ? bet.played : undefined;
  });

  constructor(set: number | undefined) {
    this.set = set;
    this.#course = signal(load(storageKey(set)) ?? this.#newCourse());
  }

  type(text: string) {
    this.seatBefore = this.seat.value;
    this.seatText.value = text;
    this.lacksSeat.value = false;
    if (this.seat.value !== this.seatBefore) this.hop.start(HOP_SECONDS);
  }

  /** Moves by so many seats, round the circle. */
  nudge(step: 1 | -1) {
    const [seat, n] = [this.seat.value, this.standing.value.round?.n ?? 1];
    this.type(String(seat ? ((seat - 1 + step + n) % n) + 1 : 1));
  }

  go() {
    const [before, seat] = [this.standing.value, this.seat.value];
    if (!before.round || this.bet.value) return;
    if (!seat) return void (this.lacksSeat.value = true);
    const played = wasm.playRound(this.#course.value, seat);
    const times = wasm.roundTimes(before.round, seat);
    batch(() => {
      this.game.start(times.atRest);
      this.bet.value = { before, played, times };
      this.hinted.value = played.offersHint ? before.round : undefined;
      this.#course.value = played.course;
      this.isSaved.value = save(played.course);
    });
    this.#keepAddress();
  }

  skip() {
    this.game.skipTo(this.bet.value?.times.oneIsLeft ?? 0);
  }

  next() {
    this.#show(this.#course.value, this.hinted.value);
  }

  closeHint() {
    if (this.bet.value) this.next();
    else this.showsHint.value = false;
  }

  /** The level after the last is the ending. */
  open(level: number) {
    const course = wasm.openLevel(this.#course.value, level);
    if (levelOf(course) === levelOf(this.#course.value)) return;
    this.#show(course);
    this.isSaved.value = save(course);
    this.#keepAddress();
  }

  startAgain() {
    this.#show(this.#newCourse());
    this.isSaved.value = replace(this.#course.value);
    this.#keepAddress();
  }

  /** Follows another tab, so that neither undoes what the other has played. */
  reload() {
    const stored = load(storageKey(this.set));
    if (stored) this.#show(stored);
  }

  #newCourse() {
    const [seed] = crypto.getRandomValues(new Uint32Array(1));
    return this.set === undefined ? wasm.newLevels(seed) : wasm.newHomework(this.set);
  }

  #show(course: Course, hinted?: Round) {
    batch(() => {
      this.#course.value = course;
      this.bet.value = undefined;
      this.hinted.value = hinted;
      this.showsHint.value = this.lacksSeat.value = false;
      this.seatText.value = "";
      this.seatBefore = undefined;
    });
  }

  /** A level in the address would otherwise take them back to it at the next reload. */
  #keepAddress() {
    const { rung, round } = wasm.courseStanding(this.#course.value);
    if (rung && state.level !== undefined) change({ level: round ? String(rung.level) : "" });
  }
}

const levelOf = (course: Course) => ("levels" in course ? course.levels.level : undefined);
