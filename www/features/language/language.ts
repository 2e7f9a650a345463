// Keeps the page in the language that is wanted: the address's, or else the browser's.
import { batch, computed, signal } from "@preact/signals";
import { say, setCatalogue } from "#i18n/catalogue.ts";
import { firstKnown, languageOf, localeOf, type Language } from "#i18n/languages.ts";
import { englishSource, sourceOf } from "#i18n/sources.ts";
import { readFragment } from "#state/address.ts";
import { announce } from "#state/notices.ts";
import { state } from "#state/values.ts";

/** A catalogue that does not arrive is asked for again after this long. */
const RETRY_MS = 3000;

export const wanted = computed(() => state.lang ?? firstKnown(navigator.languages));
export const shown = signal<Language | undefined>(undefined);
export const unreachable = signal<Language | undefined>(undefined);

const show = (language: Language, source: string) =>
  batch(() => {
    setCatalogue(source, localeOf(language, navigator.languages));
    shown.value = document.documentElement.lang = language;
    announce("");
    document.title = say("page-title");
    document
      .querySelector("meta[name=description]")
      ?.setAttribute("content", say("page-description"));
  });

/** Comes before the engine and the state. If the catalogue does not arrive, English stands in. */
export async function showFirstLanguage() {
  const asked = languageOf(readFragment(location.hash).texts.lang ?? "");
  const language = asked ?? firstKnown(navigator.languages);
  const source = await sourceOf(language).catch(() => undefined);
  show(source ? language : "en", source ?? englishSource());
}

export async function changeTo(language: Language) {
  const isStillWanted = () => language === wanted.value && language !== shown.value;
  if (!isStillWanted()) return;
  const source = await sourceOf(language).catch(() => undefined);
  if (!isStillWanted()) return;
  unreachable.value = source ? undefined : language;
  if (source) show(language, source);
  else setTimeout(() => changeTo(language), RETRY_MS);
}
