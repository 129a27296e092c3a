import { decode, encode } from 'iconv-lite';
import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { place } from '../sheet';
import { IMPOSSIBLE, oddness } from './oddness';

const WESTERN = 'windows-1252';
const WINDOWS = [1252, 1250, 1251, 1254, 1253, 1255, 1256].map((page) => `windows-${page}`);
/** These make sense of much that is not theirs, and are rare enough to need more evidence. */
const RARE = ['windows-1257', 'macintosh', 'cp850'];
/** The codes of each double-byte page's everyday characters. Text in another page strays outside them. */
const EVERYDAY_CODES = new Map([
  ['shift_jis', { from: 0x8140, to: 0x9872, leastTrail: 0x40 }],
  ['gbk', { from: 0xb0a1, to: 0xd7f9, leastTrail: 0xa1 }],
  ['big5', { from: 0xa440, to: 0xc67e, leastTrail: 0x40 }],
  ['euc-kr', { from: 0xb0a1, to: 0xc8fe, leastTrail: 0xa1 }],
]);
const CLEAR_LEAD = 3;
const SAMPLE_WORDS = 500;
/** In text read as Latin-1. No double-byte page uses a byte below "@" as the second half of a character. */
const WORD = /[@-\xFF]{1,100}/g;

interface Reading {
  readonly encoding: string;
  readonly words: readonly string[];
  readonly cost: number;
}

/**
 * A file does not say which code page it is in, and detectors that count letters go wrong on a short list of names.
 * This reads the words with accents in each page, and takes the one in which they are spelt least oddly. Western
 * European is by far the most common, so it wins a tie; any other page needs a clear lead, or the file is refused.
 */
export function guessCodePage(bytes: Buffer): { encoding: string; example: string } {
  const raw = bytes.toString('latin1');
  const sample = new Set<string>();
  for (const [word] of raw.matchAll(WORD)) {
    if (/[\x80-\xFF]/.test(word) && sample.add(word).size >= SAMPLE_WORDS) break;
  }
  const words = [...sample];
  const [best, ...others] = [...WINDOWS, ...EVERYDAY_CODES.keys(), ...RARE]
    .map((encoding) => readAs(encoding, words))
    .sort((a, b) => a.cost - b.cost);

  const differsAt = (other: Reading): number => other.words.findIndex((word, at) => word !== best.words[at]);
  const rival = others.find((other) => differsAt(other) >= 0) ?? best;
  const telling = Math.max(0, differsAt(rival));
  if (best.encoding === WESTERN || rival === best || rival.cost - best.cost >= CLEAR_LEAD) {
    return { encoding: best.encoding, example: best.words[telling] };
  }
  const readings = [best, rival].map((reading) => `${quote(reading.words[telling])} in ${reading.encoding}`);
  throw InputError.at(
    place(raw.slice(0, raw.indexOf(words[telling])).split(/\r\n?|\n/).length),
    `The file is not UTF-8, and this row could say ${readings.join(' or ')}. ` +
      'Give the "encoding" option, or save the file as UTF-8.',
  );
}

function readAs(encoding: string, sample: readonly string[]): Reading {
  const words = sample.map((word) => decode(Buffer.from(word, 'latin1'), encoding));
  const handicap = RARE.includes(encoding) ? CLEAR_LEAD : 0;
  const cost = words.reduce((sum, word) => sum + oddness(word) + rarity(word, encoding), handicap);
  return { encoding, words, cost };
}

function rarity(word: string, encoding: string): number {
  const everyday = EVERYDAY_CODES.get(encoding);
  if (!everyday) return 0;
  const rare = (word.match(/\P{ASCII}/gu) ?? []).filter((character) => {
    const [lead, trail = 0] = encode(character, encoding);
    const code = lead * 256 + trail;
    return code < everyday.from || code > everyday.to || trail < everyday.leastTrail;
  });
  return (rare.length * IMPOSSIBLE) / 2;
}
