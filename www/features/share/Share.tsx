// Links, the embed snippet and the single file.
import { useComputed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { isSingleFile } from "#engine/load.ts";
import { attributesOf, say } from "#i18n/catalogue.ts";
import { sharesNames } from "#state/class-list.ts";
import { currentView } from "#state/derived.ts";
import { QUESTION_KEYS, type Texts } from "#state/keys.ts";
import { isLocalCopy, linkTo, tooLongForLinks } from "#state/links.ts";
import { refuseAction } from "#state/notices.ts";
import { addressWith, change } from "#state/store.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Fold, Note } from "#ui/Card.tsx";
import { Check } from "#ui/Check.tsx";
import { copy } from "#ui/transfer.tsx";

const linkWith = (changes: Partial<Texts>) =>
  linkTo(addressWith({ projector: "", ...changes }).fragment);

/** The panel stays open in a link only if it holds an answer. */
const link = () =>
  linkWith({ tools: QUESTION_KEYS.some((key) => state[key] !== undefined) ? "1" : "" });

const embedCode = () =>
  Object.assign(document.createElement("iframe"), {
    src: linkWith({ embed: "1", tools: "" }),
    title: say("embed-title"),
    width: "100%",
    height: "680",
  }).outerHTML;

/** A link that would open another question is not copied. */
function share(text: string, done: string) {
  if (tooLongForLinks()) refuseAction(tooLongForLinks());
  else void copy(text, done, isLocalCopy() ? say("link-is-local") : "");
}

function shareNames(isChecked: boolean) {
  sharesNames.value = isChecked;
  change({});
}

/** Its children are the downloads of Explore's pictures. */
export const Share = ({ children }: { children: ComponentChildren }) => (
  <Fold id="share-tools" message="share-tools">
    <div class="row">
      <Button id="copy-link" message="copy-link" onClick={() => share(link(), "copied-link")} />
      <Button
        id="copy-embed"
        message="copy-embed"
        onClick={() => share(embedCode(), "copied-embed")}
      />
    </div>
    <Check
      id="share-names"
      message="share-names-label"
      checked={sharesNames.value}
      onChange={shareNames}
    />
    <div
      id="exports"
      class="row"
      role="group"
      hidden={currentView.value !== "explore"}
      {...attributesOf("exports")}
    >
      {children}
    </div>
    <p id="offline-offer" hidden={isSingleFile}>
      <a id="download-offline" href="josephus.html" download>
        {say("download-offline")}
      </a>{" "}
      {say("offline-note")}
    </p>
  </Fold>
);

export const AddressNote = () => (
  <Note id="address-note">{useComputed(tooLongForLinks).value}</Note>
);
