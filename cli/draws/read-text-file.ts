import { readFileSync } from 'node:fs';
import { InputError } from '../../src/model/input-error';
import { printable } from '../../src/model/names';

export const STANDARD_INPUT = '-';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  EISDIR: 'This is a folder. Name the files in it.',
  EACCES: 'You may not read this file. Check its permissions.',
};

/** A file's name in a message. */
export const labelOf = (path: string): string =>
  path === STANDARD_INPUT ? 'standard input' : printable(path);

export function unreadableFile(error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return InputError.at('', REASONS[code] ?? `This file cannot be read: ${printable(message)}.`);
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
export async function readTextFile(path: string): Promise<string> {
  let bytes: Buffer;
  try {
    bytes = path === STANDARD_INPUT ? Buffer.concat(await process.stdin.toArray()) : readFileSync(path);
  } catch (error) {
    throw unreadableFile(error);
  }
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw InputError.at(
      '',
      'This is not text in UTF-8 or UTF-16. Save it as UTF-8, or read it with `marquee import`.',
    );
  }
}

/** Without a mark, UTF-16 shows in the zero byte of a first character that is ASCII, as any JSON's is. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
