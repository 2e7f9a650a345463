// The smallest .xlsx file that holds some sheets of text.
import { strToU8, zipSync } from "fflate";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function sheetXml(rows) {
  const cell = (row) => (text, column) =>
    `<c r="${"ABCDEFGH"[column]}${row}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const written = rows.map(
    (cells, at) => `<row r="${at + 1}">${cells.map(cell(at + 1)).join("")}</row>`,
  );
  return `<worksheet><sheetData>${written.join("")}</sheetData></worksheet>`;
}

/** @param sheets the rows of each, by its name */
export function workbookParts(sheets) {
  const each = (write) => Object.keys(sheets).map((name, at) => write(name, at + 1));
  const listed = each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="s${id}"/>`);
  const related = each(
    (_, id) =>
      `<Relationship Id="s${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`,
  );
  const parts = [
    [
      "xl/workbook.xml",
      `<workbook xmlns:r="${RELATIONS}"><sheets>${listed.join("")}</sheets></workbook>`,
    ],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${related.join("")}</Relationships>`],
    ...each((name, id) => [`xl/worksheets/sheet${id}.xml`, sheetXml(sheets[name])]),
  ];
  return Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)]));
}

export const workbook = (sheets) => zipSync(workbookParts(sheets));
