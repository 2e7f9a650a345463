// Formulas as MathML, from a plain notation. Its parts stand apart, with spaces between them:
// `$name` is a number of the worked example, `a_b` and `a^b` are scripts, and `[ a / b ]` is a fraction.
import type { ComponentChild } from "preact";
import { factInWords } from "./worked.tsx";

/** An operator that begins a piece is spaced as if it stood between two. */
const INFIX: object = { form: "infix" };

function symbol(text: string): ComponentChild {
  const [, base, mark, script] = text.match(/^(.+?)([_^])(.+)$/) ?? [];
  if (mark) {
    const Script = mark === "_" ? "msub" : "msup";
    return <Script>{[symbol(base), symbol(script)]}</Script>;
  }
  if (text.startsWith("$")) return <mn data-fact={text.slice(1)}>{factInWords(text.slice(1))}</mn>;
  if (/^\d+$/.test(text)) return <mn>{text}</mn>;
  if (/^[A-Za-z]$/.test(text)) return <mi>{text}</mi>;
  if (text === "mod")
    return (
      <mo lspace="0.3em" rspace="0.3em">
        mod
      </mo>
    );
  return /[()]/.test(text) ? <mo stretchy={false}>{text}</mo> : <mo {...INFIX}>{text}</mo>;
}

const symbols = (text: string) => text.split(" ").filter(Boolean).map(symbol);

const fraction = (text: string) => (
  <mfrac>
    {text.split("/").map((part) => (
      <mrow>{symbols(part)}</mrow>
    ))}
  </mfrac>
);

/** A line may break between two of the pieces, and nowhere else. */
export const Formula = ({ pieces }: { pieces: string[] }) => (
  <p class="formula">
    {pieces.map((piece) => (
      <math displaystyle>
        {piece.split(/[[\]]/).map((part, index) => (index % 2 ? fraction(part) : symbols(part)))}
      </math>
    ))}
  </p>
);
