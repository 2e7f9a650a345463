// Tables for a paper. They need no package.
import { inBands, inChunks, upTo } from "./lists.ts";

/** The text block of `article` at 10 pt is 345 pt by 550 pt. A digit is 5 pt wide, and a row 12 pt high. */
const TEXT_WIDTH_PT = 345;
const DIGIT_PT = 5;
const COLUMN_GAP_PT = 12;
const ROWS_TO_A_PAGE = 40;
const INDEX_WIDTH_PT = 3 * DIGIT_PT + COLUMN_GAP_PT;
const MOST_DIGITS_TO_A_LINE = 60;

/** Words as LaTeX shows them. */
export const latexText = (text: string) =>
  text.replace(/[\\~^{}$&#%_]/g, (mark) =>
    "\\~^".includes(mark) ? `\\char${mark.charCodeAt(0)}{}` : `\\${mark}`,
  );

function tabular(headings: string[], rows: string[][]) {
  const line = (cells: string[]) => `  ${cells.join(" & ")} \\\\`;
  return [
    `\\begin{tabular}{l${"r".repeat(headings.length - 1)}}`,
    "  \\hline",
    line(headings),
    "  \\hline",
    ...rows.map(line),
    "  \\hline",
    "\\end{tabular}",
    "",
  ].join("\n");
}

/** Its cells are LaTeX already, and its caption is a comment. */
export const latexTable = (caption: string, headings: string[], rows: string[][]) =>
  `% ${caption}\n${tabular(headings, rows)}`;

type NumberColumn = { heading: string; numbers: string[] };

function widthOf({ heading, numbers }: NumberColumn) {
  const headingLength = heading.replace(/[$_{}]/g, "").length;
  const digits = Math.max(headingLength, ...numbers.map(({ length }) => length));
  return digits * DIGIT_PT + COLUMN_GAP_PT;
}

/** A number too long for a line has a table to itself, and goes on in the next row. */
function rowsOf(band: NumberColumn[], index: number) {
  const [first, ...others] = band.map(({ numbers }) => numbers[index - 1]);
  const lines = inChunks([...first], MOST_DIGITS_TO_A_LINE).map((digits) => digits.join(""));
  return lines.map((line, at) => [
    at === 0 ? String(index) : "",
    at < lines.length - 1 ? `${line}\\rlap{\\,-}` : line,
    ...others,
  ]);
}

/** Numbered rows of integers, as several tabulars, each of which fits a page of `article`. */
export function latexNumberTables(caption: string, columns: NumberColumn[]) {
  const tables = inBands(columns, widthOf, TEXT_WIDTH_PT - INDEX_WIDTH_PT).flatMap((band) => {
    const headings = ["$i$", ...band.map(({ heading }) => heading)];
    const rows = upTo(band[0].numbers.length).flatMap((index) => rowsOf(band, index));
    return inChunks(rows, ROWS_TO_A_PAGE).map((page) => `\\noindent${tabular(headings, page)}`);
  });
  return `% ${caption}\n${tables.join("\n\\medskip\n")}`;
}
