/** An archive is JSON, gzipped or not. Export holds to the limits that import does, so what it writes can be read. */
import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { codeOf } from '../../platform/setup-error';

const MB = 2 ** 20;
/** Parsing cannot be interrupted, so what it will build must be known to fit a thread's memory. */
const MOST_VALUES = 5_000_000;
const BEFORE_A_VALUE = new Set(Buffer.from(',[{'));

export const notAnArchive = (): InputError =>
  InputError.at(
    'contentBase64',
    'This is not a whole archive of a tournament. Give the file that exportTournament wrote, in base64.',
  );

export const tooLarge = (limit: string): InputError =>
  InputError.at(
    '',
    `An archive holds ${limit} at most, and this tournament has more. Choose some of its brackets with bracketIds.`,
    'LIMIT_EXCEEDED',
  );

const tooManyBytes = (): InputError => tooLarge(`${LIMITS.unpackedFileBytes / MB} MB of JSON`);

function checkJson(json: Buffer): Buffer {
  if (json.length > LIMITS.unpackedFileBytes) throw tooManyBytes();
  let values = 0;
  for (let at = 0; at < json.length; at++) if (BEFORE_A_VALUE.has(json[at])) values++;
  if (values > MOST_VALUES) throw tooLarge(`${MOST_VALUES} values`);
  return json;
}

function checkFile(file: Buffer): Buffer {
  if (file.length > LIMITS.fileBytes) throw tooLarge(`${LIMITS.fileBytes / MB} MB as a file`);
  return file;
}

/** Gives the file in base64. */
export const pack = (archive: unknown): string =>
  checkFile(gzipSync(checkJson(Buffer.from(JSON.stringify(archive))))).toString('base64');

export function unpack(contentBase64: string): unknown {
  const file = checkFile(Buffer.from(contentBase64, 'base64'));
  const isGzipped = file[0] === 0x1f && file[1] === 0x8b;
  try {
    const json = isGzipped ? gunzipSync(file, { maxOutputLength: LIMITS.unpackedFileBytes }) : file;
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(checkJson(json)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw codeOf(error) === 'ERR_BUFFER_TOO_LARGE' ? tooManyBytes() : notAnArchive();
  }
}
