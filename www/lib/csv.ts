// CSV that a spreadsheet shows as it was written. A cell that it would change, by rounding it or by
// reading it as a formula or a date, is written as a formula that gives the text: ="…".

export type Separator = "," | ";";

/** Excel shows a longer number in exponent form, and rounds it past 15 digits. */
const PLAIN_DIGITS = 11;
/** Excel's longest text inside a formula is 255 characters. */
const FORMULA_PARTS = /\d{1,255}/g;
/** With its quotes and ampersands, this stays within Excel's longest formula, 8,192 characters. */
const FORMULA_DIGITS = 8000;

/** The start of a formula, an error or marked text, or a digit, which every number and date has. */
const MAY_BE_CHANGED = /^[\s=+\-@＝＋－＠#']|\p{Nd}/u;
const TRUTH_VALUE = /^(true|false|wahr|falsch|vrai|faux|verdadei?ro|vero|falso|waar|onwaar)$/i;
/** Where a spreadsheet that splits on the wrong separator would find the start of a formula. */
const BEFORE_HIDDEN_FORMULA = /(?<=[,;\t])(?=\s*["=+\-@＝＋－＠])/;

/**
 * What spreadsheets split on in a locale: a semicolon where the decimal mark is not a point, and
 * in Switzerland.
 * @param locale a language tag, such as `navigator.language`
 */
export function separatorFor(locale: string): Separator {
  try {
    const hasPoint = (0.5).toLocaleString(locale).includes(".");
    return hasPoint && !/-(CH|LI)\b/i.test(locale) ? "," : ";";
  } catch {
    // Some systems report a malformed tag, such as en-US@posix.
    return ",";
  }
}

export const localSeparator = () => separatorFor(navigator.language);

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

const formulaCell = (parts: string[]) => quoted(`=${parts.map(quoted).join("&")}`);

export function integerCell(integer: bigint | number | string) {
  const digits = String(integer);
  if (digits.length <= PLAIN_DIGITS) return digits;
  if (digits.length > FORMULA_DIGITS) return `'${digits}`;
  return formulaCell(digits.match(FORMULA_PARTS) ?? []);
}

export function textCell(text: string) {
  const parts = text.split(BEFORE_HIDDEN_FORMULA);
  const isPlain = parts.length <= 1 && !MAY_BE_CHANGED.test(text) && !TRUTH_VALUE.test(text);
  return isPlain ? quoted(text) : formulaCell(parts);
}

/** The byte-order mark tells Excel that the file is UTF-8. */
export const csvFile = (heading: string, rows: string[]): string =>
  `\uFEFF${[heading, ...rows, ""].join("\r\n")}`;

export const integersCsv = (
  headings: string[],
  rows: (bigint | number | string)[][],
  separator: Separator,
): string =>
  csvFile(
    headings.join(separator),
    rows.map((row) => row.map(integerCell).join(separator)),
  );
