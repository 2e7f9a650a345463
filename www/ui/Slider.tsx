// Sliders. Those for n, k and the range step through round values: every small one, and then ever
// wider steps.
import { limits } from "#engine/limits.ts";
import { attributesOf } from "#i18n/catalogue.ts";
import { asTyped, numeral } from "#i18n/numerals.ts";
import { upTo } from "#lib/lists.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "./Button.tsx";
import { useRerender } from "./hooks.ts";

interface SliderProps {
  id: string;
  min: number;
  max: number;
  value: number;
  onSlide: (value: number) => void;
  /** The catalogue's message that labels it, if that is not its id. */
  message?: string;
  "aria-valuetext"?: string;
}

export function Slider({ onSlide, message, ...rest }: SliderProps) {
  const rerender = useRerender();
  return (
    <input
      type="range"
      {...attributesOf(message ?? rest.id)}
      {...rest}
      onInput={({ currentTarget }) => {
        onSlide(currentTarget.valueAsNumber);
        rerender();
      }}
    />
  );
}

/** The stops within one power of ten, in tenths. */
const FINE = [
  10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 26, 28, 30, 33, 36, 40, 44, 48, 55, 60, 70, 80, 90,
];
const COARSE = [10, 15, 20, 30, 50, 70];
const SPARSE = [10, 30];

/** Every value up to `allUpTo`, and then the stops of 10¹, 10², … and the power of ten after them. */
function ladder(allUpTo: number, decades: number[][]) {
  const round = [...decades, [10]].flatMap((stops, index) =>
    stops.map((stop) => BigInt(stop) * 10n ** BigInt(index)),
  );
  return [...upTo(allUpTo).map(BigInt), ...round.filter((value) => value > allUpTo)];
}

const RANGE = ladder(10, [FINE, FINE, COARSE, COARSE, COARSE, ...Array(12).fill([10, 20, 50])]);
const LADDERS = {
  n: ladder(100, [[], FINE, COARSE]),
  k: ladder(30, [COARSE, COARSE, SPARSE, SPARSE, SPARSE]),
  from: RANGE,
  to: RANGE,
};

type SlidKey = keyof typeof LADDERS;

/** One end of the range pushes the other along. */
function slide(name: SlidKey, stop: number) {
  const value = LADDERS[name][stop];
  const other = (step: number) => String(RANGE[stop + step] ?? value);
  const pushed = {
    ...(name === "from" && value >= state.to && { to: other(1) }),
    ...(name === "to" && value <= state.from && { from: other(-1) }),
  };
  change({ ...pushed, [name]: String(value) }, `${name}-slider`);
}

export function KeySlider({ name }: { name: SlidKey }) {
  const [stops, value] = [LADDERS[name], name === "n" ? (state.n.value ?? Infinity) : state[name]];
  return (
    <Slider
      id={`${name}-slider`}
      min={1}
      max={stops.length}
      value={stops.filter((stop) => stop <= value).length}
      aria-valuetext={name === "n" ? asTyped(state.n) : numeral(value)}
      onSlide={(place) => slide(name, place - 1)}
    />
  );
}

/** A finger cannot hit one stop, so on a small screen n and k also have − and +. */
export function Nudge({ name, by }: { name: "n" | "k"; by: 1 | -1 }) {
  function next() {
    const value = name === "n" ? state.n.value : state.k;
    const moved = value === undefined ? 0n : value + BigInt(by);
    return moved >= 1 && (name === "n" || moved <= limits.k) ? moved : undefined;
  }
  const id = by > 0 ? `${name}-more` : `${name}-less`;
  const nudge = () => next() && change({ [name]: String(next()) }, `${name}-slider`);
  return (
    <Button id={id} class="nudge" message={id} disabled={!next()} onClick={nudge}>
      {by > 0 ? "+" : "−"}
    </Button>
  );
}
