// A language's catalogue is a folder, with a file for each part of the page.
import { readdirSync, readFileSync } from "node:fs";
import { FluentBundle, FluentResource } from "@fluent/bundle";

const FOLDER = "www/i18n/catalogues";

export const CATALOGUES = readdirSync(FOLDER).sort();

/** @param {string} language */
export const catalogueSource = (language) =>
  readdirSync(`${FOLDER}/${language}`)
    .sort()
    .map((name) => readFileSync(`${FOLDER}/${language}/${name}`, "utf8"))
    .join("\n");

/**
 * A message that must be on the page before any script runs.
 * @type {(language: string, key: string) => string}
 */
export function fixedMessage(language, key) {
  const bundle = new FluentBundle(language, { useIsolating: false });
  bundle.addResource(new FluentResource(catalogueSource(language)));
  const pattern = bundle.getMessage(key)?.value;
  if (!pattern) throw new Error(`the catalogue ${language} has no message ${key}`);
  return bundle.formatPattern(pattern);
}
