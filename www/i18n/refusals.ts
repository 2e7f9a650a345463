// Refusals in words.
import { say } from "./catalogue.ts";
import { limitNumeral } from "./numerals.ts";
import type { Refusal } from "#engine/refusal.ts";

const YEAR = 31_557_600;
const UNITS = Object.entries({ years: YEAR, days: 86_400, hours: 3600, minutes: 60 });

function duration(seconds: number) {
  if (seconds > 1e6 * YEAR) return { unit: "ages", time: 0 };
  const [unit, length] = UNITS.find(([, length]) => seconds >= 2 * length) ?? ["seconds", 1];
  return { unit, time: Math.round(seconds / length) };
}

/**
 * @param box the catalogue's name for what was refused, if the refusal names nothing
 */
export function refusalInWords(refusal: Refusal | undefined, box?: string) {
  if (!refusal) return "";
  const { subject, reason } = refusal;
  const what = subject ? say(`subject-${subject}`) : box && say(box);
  return say(`refusal-${reason.code}`, {
    what,
    ...reason,
    ...("most" in reason && { most: limitNumeral(reason.most) }),
    ...(reason.code === "over-work-cap" && duration(reason.seconds)),
  });
}
