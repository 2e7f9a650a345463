// Where a catalogue's text comes from. English is in the page, and so is every language in the
// single file. The others are fetched when they are wanted.
import { fetchFile } from "#lib/fetch.ts";
import type { Language } from "./languages.ts";

const holderOf = (language: Language) =>
  document.getElementById(`catalogue-${language}`) as HTMLScriptElement;

export const englishSource = () => holderOf("en").textContent;

export async function sourceOf(language: Language) {
  const holder = holderOf(language);
  if (holder.textContent) return holder.textContent;
  const source = await (await fetchFile(holder.dataset.src ?? "")).text();
  // A school's network may answer with a page of its own.
  if (!source.includes("page-title =")) throw new Error("not a catalogue");
  return (holder.textContent = source);
}
