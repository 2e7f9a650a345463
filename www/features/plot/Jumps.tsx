// Buttons to the previous and the next extremal or fixed point.
import { limits } from "#engine/limits.ts";
import { OneOffTask } from "#engine/one-off.ts";
import { say } from "#i18n/catalogue.ts";
import { limitNumeral } from "#i18n/numerals.ts";
import { refuseAction, toast } from "#state/notices.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Progress } from "#ui/Progress.tsx";
import type { Kind } from "#wasm";
import { choose, origin } from "./moves.ts";
import { isPlottable, plottedGame } from "./plotted.ts";

type Direction = "previous" | "next";

const search = new OneOffTask("neighbour", refuseAction);
const gameSearch = new OneOffTask("gameFixedPoint", refuseAction);

function jump(direction: Direction, kind: Kind) {
  const [{ k, n }, other, forwards] = [state, plottedGame.value, direction === "next"];
  const most = other ? limits.gamePlotN : limits.plotN;
  const arrive = (found: bigint | undefined) => {
    if (k !== state.k || n !== state.n || other !== plottedGame.value) return;
    if (found) choose(found);
    else toast(say(`no-${direction}-${kind}`, { most: limitNumeral(most) }));
  };
  if (!other) return search.start({ k, n: origin(forwards), kind, forwards }, arrive);
  const from = origin(forwards) + (forwards ? 1n : -1n);
  gameSearch.start({ ...other, from, to: forwards ? from + most : 0n }, arrive);
}

function Stepper({ kind, hidden }: { kind: Kind; hidden?: boolean }) {
  const button = (direction: Direction, arrow: string) => (
    <Button
      id={`${direction}-${kind}`}
      message={`${direction}-${kind}`}
      disabled={!isPlottable.value}
      onClick={() => jump(direction, kind)}
    >
      {arrow}
    </Button>
  );
  return (
    <span id={`${kind}-jumps`} class="stepper" hidden={hidden}>
      {button("previous", "‹")}
      <span>{say(`jump-${kind}`)}</span>
      {button("next", "›")}
    </span>
  );
}

export const Jumps = () => (
  <div class="row jumps">
    <span class="wide-only">{say("jumps-lead")}</span>
    <Stepper kind="extremal" hidden={plottedGame.value !== undefined} />
    <Stepper kind="fixed" />
    <Progress id="jump-work" of={[search.task, gameSearch.task]} />
  </div>
);
