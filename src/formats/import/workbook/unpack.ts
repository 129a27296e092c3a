import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../../model/limits';

/** Deflate grows at most a thousandfold, so one piece overshoots the limit by 16 MB at worst. */
const PIECE_BYTES = 16 * 1024;
const MOST_PARTS = 5000;
const XML_PART = /\.(?:xml|rels)$/;

const tooLarge = (): InputError =>
  InputError.at(
    '',
    `The workbook unpacks to more than ${LIMITS.unpackedFileBytes / 2 ** 20} MB, or has too many parts. ` +
      'Save only the sheet that you need, or save it as CSV.',
    'LIMIT_EXCEEDED',
  );

/** The XML parts of a zip archive. Stops at the size limit, whatever sizes the archive claims. */
export function unpack(archive: Uint8Array): Map<string, Buffer> {
  assertClaimsFit(archive);
  const parts = new Map<string, Buffer>();
  let unpacked = 0;
  let partCount = 0;
  const unzip = new Unzip((part) => {
    if (++partCount > MOST_PARTS) throw tooLarge();
    if (!XML_PART.test(part.name)) return;
    const pieces: Uint8Array[] = [];
    part.ondata = (error, piece, isLast): void => {
      if (error) throw error;
      unpacked += piece.length;
      if (unpacked > LIMITS.unpackedFileBytes) throw tooLarge();
      pieces.push(piece);
      if (isLast) parts.set(part.name, Buffer.concat(pieces));
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += PIECE_BYTES) {
    unzip.push(archive.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= archive.length);
  }
  return parts;
}

/** An archive that is honest about its size is refused from its directory, with nothing unpacked. */
function assertClaimsFit(archive: Uint8Array): void {
  let claimed = 0;
  let partCount = 0;
  unzipSync(archive, {
    filter({ originalSize }) {
      claimed += originalSize;
      if (claimed > LIMITS.unpackedFileBytes || ++partCount > MOST_PARTS) throw tooLarge();
      return false;
    },
  });
}
