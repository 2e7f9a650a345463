// Outside the panel of tools: the game's name, and a note on the views that do not play it.
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { currentView } from "#state/derived.ts";
import { gameKind, isPapersGame } from "#state/game.ts";
import { defaults, GAME_KEYS } from "#state/keys.ts";
import { change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { traitsOf } from "#state/views.ts";
import { Button } from "#ui/Button.tsx";
import { landmarks, moveFocus, openToolsAt } from "#ui/landmarks.ts";

export const GameLine = () => (
  <div id="game-line" class="row" hidden={gameKind.value === "standard"}>
    <b id="game-name">{say(`game-name-${gameKind.value}`)}</b>
    <Button
      id="change-game"
      class="small"
      message="change-game"
      onClick={() => openToolsAt(landmarks.gameMenu)}
    />
  </div>
);

function playPapersGame() {
  change(defaults(...GAME_KEYS));
  moveFocus(landmarks.kBox);
}

export function PapersGameNote() {
  const isShown = !isPapersGame.value && traitsOf(currentView.value).papersGameOnly;
  return (
    <p id="papers-game-note" class="note" hidden={!isShown}>
      <span id="papers-game-text">{isShown && phrase("papers-game-only", { k: state.k })}</span>{" "}
      <Button
        id="use-papers-game"
        class="small"
        message="use-papers-game"
        onClick={playPapersGame}
      />
    </p>
  );
}
