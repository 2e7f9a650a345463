// The paper's results that go with each proof, worked with the visitor's n and k.
import type { ComponentChildren, FunctionComponent } from "preact";
import { phrase } from "#i18n/markup.tsx";
import { refusalInWords } from "#i18n/refusals.ts";
import { state } from "#state/values.ts";
import { Fold, Note } from "#ui/Card.tsx";
import { PlotCanvas, PlotPicture } from "#ui/PlotCanvas.tsx";
import { Progress } from "#ui/Progress.tsx";
import { windowAround, type Point, type ProofName, type WorkedExample } from "#wasm";
import { Formula } from "./Formula.tsx";
import "./notes.css";
import { example, workedPhrase, workedTask } from "./worked.tsx";

const LONG_DIGITS = 6;

const arcPicture = (ends: (worked: WorkedExample) => Point[]) =>
  new PlotPicture(() => {
    if (!workedTask.value) return undefined;
    const [hops, { k }] = [ends(workedTask.value), example.value];
    const [before, after] = hops.map(({ n }) => windowAround(n, k));
    return { k, window: { ...before, to: after.to }, hops };
  });

const piecePicture = arcPicture(({ highHop }) => [highHop.from, highHop.to]);
const fixedPicture = arcPicture(({ fixed, afterFixed }) => [fixed, afterFixed]);

/** Its title and opening are the messages `notes-NAME-title` and `notes-NAME`. */
const Result = ({ name, children }: { name: string; children: ComponentChildren }) => (
  <section>
    <h3>{phrase(`notes-${name}-title`)}</h3>
    <p>{phrase(`notes-${name}`)}</p>
    {children}
  </section>
);

const Worked = ({ name }: { name: string }) => <p>{workedPhrase(`notes-${name}-worked`)}</p>;

const Arc = ({ id, name, picture }: { id: string; name: string; picture: PlotPicture }) => (
  <figure>
    <PlotCanvas id={id} picture={picture} role="img" aria-labelledby={`${id}-text`} />
    <figcaption id={`${id}-text`}>{workedPhrase(`notes-${name}-worked`)}</figcaption>
  </figure>
);

function RollingDigit() {
  const tail = workedTask.value?.binary.tail;
  return (
    <p id="theory-binary" class="binary">
      <b>1</b>
      {tail} → {tail}
      <b>1</b>
    </p>
  );
}

const NOTES: Record<ProofName, FunctionComponent> = {
  step: () => (
    <Result name="step">
      <Formula pieces={["J_k ( n + 1 )", "= ( ( J_k ( n ) + k − 1 )", "mod ( n + 1 ) ) + 1"]} />
      <Worked name="step" />
    </Result>
  ),
  climb: () => (
    <>
      <Result name="climb">
        <Arc id="theory-piece" name="climb" picture={piecePicture} />
      </Result>
      <Result name="fixed">
        <Arc id="theory-fixed" name="fixed" picture={fixedPicture} />
      </Result>
    </>
  ),
  hop: () => (
    <>
      <Result name="high">
        <Formula
          pieces={["r = n mod ( k − 1 ) ,", "n^+ = [ k ( n + 1 ) − ( r + 1 ) / k − 1 ] − c"]}
        />
        <Worked name="high" />
        <Formula
          pieces={["n^+", "= [ $k ⋅ $low − ( $highR + 1 ) / $q ] − $highC", "= $nextHigh"]}
        />
        <p>{phrase("notes-high-algorithm")}</p>
      </Result>
      <Result name="low">
        <Formula pieces={["n^+ = [ k n − r / k − 1 ] − c + 1"]} />
        <Worked name="low" />
        <Formula pieces={["n^+", "= [ $k ⋅ $low − $lowR / $q ] − $lowC + 1", "= $nextLow"]} />
      </Result>
    </>
  ),
  laps: () => (
    <>
      <Result name="knuth">
        <Worked name="knuth" />
      </Result>
      <Result name="jump">
        <Formula pieces={["f^t ( a ⋅ q^t + b )", "= a ⋅ k^t + f^t ( b )"]} />
        <Worked name="jump" />
        <Formula
          pieces={["f^$jumpT ( $jumpD )", "= $jumpA ⋅ $k^$jumpT + $jumpMoved", "= $jumpResult"]}
        />
        <p>{phrase("notes-jump-halves")}</p>
      </Result>
    </>
  ),
  binary: () => (
    <Result name="binary">
      <Formula pieces={["$n", "= $power", "+ $leftover ,"]} />
      <Formula pieces={["J_2 ( $n )", "= 2 ⋅ $leftover + 1", "= $j2"]} />
      <p>{phrase("notes-binary-digits")}</p>
      <RollingDigit />
    </Result>
  ),
  halve: () => (
    <Result name="halve">
      <Formula pieces={["J_2 ( 2 n )", "= 2 J_2 ( n ) − 1 ,"]} />
      <Formula pieces={["J_2 ( 2 n + 1 )", "= 2 J_2 ( n ) + 1"]} />
      <p>{phrase("notes-halve-book")}</p>
    </Result>
  ),
};

export function Notes() {
  const isLong = (workedTask.value?.jump.result.length ?? 0) > LONG_DIGITS;
  return (
    <div id="theory-text" class={`card prose ${isLong ? "long" : ""}`}>
      <Fold id="formulas" message="notes-formulas">
        <Note id="theory-note">{refusalInWords(workedTask.refusal) || example.value.note}</Note>
        <Progress id="theory-work" of={[workedTask, piecePicture.task, fixedPicture.task]} />
        {Object.entries(NOTES).map(([proof, OfProof]) => (
          <div hidden={proof !== state.proof}>
            <OfProof />
          </div>
        ))}
      </Fold>
      <Fold message="notes-open-title">
        <p>{phrase("notes-open")}</p>
        <p>{phrase("notes-open-theorem")}</p>
      </Fold>
      <Fold message="notes-source-title">
        <p>{phrase("notes-name")}</p>
        <p>{phrase("notes-source")}</p>
      </Fold>
    </div>
  );
}
