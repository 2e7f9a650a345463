// An exact result of any length.
import type { ComponentChild } from "preact";
import { isolated, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { isGrouped, MOST_DIGITS_IN_FULL, numeral } from "#i18n/numerals.ts";
import { nameAt } from "#state/class-list.ts";
import { Button } from "./Button.tsx";
import { copy, download } from "./transfer.tsx";

export const isShortened = (digits: string) => digits.length > MOST_DIGITS_IN_FULL;

/** A line breaks between digit groups rather than inside one. */
const breakable = (written: string) =>
  written.split(/(?<=\D)/).map((group, index) => (index > 2 ? [<wbr />, group] : group));

/** A long number shows its ends and its length, and can be copied or saved whole. */
export const LongNumber = ({ digits, id }: { digits: string | undefined; id?: string }) => (
  <span id={id} data-value={digits}>
    {digits && <span class="number">{breakable(numeral(digits))}</span>}
    {digits && isShortened(digits) && (
      <>
        {" "}
        <span class="together">{say("number-length", { digits: digits.length })}</span>{" "}
        <span class="together">
          <Button class="small" message="copy" onClick={() => copy(digits, "copied-number")} />{" "}
          <Button
            class="small"
            message="download"
            onClick={() => download("josephus-number.txt", `${digits}\n`, "text/plain")}
          />
        </span>
      </>
    )}
  </span>
);

/**
 * Seats with their names, as in "3, 16 and 31".
 * @param lastNumber stands for the last seat's number
 */
export function seatList(seats: string[], lastNumber?: ComponentChild): ComponentChild[] {
  const items = seats.map((seat, index) => {
    const number = (index === seats.length - 1 && lastNumber) || <LongNumber digits={seat} />;
    const name = isolated(nameAt(seat));
    return name ? phrase("named-seat", { seat: number, name }) : [number];
  });
  const last = items.pop() ?? [];
  if (items.length === 0) return last;
  const separator = say(seats.some(isGrouped) ? "between-long-items" : "between-items");
  const earlier = items.flatMap((item, index) => (index > 0 ? [separator, ...item] : item));
  return phrase("list-ending", { earlier, last });
}
