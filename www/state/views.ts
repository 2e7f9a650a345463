// The views' names. The shell has the table of views, and passes it down as the page starts.
import { oneOf } from "./readers.ts";

export interface ViewTraits {
  /** It gives no last seat away, so it stays open while the visitor guesses first. */
  keepsSecret?: boolean;
  /** It is about the paper's game, whichever game the visitor has chosen. */
  papersGameOnly?: boolean;
  /** It has no use for n, k and the answer. */
  hidesQuestion?: boolean;
}

let views: Record<string, ViewTraits> = { explore: {} };

export const setViews = (table: typeof views) => void (views = table);

export const traitsOf = (view: string) => views[view];

export const readView = (text: string) => oneOf(...Object.keys(views))(text);
