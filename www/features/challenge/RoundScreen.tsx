// A round: the question or its result, the circle, the buttons, and the player's own results.
import { Actions } from "./Actions.tsx";
import { Hint } from "./Hint.tsx";
import { OwnResults } from "./OwnResults.tsx";
import { RoundCircle } from "./RoundCircle.tsx";
import type { RoundProps } from "./session.ts";
import { Words } from "./Words.tsx";

export function RoundScreen(props: RoundProps) {
  const { session } = props;
  const hinted = session.showsHint.value && session.hinted.value;
  return (
    <>
      <Words {...props} />
      {hinted ? <Hint session={session} round={hinted} /> : <RoundCircle {...props} />}
      <Actions {...props} />
      <OwnResults {...props} />
    </>
  );
}
