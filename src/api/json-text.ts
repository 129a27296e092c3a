/**
 * Long texts in an answer. `JSON.stringify` leaves a mark for each, so the answer can be put together, and sent, a
 * piece at a time.
 */
import { randomUUID } from 'node:crypto';

const LONG_CHARACTERS = 2 ** 16;
/** No user can know it. */
const MARK = randomUUID();
const MARKS = new RegExp(`"${MARK}:(\\d+)"`);

/** A piece of an answer's JSON, which is written out when it is wanted. */
export type Piece = () => string;

const marked = new Map<number, Piece>();
let marksGiven = 0;

function mark(piece: Piece): string {
  marked.set(++marksGiven, piece);
  return `${MARK}:${marksGiven}`;
}

/** A value for the JSON scalar that is JSON already. It may run to megabytes, and is never parsed on this thread. */
export class JsonText {
  constructor(readonly text: string) {}

  toJSON(): string {
    return mark(() => this.text);
  }
}

/** A replacer for `JSON.stringify`. */
export const markLongStrings = (_key: string, value: unknown): unknown =>
  typeof value === 'string' && value.length > LONG_CHARACTERS ? mark(() => JSON.stringify(value)) : value;

/** Cuts what `JSON.stringify` has made of an answer at its marks, each of which serves once. */
export function piecesOf(json: string): Piece[] {
  return json.split(MARKS).map((part, index) => {
    if (index % 2 === 0) return () => part;
    const piece = marked.get(Number(part))!;
    marked.delete(Number(part));
    return piece;
  });
}

export const joinPieces = (pieces: readonly Piece[]): string => pieces.map((piece) => piece()).join('');
