// The card trick: the stack to prepare, so that the cards are dealt in order.
import { say } from "#i18n/catalogue.ts";
import { currentGame, currentStep, isGameOver } from "#state/circle.ts";
import { currentView, nWithin } from "#state/derived.ts";
import { state } from "#state/values.ts";
import "./stack.css";

/** Two packs with their jokers. The order's CSV has any longer stack. */
const MOST_CARDS = 108;

/** While the visitor guesses, a card lies face down until it is dealt. */
function cards() {
  const { circle } = currentGame.value;
  const dealt = circle.leavers(currentStep.value).length;
  return Array.from(circle.seated(0), (seat, before) => ({ seat, card: before + 1 }))
    .sort((a, b) => a.seat - b.seat)
    .map(({ card }) => (
      <li class={card <= dealt ? "dealt" : undefined}>
        {!state.predict || isGameOver.value || card <= dealt ? card : "?"}
      </li>
    ));
}

export function Stack() {
  const isShown = state.cards && currentView.value === "explore";
  const fits = isShown && (nWithin("circle") ?? Infinity) <= MOST_CARDS;
  return (
    <div id="stack-line" hidden={!isShown}>
      <span id="stack-title">
        {say(fits ? "stack-title" : "stack-too-tall", { most: MOST_CARDS })}
      </span>
      <ol id="stack" aria-labelledby="stack-title">
        {fits && cards()}
      </ol>
    </div>
  );
}
