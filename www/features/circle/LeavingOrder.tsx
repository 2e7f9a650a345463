// Those who have left so far, and at the end those who remain.
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { afterLayout } from "#lib/frame.ts";
import { currentGame, currentStep, isGameOver } from "#state/circle.ts";
import { seatInWords } from "#state/phrases.ts";
import { followedSeat } from "./Follow.tsx";

/** A longer list would slow every frame. Copy and the CSV export have the whole order. */
const MOST_LISTED = 500;

function orderInWords(step: number) {
  if (step === 0) return phrase("order-empty");
  const { circle } = currentGame.value;
  const leavers = circle.leavers(step);
  const order = [...leavers, ...(isGameOver.value ? circle.seated(step) : [])];
  if (order.length === 0) return phrase("order-empty");
  const earlier = Math.max(0, order.length - MOST_LISTED);
  // A line ends only in the space between entries, so each entry holds its own comma.
  const comma = say("between-items").trimEnd();
  const space = say("between-items").slice(comma.length);
  const seats = order.slice(earlier).flatMap((seat, index, { length }) => {
    const Entry = earlier + index < leavers.length ? "span" : "b";
    const [words, look] = [seatInWords(seat), seat === followedSeat.value ? "followed" : undefined];
    return index < length - 1 ? (
      [<Entry class={look}>{words + comma}</Entry>, space]
    ) : (
      <Entry class={look}>{words}</Entry>
    );
  });
  return phrase("order-list", { earlier, seats });
}

export function LeavingOrder() {
  const list = useRef<HTMLParagraphElement>(null);
  const [step, isScrolled] = [currentStep.value, useSignal(false)];
  const showLatest = () => list.current?.scrollTo(0, list.current.scrollHeight);
  useLayoutEffect(() => afterLayout(showLatest), [step]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(showLatest);
    if (list.current) observer.observe(list.current);
    return () => observer.disconnect();
  }, []);
  return (
    <p
      id="order"
      ref={list}
      class={isScrolled.value ? "cut" : undefined}
      tabindex={0}
      role="group"
      aria-labelledby="order-title"
      onScroll={({ currentTarget }) => (isScrolled.value = currentTarget.scrollTop > 0)}
    >
      {orderInWords(step)}
    </p>
  );
}
