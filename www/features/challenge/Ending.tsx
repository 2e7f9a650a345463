// After the last level: their dots in the paper's plot, and the names of its points.
import { useLayoutEffect, useMemo } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { open } from "#state/store.ts";
import { Canvas } from "#ui/Canvas.tsx";
import { onPlainClick } from "#ui/Link.tsx";
import { drawEndingPlot } from "#wasm";
import { Clock } from "./clock.ts";
import { useFocusWhen } from "./focus.ts";
import type { Session } from "./session.ts";

const SECONDS = 5;
/** Whatever game and rules were in the address, it opens on the circle that they have just won. */
const EXPLORE = "#n=41&k=3";

function explore() {
  open(EXPLORE);
  scrollTo(0, 0);
}

export function Ending({ session }: { session: Session }) {
  const { dots } = session.standing.value;
  const clock = useMemo(() => new Clock(), []);
  const title = useFocusWhen<HTMLHeadingElement>(true);
  useLayoutEffect(() => clock.start(SECONDS), [clock]);
  return (
    <div class="challenge-ending">
      <h3 ref={title} tabindex={-1}>
        {say("challenge-ending-title")}
      </h3>
      <p>{phrase("challenge-ending-dots")}</p>
      {[2, 3].map((k) => (
        <figure>
          <figcaption>{phrase(`challenge-ending-rule-${k}`)}</figcaption>
          <Canvas
            role="img"
            aria-label={say("challenge-ending-plot", { k })}
            draw={(sheet) => drawEndingPlot(sheet, { k, dots, phase: clock.phase })}
            onPointerDown={() => clock.skipTo(Infinity)}
          />
        </figure>
      ))}
      <p>{phrase("challenge-ending-names")}</p>
      <a
        id="challenge-explore"
        class="button primary"
        href={EXPLORE}
        onClick={onPlainClick(explore)}
      >
        {say("challenge-explore")}
      </a>
    </div>
  );
}
