// The names in seat order: who is absent, how they are seated and shown, and changes to them.
import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { attributesOf, isolated, say } from "#i18n/catalogue.ts";
import { afterLayout } from "#lib/frame.ts";
import { onKeys } from "#lib/keyboard.ts";
import { classList, seats } from "#state/class-list.ts";
import { firstLabel } from "#state/numbering.ts";
import { state } from "#state/values.ts";
import { Button } from "#ui/Button.tsx";
import { Check } from "#ui/Check.tsx";
import {
  addPupil,
  removePupils,
  renamePupil,
  setAbsent,
  setFirstNames,
  setShuffle,
} from "./actions.ts";
import { moveByArrows } from "./arrows.ts";
import { keyOf } from "./picks.ts";

/** Links hold a seed of up to nine digits. */
const SEEDS = 1e9;

const BOX = { dir: "auto", autocomplete: "off", spellcheck: false, enterkeyhint: "done" } as const;

/** Makes the test of whether there is a doubt about the pupil at a place in the list. */
function doubtedPupils() {
  const { pupils, preview } = classList.value;
  const doubted = new Set(preview?.doubts.flatMap(({ cells }) => cells.map(keyOf)));
  return (at: number) => pupils[at].cells.some((place) => doubted.has(keyOf(place)));
}

function Attendance({ hidden }: { hidden: boolean }) {
  const { pupils } = classList.value;
  const [part, isDoubted] = [useRef<HTMLDivElement>(null), doubtedPupils()];
  const away = pupils.flatMap(({ name, isAbsent }, pupil) => (isAbsent ? [{ pupil, name }] : []));
  function toggle(pupil: number) {
    setAbsent(pupil, !pupils[pupil].isAbsent);
    // The focus goes with the name to the other list.
    afterLayout(() =>
      part.current
        ?.querySelector<HTMLElement>(`[data-pupil="${pupil}"]`)
        ?.focus({ preventScroll: true }),
    );
  }
  const item = ({ pupil, name }: { pupil: number; name: string }, at: number) => (
    <li key={pupil}>
      <button
        role="checkbox"
        class={isDoubted(pupil) ? "doubted" : undefined}
        data-pupil={pupil}
        tabindex={at === 0 ? 0 : -1}
        aria-checked={!pupils[pupil].isAbsent}
        onClick={() => toggle(pupil)}
      >
        <bdi>{name}</bdi>
      </button>
    </li>
  );
  return (
    <div ref={part} hidden={hidden} onKeyDown={moveByArrows}>
      <ol
        id="names-read"
        style={{ "--before": firstLabel(state) - 1 }}
        hidden={seats.value.length === 0}
        {...attributesOf("names-read")}
      >
        {seats.value.map(item)}
      </ol>
      <div id="absent-part" hidden={away.length === 0}>
        <span id="absent-title" class="soft">
          {say("absent-title")}
        </span>
        <ul id="names-absent" aria-labelledby="absent-title">
          {away.map(item)}
        </ul>
      </div>
    </div>
  );
}

function NameEditor() {
  const [adder, isDoubted] = [useRef<HTMLInputElement>(null), doubtedPupils()];
  const { pupils } = classList.value;
  function add() {
    if (adder.current && addPupil(adder.current.value)) adder.current.value = "";
  }
  function remove(at: number) {
    // Each row stays for the next name, and so does the focus, unless this was the last.
    if (at === pupils.length - 1) adder.current?.focus();
    removePupils([at]);
  }
  return (
    <ul id="names-editor">
      {pupils.map(({ name }, at) => (
        <li>
          <input
            {...BOX}
            class={isDoubted(at) ? "doubted" : undefined}
            value={name}
            aria-label={say("pupil-name", { place: at + 1 })}
            onChange={({ currentTarget }) => renamePupil(at, currentTarget.value)}
          />
          <Button
            class="remove"
            message="pupil-remove"
            facts={{ name: isolated(name) }}
            onClick={() => remove(at)}
          />
        </li>
      ))}
      <li key="new">
        <input
          {...BOX}
          id="add-name"
          ref={adder}
          {...attributesOf("add-name")}
          onChange={add}
          onKeyDown={onKeys({ Enter: add })}
        />
      </li>
    </ul>
  );
}

export function Register() {
  const { pupils, shuffle, firstNames } = classList.value;
  const [isEditing, shuffler] = [useSignal(false), useRef<HTMLButtonElement>(null)];
  function unshuffle() {
    setShuffle(undefined);
    shuffler.current?.focus();
  }
  return (
    <div id="register" hidden={pupils.length === 0}>
      <div class="row spread">
        <p class="soft">{say(isEditing.value ? "register-edit-hint" : "register-hint")}</p>
        <Button
          id="edit-names"
          class="small"
          message={isEditing.value ? "edit-names-done" : "edit-names"}
          onClick={() => (isEditing.value = !isEditing.value)}
        />
      </div>
      <Attendance hidden={isEditing.value} />
      {isEditing.value && <NameEditor />}
      <div class="row">
        <button
          id="shuffle-names"
          ref={shuffler}
          onClick={() => setShuffle(Math.floor(Math.random() * SEEDS))}
        >
          {say("shuffle-names")}
        </button>
        <Check
          id="first-names"
          message="first-names"
          checked={firstNames}
          onChange={setFirstNames}
        />
        <Button
          id="unshuffle-names"
          class="quiet"
          message="unshuffle-names"
          hidden={shuffle === undefined}
          onClick={unshuffle}
        />
      </div>
    </div>
  );
}
