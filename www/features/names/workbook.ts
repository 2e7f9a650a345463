// From an .xlsx file to the text of each sheet. It is loaded only when such a file is opened.
import { strFromU8, Unzip, UnzipInflate, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import type { FileProblem, Sheet } from "./files.ts";

const MOST_UNPACKED_BYTES = 10_000_000;
/** The library fills in every cell above and to the left of the last. */
const MOST_CELLS = 2_000_000;
/** Deflate expands about a thousandfold at most, so no step can go far past the limit. */
const STEP_BYTES = 4096;

const ROW = /<(?:\w+:)?row\s[^<>]*?\br=["'](\d+)/g;
/** A cell that closes itself has a style and no value. */
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)[^<>]*(?<!\/)>/g;

/** It counts what comes out, since the sizes that a zip file declares may be false. */
function unpack(zip: Uint8Array) {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < zip.length && size <= MOST_UNPACKED_BYTES; at += STEP_BYTES)
    unzip.push(zip.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= zip.length);
  return size <= MOST_UNPACKED_BYTES ? parts : undefined;
}

function cellsSpanned(xml: string) {
  let [rows, columns, lastRow] = [0, 0, 0];
  for (const [, row] of xml.matchAll(ROW)) lastRow = Math.max(lastRow, Number(row));
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  return Math.max(rows * columns, lastRow);
}

function cellText(value: unknown) {
  const text = value instanceof Date ? (value.toJSON()?.slice(0, 10) ?? "") : String(value ?? "");
  const oneLine = text.replace(/\s+/g, " ");
  return oneLine.includes('"') ? `"${oneLine.replaceAll('"', '""')}"` : oneLine;
}

/** As if the sheet had been copied and pasted. */
const sheetText = (rows: unknown[][]) =>
  rows
    .map((row) => row.map(cellText).join("\t").trimEnd())
    .join("\n")
    .replace(/^\n+|\n+(?=\n\n)/g, "")
    .trimEnd();

export async function readSheets(zip: Uint8Array): Promise<Sheet[] | FileProblem> {
  try {
    const parts = unpack(zip);
    if (!parts) return "workbook-too-large";
    const files: Record<string, Uint8Array> = {};
    let cells = 0;
    for (const [name, chunks] of parts) {
      files[name] = new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
      cells += cellsSpanned(strFromU8(files[name]));
    }
    if (cells > MOST_CELLS) return "workbook-too-large";
    const sheets = await readWorkbook(new Blob([zipSync(files, { level: 0 })]));
    return sheets.map(({ sheet, data }) => ({ name: sheet, text: sheetText(data) }));
  } catch {
    // It is damaged, or some other kind of zip file, such as .docx or .ods.
    return "workbook";
  }
}
