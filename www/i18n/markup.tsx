// Messages as elements. The catalogue's few tags become elements; a fact never does.
import type { ComponentChild } from "preact";
import { catalogue, LESS_THAN, SLOT, TAG, type Facts } from "./catalogue.ts";

/** Any other tag names a part of a picture, and gives its words that part's colour. */
const HTML_TAGS = ["i", "b", "sub", "sup", "cite", "code"] as const;

function element(name: string, children: ComponentChild[]) {
  const Tag = HTML_TAGS.find((known) => known === name);
  return Tag ? <Tag>{children}</Tag> : <b class={`as-${name}`}>{children}</b>;
}

const filledIn = (text: string, facts: Facts) =>
  text
    .split(SLOT)
    .flatMap((part, index) => (index % 2 ? facts[part] : part.replaceAll(LESS_THAN, "<") || []));

/** The message with its markup, as children for an element. */
export function phrase(key: string, facts: Facts = {}): ComponentChild[] {
  const [first, ...rest] = catalogue.value.withTags(key, facts).split(TAG);
  const open = [filledIn(first, facts)];
  for (let at = 0; at < rest.length; at += 3) {
    const [isClosing, name, text] = rest.slice(at);
    if (!isClosing) open.unshift([]);
    else if (open.length > 1) open[1].push(element(name, open.shift() ?? []));
    open[0].push(...filledIn(text, facts));
  }
  return open.reverse().flat();
}
