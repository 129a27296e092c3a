/**
 * An SVG cannot measure its text, and the reader's fonts are not known. So widths are estimated, and a line that
 * could pass its box in a wide font is given a `textLength`, which holds it to that length in any font.
 */
import { graphemes, shorten } from '../shorten';

export interface FittedLine {
  readonly text: string;
  readonly length: number | undefined;
}

export interface FittedText {
  readonly fontSize: number;
  readonly lines: readonly FittedLine[];
}

/** Letters are narrowed to this share of their width before any is dropped. */
const TIGHTEST = 0.6;
const TWO_LINE_SCALE = 0.76;

/** In ems: the usual width in a sans-serif font, and the most that a bold or a stand-in font needs. */
const WIDTHS: readonly (readonly [RegExp, usual: number, most: number])[] = [
  [/[\p{Mn}\p{Me}\p{Cf}]/u, 0, 0],
  [/[ijlI.,:;'!| ]/, 0.27, 0.4],
  [/[frt()-]/, 0.34, 0.5],
  [/[mwMW@%…—ÆŒæœЖМФШЩЫЮжмфшщыю]/, 0.88, 1.2],
  [/(?=\p{Lu})[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]|&/u, 0.7, 0.9],
  [/[\u0020-\u052f–‘’“”]/, 0.56, 0.74],
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/u, 1, 1.05],
  [/\p{Extended_Pictographic}/u, 1.25, 1.5],
  [/\p{sc=Hebrew}|\p{sc=Thai}/u, 0.55, 1],
  // Arabic without its ligatures, then the scripts of northern and of southern India.
  [/[\u0600-\u06ff]/, 0.44, 1.3],
  [/[\u0900-\u0b7f]/, 0.52, 1.5],
  [/[\u0b80-\u0dff]/, 0.85, 2],
  // Some single characters, such as Arabic ligatures and cuneiform signs, are as wide as a word.
  [/[^]/u, 0.9, 12],
];

/** For each code point met so far, its row of WIDTHS counted from 1. */
const rows = new Uint8Array(0x110000);

function measure(text: string, column: 1 | 2): number {
  let ems = 0;
  for (const character of text) {
    const row = (rows[character.codePointAt(0)!] ||= 1 + WIDTHS.findIndex(([kind]) => kind.test(character)));
    ems += WIDTHS[row - 1][column];
  }
  return ems;
}

export const usualEms = (text: string): number => measure(text, 1);
export const mostEms = (text: string): number => measure(text, 2);

/** The text on one line, narrowed and then cut short if need be. */
export function fitLine(text: string, fontSize: number, width: number): FittedText {
  const kept = shorten(text, width / fontSize / TIGHTEST, usualEms);
  const couldOverflow = mostEms(kept) * fontSize > width;
  const length = couldOverflow ? Math.min(width, usualEms(kept) * fontSize) : undefined;
  return { fontSize, lines: [{ text: kept, length }] };
}

/** A name on one line if it nearly fits, and otherwise on two smaller ones. */
export function fitName(name: string, fontSize: number, width: number): FittedText {
  if (usualEms(name) * fontSize * 0.88 <= width) return fitLine(name, fontSize, width);
  const smaller = fontSize * TWO_LINE_SCALE;
  const parts = split(name, width / smaller / TIGHTEST);
  return { fontSize: smaller, lines: parts.flatMap((part) => fitLine(part, smaller, width).lines) };
}

/** Breaks near the middle, at a space or after a hyphen if there is one within reach. */
function split(text: string, lineEms: number): [string, string] {
  const middle = Math.min(usualEms(text) / 2, lineEms);
  let best = { offset: 0, cost: Infinity };
  let [offset, ems] = [0, 0];
  for (const grapheme of graphemes(text)) {
    offset += grapheme.length;
    ems += usualEms(grapheme);
    if (ems > lineEms) break;
    const cost = Math.abs(ems - middle) + (/[\s-]/.test(grapheme) ? 0 : 4);
    if (cost < best.cost) best = { offset, cost };
  }
  return [text.slice(0, best.offset).trimEnd(), text.slice(best.offset).trimStart()];
}
