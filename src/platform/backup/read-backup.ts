import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { reasonOf, SetupError } from '../setup-error';
import { FORMAT, VERSION, type Footer, type Header, type Heading } from './backup-format';

const BATCH_CHARACTERS = 2 ** 20;

export interface Batch extends Heading {
  /** Each in JSON. */
  readonly rows: readonly string[];
}

export interface Backup {
  readonly header: Header;
  /** Throws, at the latest after the last batch, unless the file is whole. */
  readonly batches: AsyncIterable<Batch>;
}

export async function readBackup(input: Readable): Promise<Backup> {
  const lines = readLines(input);
  const first = await lines.next();
  const header = parse<Partial<Header> | null>(first.done ? '' : first.value);
  if (header?.format !== FORMAT) throw damaged('it has no header');
  if (header.version !== VERSION) {
    throw new SetupError(
      'This backup was written by a newer release of Marquee: upgrade Marquee to restore it.',
    );
  }
  return { header: header as Header, batches: readBatches(lines) };
}

export function damaged(reason: string): SetupError {
  return new SetupError(
    `This is not a whole backup of Marquee (${reason}), and nothing was restored: give a file that \`marquee backup\` wrote.`,
  );
}

async function* readBatches(lines: AsyncIterable<string>): AsyncGenerator<Batch> {
  let heading: Heading | undefined;
  let footer: Footer | undefined;
  let rows: string[] = [];
  let [characters, total] = [0, 0];
  for await (const line of lines) {
    const isRow = line.startsWith('[');
    if (heading && rows.length > 0 && (!isRow || characters > BATCH_CHARACTERS)) {
      yield { ...heading, rows };
      total += rows.length;
      [rows, characters] = [[], 0];
    }
    if (isRow) {
      rows.push(line);
      characters += line.length;
    } else {
      const mark = parse<Heading | Footer>(line);
      if ('table' in mark) heading = mark;
      else footer = mark;
    }
  }
  if (footer?.rows !== total) throw damaged('rows are missing');
}

/** Not readline, which reads ahead without limit, and also ends a line at separators that JSON leaves as they are. */
async function* readLines(input: Readable): AsyncGenerator<string> {
  // An error in either stream ends the loop below, so the callback has nothing to add.
  const text = pipeline(input, createGunzip(), () => {}).setEncoding('utf8') as AsyncIterable<string>;
  let unfinished = '';
  try {
    for await (const chunk of text) {
      const lines = chunk.split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop()!;
      yield* lines;
    }
  } catch (error) {
    throw damaged(reasonOf(error));
  }
}

function parse<Value>(line: string): Value {
  try {
    return JSON.parse(line) as Value;
  } catch {
    throw damaged('a line is not JSON');
  }
}
