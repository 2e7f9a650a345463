// The program's text, with the line that has just run marked and kept in view.
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "#i18n/catalogue.ts";
import { lines } from "./current.ts";
import { step } from "./playback.ts";

/** Enough for the twenty programs, which are all that is ever shown. */
const COMMENT = /^\s*(# |\/\/|\/\*\*|""")/;
const KEYWORD =
  /\b(class|const|def|delete|final|for|from|function|if|import|int|is not|let|long|new|public|return|static|struct|void|while)\b(?![(,])/;

/** The lines around the marked one that stay in view. */
const CONTEXT_LINES = 1.5;

const highlighted = (text: string) =>
  COMMENT.test(text) ? (
    <span class="comment">{text}</span>
  ) : (
    text.split(KEYWORD).map((part, index) => (index % 2 ? <b>{part}</b> : part))
  );

/** Only the listing scrolls, and never the page. */
function keepInView(pane: HTMLElement) {
  const marked = [...pane.querySelectorAll<HTMLElement>("[aria-current]")];
  const [first, last] = [marked[0], marked[marked.length - 1]];
  const margin = CONTEXT_LINES * parseFloat(getComputedStyle(pane).lineHeight);
  const [top, bottom] = [first.offsetTop - margin, last.offsetTop + last.offsetHeight + margin];
  if (top < pane.scrollTop || bottom > pane.scrollTop + pane.clientHeight)
    pane.scrollTop = (top + bottom - pane.clientHeight) / 2;
}

export function Listing() {
  const pane = useRef<HTMLDivElement>(null);
  const { statement: current } = step.value;
  useLayoutEffect(() => void (pane.current && keepInView(pane.current)), [current, lines.value]);
  return (
    <div class="listing-pane" ref={pane} role="group" aria-label={say("code-listing")} tabindex={0}>
      <pre id="code-text" lang="en" translate={false}>
        {lines.value.map(({ text, statement }) => (
          <span
            class="line"
            aria-current={statement === current ? "step" : undefined}
            style={{ "--indent": Math.max(0, text.search(/\S/)) }}
          >
            {highlighted(text)}
            {"\n"}
          </span>
        ))}
      </pre>
    </div>
  );
}
