// Tables for a paper. They need no package.
import { inBands, inChunks, upTo } from "./lists.ts";

/** The text block of `article` at 10 pt is 345 pt by 550 pt. A digit is 5 pt wide, and a row 12 pt high. */
const TEXT_WIDTH_PT = 345;
const DIGIT_PT = 5;
/** Closer than usual, so that the paper's own Table 1 is one table. */
const COLUMN_GAP_PT = 8;
const ROWS_TO_A_PAGE = 40;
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
  // The J of a heading is a little wider than a digit.
  const digits = Math.max(headingLength + 0.2, ...numbers.map(({ length }) => length));
  return digits > MOST_DIGITS_TO_A_LINE ? Infinity : digits * DIGIT_PT + COLUMN_GAP_PT;
}

/** A number too long for a line has a table to itself, and goes on in the next row. */
function rowsOf(band: NumberColumn[], index: number) {
  const [first, ...others] = band.map(({ numbers }) => numbers[index - 1]);
  const lines = inChunks([...first], MOST_DIGITS_TO_A_LINE).map((digits) => digits.join(""));
  return lines.map((line, at) => [
    at === 0 ? String(index) : "",
    at < lines.length - 1 ? `${line}\\rlap{-}` : line,
    ...others,
  ]);
}

/** Numbered rows of integers, as several tabulars, each of which fits a page of `article`. */
export function latexNumberTables(caption: string, columns: NumberColumn[]) {
  const indexWidth = String(columns[0].numbers.length).length * DIGIT_PT + COLUMN_GAP_PT;
  const tables = inBands(columns, widthOf, TEXT_WIDTH_PT - indexWidth).flatMap((band) => {
    const headings = ["$i$", ...band.map(({ heading }) => heading)];
    const entries = upTo(band[0].numbers.length).map((index) => rowsOf(band, index));
    const pages = inBands(entries, (rows) => rows.length, ROWS_TO_A_PAGE);
    return pages.map((page) => tabular(headings, page.flat()));
  });
  // The environment keeps a table out of the paragraphs around it.
  const opening = `\\begin{center}\\setlength{\\tabcolsep}{${COLUMN_GAP_PT / 2}pt}`;
  const displayed = tables.map((table) => `${opening}\n${table}\\end{center}\n`);
  return `% ${caption}\n${displayed.join("")}`;
}
