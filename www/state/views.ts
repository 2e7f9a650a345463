// What a view is. The shell lists the views, and passes them down as the page starts.
import type { FunctionComponent } from "preact";
import { oneOf } from "./readers.ts";

export interface View {
  component: FunctionComponent;
  /** Where its link stands, if anywhere. */
  link?: { menu: "main" | "research"; place: number; isOnlyWhileShown?: boolean };
  /** It holds elements that docs/links.md promises, so it stays in the document and hides itself. */
  isKept?: boolean;
  /** It gives no last seat away, so it stays open while the visitor guesses first. */
  keepsSecret?: boolean;
  /** It is about the paper's game, whichever game the visitor has chosen. */
  papersGameOnly?: boolean;
  /** It has no use for n, k and the answer. */
  hidesQuestion?: boolean;
}

export let views: Record<string, View> = { explore: { component: () => null } };

export const setViews = (table: typeof views) => void (views = table);

export const traitsOf = (view: string) => views[view];

export const readView = (text: string) => oneOf(...Object.keys(views))(text);
