// From a text file's bytes to its letters. Only Unicode and plain Western text are ever certain.

/** Code page 850 from 0x80, which Excel's "CSV (MS-DOS)" uses and TextDecoder lacks. */
const DOS_LETTERS =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤" +
  "ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0";

/** Letters where Western languages seldom have them, as other alphabets leave when misread. */
const UN_WESTERN = /[ðýþûœÿ]|[ìòù].|õ[^e]|ñ(?![aeiouáéíóú])|[æõ]$|^[èø]$|[à-ÿ]{3}/;
const IS_CASED =
  /^(\p{Lu}?\p{Ll}+|[\p{Lu}ß]+|Ma?c\p{Lu}\p{Ll}+|(\p{Lu}\p{Ll}{2,})+|\p{Lu}\p{Ll}{2,}\p{Lu}\p{Ll}*)$/u;

/** How much a word looks like the language, up to about 1. */
type Judge = (word: string) => number;

/** A word's accents must all be of one language. */
const latin = (...alphabets: string[]): Judge => {
  const pattern = new RegExp(
    `^(${alphabets.map((letters) => `[a-z${letters}]+`).join("|")})$`,
    "i",
  );
  return (word) => Number(pattern.test(word) && IS_CASED.test(word) && /[a-z]/i.test(word));
};

const inWesternAlphabet = latin(
  ...["àâçéèêëîïô", "äöüßé", "áéíóúüñ", "áàâãçéêíóôõú", "àèéìòùíïóúç", "æøåé", "åäöé", "áéíšž"],
);

const western: Judge = (word) =>
  /^(à|é|è|ó|e?n?[º°ª]|[\d–—€£§·•…«»“”„]+)$/i.test(word)
    ? 1
    : inWesternAlphabet(word) * (UN_WESTERN.test(word.toLowerCase()) ? 0.7 : 1);

const script =
  (pattern: RegExp, typical: RegExp): Judge =>
  (word) =>
    pattern.test(word) ? (typical.test(word) ? 1 : 0.6) : 0;

const cyrillic = script(/^(\p{Lu}?[а-яёіїєґ]+|[А-ЯЁІЇЄ]+)$/u, /^[А-ЯІЄ][а-яёіїє]*[аеиоуяі]/);
const japanese = script(/^[ぁ-ヿ一-鿿々]+$/, /[ぁ-ヿ田藤山川木井野本村氏子]/);

/** In the order that breaks a tie. */
const JUDGES: Record<string, Judge> = {
  "windows-1252": western,
  macintosh: western,
  ibm850: western,
  "windows-1250": latin("ąćęłńóśźż", "áčďéěíňóřšťúůýžäľô", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
  "windows-1254": latin("çğıİöşüâ"),
  "windows-1257": latin("ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž"),
  "windows-1251": cyrillic,
  "koi8-r": cyrillic,
  ibm866: cyrillic,
  "windows-1253": script(/^(\p{Lu}?[ά-ώ]+|[Ά-Ϋ]+)$/u, /^[^άέήίόύώς]*[άέήίόύώΆ-Ώ][^άέήίόύώς]*ς?$/),
  gbk: script(/^[一-鿿]+$/, /^[王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗欧姓学班]/),
  big5: script(/^[一-鿿]+$/, /^[陳林黃張李王吳劉蔡楊許鄭謝周歐姓學班]/),
  shift_jis: japanese,
  "euc-jp": japanese,
  "euc-kr": script(/^[가-힣]+$/, /^[김이박최정강조윤장임한오서신성번학]/),
  "windows-1255": script(/^[א-ת]+$/, /^[^ךםןףץ]+[ךםןףץהיתלר]$/),
  "windows-1256": script(/^[ء-يپچژگک]+$/, /^[^ةى]*[اليمو][^ةى]*[ةى]?$/),
  "windows-874": script(/^[ก-๎]+$/, /^[ก-ฮเ-ไ].*[ะ-ู]/),
  // A file with a few damaged bytes.
  "utf-8": (word) => (word.includes("\uFFFD") ? 0 : 1.5),
};

export const ENCODINGS = Object.keys(JUDGES);

export function decode(bytes: Uint8Array, encoding: string) {
  if (encoding !== "ibm850") return new TextDecoder(encoding).decode(bytes);
  return Array.from(bytes, (byte) => DOS_LETTERS[byte - 128] ?? String.fromCharCode(byte)).join("");
}

/** This much of a file is enough to judge by. */
export const SAMPLE_BYTES = 20_000;

/** The words that depend on the encoding. */
export const foreignWords = (text: string) =>
  text.split(/[^A-Za-z\u0080-\uFFFF]|[\u00A0\u3000’]/).filter((word) => /[^A-Za-z]/.test(word));

export function unicodeForm(bytes: Uint8Array) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, UTF-16 shows in the zero half of each separator and line end.
  const zeros = [0, 0];
  bytes.subarray(0, SAMPLE_BYTES).forEach((byte, at) => byte === 0 && zeros[at % 2]++);
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more > 4 * fewer + 1 && more > Math.min(bytes.length, SAMPLE_BYTES) / 50)
    return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return undefined;
  }
}

/** For a file that is not Unicode. */
export function guessEncoding(bytes: Uint8Array) {
  const scores = ENCODINGS.map((encoding) => {
    const words = foreignWords(decode(bytes.subarray(0, SAMPLE_BYTES), encoding));
    return words.reduce((sum, word) => sum + JUDGES[encoding](word), 0) / (words.length || 1);
  });
  const best = scores.indexOf(Math.max(...scores));
  return { encoding: ENCODINGS[best], isSure: best === 0 && scores[0] === 1 };
}
