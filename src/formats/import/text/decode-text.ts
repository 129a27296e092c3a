import { isUtf8 } from 'node:buffer';
import { decode } from 'iconv-lite';
import { InputError } from '../../../model/input-error';
import { quote } from '../../../model/names';
import { place } from '../sheet';
import { guessCodePage } from './guess-code-page';

export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
  /** Present when the file did not say how it is encoded. */
  readonly warning?: string;
}

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** In text read as Latin-1: one character of UTF-8 beyond ASCII, or else one stray byte. */
const SEQUENCE_OR_STRAY =
  /([\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})|[\x80-\xFF]/g;
const SAMPLE_BYTES = 4096;

export function decodeText(bytes: Buffer, chosen: string | undefined): DecodedText {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const encoding = chosen ?? marked ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (encoding === undefined) return decodeLegacy(bytes);
  if (chosen === undefined && encoding === 'utf-8' && !isUtf8(bytes)) return decodeMixed(bytes);

  const text = decode(bytes, encoding);
  // In valid UTF-8 the replacement character is somebody else's accident, and no option would mend it.
  const damage = isUtf8(bytes) ? -1 : text.indexOf('\uFFFD');
  if (damage < 0) return { text, encoding };
  throw InputError.at(
    place(text.slice(0, damage).split(/\r\n?|\n/).length),
    `This row is not valid ${encoding}. Give the right "encoding" option, or save the file as UTF-8.`,
  );
}

/** Separators, digits and line ends leave a zero in every other byte of UTF-16, whatever the script. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(2, sample.length / 10)) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

function decodeLegacy(bytes: Buffer): DecodedText {
  const found = bytes.toString('latin1', 0, 2 ** 20).match(SEQUENCE_OR_STRAY) ?? [];
  const sequences = found.filter(({ length }) => length > 1).length;
  // East Asian code pages make some valid sequences by chance, but leave more stray bytes than that.
  if (sequences > 0 && sequences >= found.length - sequences) return decodeMixed(bytes);
  const { encoding, example } = guessCodePage(bytes);
  return {
    text: decode(bytes, encoding),
    encoding,
    warning:
      `The file is not UTF-8, and was read as ${encoding}, which gives ${quote(example)}. ` +
      'If that is misspelt, give the "encoding" option.',
  };
}

/** UTF-8 into which another program has written a few bytes of its own. */
function decodeMixed(bytes: Buffer): DecodedText {
  const characters = new Map<string, string>();
  const text = bytes.toString('latin1').replace(SEQUENCE_OR_STRAY, (found, sequence?: string) => {
    const character =
      characters.get(found) ?? decode(Buffer.from(found, 'latin1'), sequence ? 'utf-8' : 'windows-1252');
    characters.set(found, character);
    return character;
  });
  return {
    text: text.replace(/^\uFEFF/, ''),
    encoding: 'utf-8',
    warning:
      'The file is UTF-8 with some stray bytes, which were read as windows-1252. Check names with accents.',
  };
}
