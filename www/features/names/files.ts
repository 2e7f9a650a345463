// From a chosen file to text, or to the reason why it has none.
import { refusalOrRethrow } from "#engine/refusal.ts";
import { readClassList } from "#wasm";
import { decode, guessEncoding, unicodeForm } from "./encodings.ts";

/** The catalogue has a message `class-file-PROBLEM` for each. */
export type FileProblem =
  | "too-large"
  | "unreadable"
  | "workbook"
  | "workbook-too-large"
  | "no-workbook-reader"
  | "pdf"
  | "markup"
  | "not-text";

export interface Sheet {
  name: string;
  text: string;
}

/** A file that is not Unicode, and the guess at its encoding. */
export interface Encoded {
  bytes: Uint8Array;
  encoding: string;
  isSure: boolean;
}

export interface FileText {
  text: string;
  encoded?: Encoded;
  /** Those of a workbook that are not empty. */
  sheets?: Sheet[];
  /** The name of the one that `text` is from. */
  sheet?: string;
}

/** The reader's own limit. */
const MOST_BYTES = 2_000_000;
/** A workbook may hold the pupils' photographs, which are not unpacked. */
const MOST_WORKBOOK_BYTES = 50_000_000;
const ZIP_START = "PK\x03\x04";

/** How each format starts. "ID;Prénom" is a heading, so SYLK must show a second record. */
const FORMATS: [FileProblem, RegExp][] = [
  // Office's old container, SYLK, DIF and dBase.
  // eslint-disable-next-line no-control-regex
  ["workbook", /^(ÐÏ\x11à|ID;P.*\s+[BCFP];[A-Z]|TABLE\s+0,1\s|\x03[^][\x01-\x0C])/],
  ["pdf", /^\s*%PDF-/],
  ["markup", /^\s*(<(\?xml|!doctype|html|table|meta)\b|\{\\rtf|MIME-Version:)/i],
];

const formatOf = (start: string) => FORMATS.find(([, pattern]) => pattern.test(start))?.[0];

const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());

/** With the line ends of a text box, and without the mark that ends a DOS file. */
export const textOf = (bytes: Uint8Array, encoding: string) =>
  decode(bytes, encoding)
    .replace(/\r+\n?/g, "\n")
    .replaceAll("\x1A", "");

function isBinary(text: string) {
  const sample = text.slice(0, 2000);
  const junk = sample.match(/[^\P{Cc}\s\x80-\x9F]|[\p{Co}\p{Cn}]/gu) ?? [];
  return junk.length > 1 + sample.length / 100;
}

function readText(bytes: Uint8Array): FileText | FileProblem {
  const unicode = unicodeForm(bytes);
  const guess = unicode ? { encoding: unicode, isSure: true } : guessEncoding(bytes);
  const text = textOf(bytes, guess.encoding);
  const problem = formatOf(text.slice(0, 200)) ?? (isBinary(text) ? "not-text" : undefined);
  return problem ?? (unicode ? { text } : { text, encoded: { bytes, ...guess } });
}

function isClearlyAClass({ text }: Sheet) {
  try {
    const { pupils, doubts } = readClassList(text);
    return pupils.length > 1 && doubts.length === 0;
  } catch (thrown) {
    refusalOrRethrow(thrown);
    return false;
  }
}

async function readWorkbook(bytes: Uint8Array): Promise<FileText | FileProblem> {
  const reader = await import("./workbook.ts").catch(() => undefined);
  const result = (await reader?.readSheets(bytes)) ?? "no-workbook-reader";
  if (typeof result === "string") return result;
  const sheets = result.filter(({ text }) => text);
  const first = sheets.find(isClearlyAClass) ?? sheets.at(0);
  return { text: first?.text ?? "", sheet: first?.name, sheets };
}

export async function readClassFile(file: Blob): Promise<FileText | FileProblem> {
  try {
    const start = String.fromCharCode(...(await bytesOf(file.slice(0, 200))));
    if (start.startsWith(ZIP_START))
      return file.size > MOST_WORKBOOK_BYTES
        ? "workbook-too-large"
        : readWorkbook(await bytesOf(file));
    return (
      formatOf(start) ?? (file.size > MOST_BYTES ? "too-large" : readText(await bytesOf(file)))
    );
  } catch {
    return "unreadable";
  }
}

/** A program that saves letters which its encoding lacks writes "?" for each. */
export const hasLostLetters = (text: string) => /\uFFFD|\?\?|\?\p{Ll}/u.test(text);
