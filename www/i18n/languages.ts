// The languages of the page. Each has its catalogue in ./catalogues/, and is named in itself.

export const LANGUAGE_NAMES = { en: "English", es: "Español", fr: "Français", zh: "简体中文" };

export type Language = keyof typeof LANGUAGE_NAMES;

export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];

/**
 * @param tag such as `es-MX`
 */
export const languageOf = (tag: string) =>
  LANGUAGES.find((language) => language === tag.toLowerCase().split(/[-_]/)[0]);

export const firstKnown = (accepted: readonly string[]): Language =>
  accepted.map(languageOf).find(Boolean) ?? "en";

/**
 * Whose digit groups to write. Spanish has points in Spain and commas in Mexico, so it follows the
 * browser's region.
 */
export const localeOf = (language: Language, accepted: readonly string[]): string =>
  (language === "es" && accepted.find((tag) => /^es-([A-Z]{2}|\d{3})$/.test(tag))) || language;
