// The choice of language. A globe marks it, for someone who cannot read the page.
import { useLayoutEffect } from "preact/hooks";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { LANGUAGE_NAMES, LANGUAGES } from "#i18n/languages.ts";
import { change } from "#state/store.ts";
import { useBusy, useComplaint } from "#ui/hooks.ts";
import { Icon } from "#ui/Icon.tsx";
import { Select } from "#ui/Select.tsx";
import "./language.css";
import { changeTo, shown, unreachable, wanted } from "./language.ts";

export function LanguageMenu() {
  const language = wanted.value;
  const isUnreachable = language === unreachable.value;
  useLayoutEffect(() => void changeTo(language), [language]);
  useBusy(language !== shown.value && !isUnreachable);
  useComplaint(
    "language",
    isUnreachable && say("failure-language", { language: LANGUAGE_NAMES[language] }),
  );
  return (
    <span class="language">
      <Icon name="globe" />
      <Select
        id="language"
        options={LANGUAGES}
        labelOf={(option) => LANGUAGE_NAMES[option]}
        langOf={(option) => option}
        value={language}
        onChange={(lang) => change({ lang })}
        {...attributesOf("language")}
      />
    </span>
  );
}
