// The "Game" choice with its boxes.
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { names } from "#state/class-list.ts";
import { currentView, nWithin } from "#state/derived.ts";
import { dealsFirst, gameKind, usesK, type Kind } from "#state/game.ts";
import { defaults, GAME_KEYS, type Key, type Texts } from "#state/keys.ts";
import { firstLabel } from "#state/numbering.ts";
import { change, problems, typed } from "#state/store.ts";
import { state } from "#state/values.ts";
import { traitsOf } from "#state/views.ts";
import { Fold } from "#ui/Card.tsx";
import { Check } from "#ui/Check.tsx";
import { landmarks } from "#ui/landmarks.ts";
import { Select } from "#ui/Select.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import "./game.css";
import { PRESETS } from "./presets.ts";

const BOXES = {
  rhyme: "words",
  counts: "list",
  held: "list",
  grow: "number",
  lives: "number",
} as const;

/** What the visitor last typed for each game, so that a look at another loses nothing. */
const remembered = new Map<Kind, Partial<Texts>>();

const dealing = (isTopFirst: boolean): Partial<Texts> => ({
  start: "",
  firstOut: isTopFirst ? String(firstLabel(state)) : "",
});

/** An example brings its own n, unless the visitor has chosen one that can be played. */
function hasOwnSize() {
  const isExample = [PRESETS.standard, PRESETS[gameKind.value]].some(
    ({ example }) => example.n === state.n.text,
  );
  const namesSeat = state.start !== undefined || (state.firstOut !== undefined && !state.cards);
  return nWithin("circle") && (!isExample || namesSeat || names.value.length > 0);
}

function choose(kind: Kind) {
  const own: Key[] = usesK.value ? [...GAME_KEYS, "k"] : GAME_KEYS;
  if (!own.some((key) => problems.value.has(key)))
    remembered.set(gameKind.value, Object.fromEntries(own.map((key) => [key, typed.value[key]])));
  const { n, ...example } = PRESETS[kind].example;
  const { papersGameOnly, hidesQuestion } = traitsOf(currentView.value);
  change({
    ...defaults(...GAME_KEYS),
    ...(!hasOwnSize() && { n }),
    ...((state.cards || kind === "cards") && dealing(kind === "cards")),
    ...(kind === "rhyme" && { rhyme: say("rhyme-example") }),
    ...example,
    ...remembered.get(kind),
    ...((papersGameOnly || hidesQuestion) && kind !== "standard" && defaults("view")),
  });
}

/** A link can combine games, and a refused text must stay within reach. */
function isOnShow(key: Key) {
  if (PRESETS[gameKind.value].boxes.includes(key)) return true;
  const isSaidElsewhere = key === "counts" && (usesK.value || typeof state.counts === "string");
  return problems.value.has(key) || (typed.value[key] !== "" && !isSaidElsewhere);
}

function GameBox({ name }: { name: keyof typeof BOXES }) {
  const holds = BOXES[name];
  return (
    <label class={holds === "number" ? "game-box" : "game-box wide"} hidden={!isOnShow(name)}>
      <span>{phrase(`${name}-label`)}</span>
      <KeyBox name={name} holds={holds} placeholder={name === "lives" ? "1" : undefined} />
    </label>
  );
}

/** How the rhyme was split, so that a wrong count is seen at once. */
const Beats = () => (
  <ol id="rhyme-beats" dir="auto" hidden={!state.rhyme} aria-label={say("rhyme-beats")}>
    {state.rhyme?.map((beat) => (
      <li>{beat}</li>
    ))}
  </ol>
);

export const GameChoice = () => (
  <Fold id="game-tools" message="game-tools" opensWhen>
    <Select
      id="game"
      ref={landmarks.gameMenu}
      options={Object.keys(PRESETS) as Kind[]}
      labelOf={(kind) => say(`game-name-${kind}`)}
      value={gameKind.value}
      onChange={choose}
      aria-label={say("game-tools")}
      aria-describedby="game-about"
    />
    <p id="game-about" class="soft">
      {phrase(`game-about-${gameKind.value}`)}
    </p>
    <GameBox name="rhyme" />
    <Beats />
    <GameBox name="counts" />
    <GameBox name="held" />
    <GameBox name="grow" />
    <GameBox name="lives" />
    <Check
      id="deal-first"
      message="deal-first-label"
      hidden={gameKind.value !== "cards"}
      checked={dealsFirst.value}
      onChange={(isChecked) => change(dealing(isChecked))}
    />
  </Fold>
);
