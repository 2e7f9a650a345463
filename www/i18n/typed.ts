// From the way that the page's language writes numbers to the way that means the same in every
// language. Only the second is kept, so a link never depends on who opens it.
import { groupMark } from "./numerals.ts";

/** One point before three digits, unless a power of ten follows. Two points are never in doubt. */
const GROUPED_BY_A_POINT = /(?<![\d.])([1-9]\d{0,2})\.(\d{3})(?![\d.]|\s*([eE]|[×x*·]\s*10\b))/g;
const GROUPED_BY_A_FIXED_SPACE = /(?<=\d)[\u00A0\u202F](?=\d{3}(?!\d))/g;
/** The page puts semicolons between items when commas group their digits. */
const ITEM_GROUPED_BY_COMMAS = /(?<=^|;)\s*[−-]?[1-9]\d{0,2}(,\d{3})+\s*(?=;|$)/g;

const IN_MYRIADS = /^\s*([\d.]+)\s*(万|亿|万亿)\s*$/;
const MYRIAD_POWERS: Record<string, number> = { 万: 4, 亿: 8, 万亿: 12 };

const withoutGroupingPoints = (text: string) =>
  groupMark() === "." ? text.replace(GROUPED_BY_A_POINT, "$1$2") : text;

/** A Chinese keyboard types "……" for "^". */
export const neutralNumber = (text: string) =>
  withoutGroupingPoints(text)
    .replaceAll("……", "^")
    .replace(IN_MYRIADS, (_, digits, unit) => `${digits}×10^${MYRIAD_POWERS[unit]}`);

export function neutralList(text: string) {
  const list = withoutGroupingPoints(text)
    .replace(GROUPED_BY_A_FIXED_SPACE, "")
    .replaceAll("；", "; ")
    .replaceAll("、", ", ")
    .replaceAll("，", ",");
  return groupMark() === "," && list.includes(";")
    ? list.replace(ITEM_GROUPED_BY_COMMAS, (item) => item.replaceAll(",", ""))
    : list;
}
