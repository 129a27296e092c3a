import { randomUUID } from 'node:crypto';

/** Stands in for a text while an answer is written. No user can know it. */
const MARK = randomUUID();
const MARKS = new RegExp(`"${MARK}:(\\d+)"`, 'g');

const unplaced = new Map<number, string>();
let marksGiven = 0;

/** A value for the JSON scalar that is JSON already. It may run to megabytes, and is never parsed on this thread. */
export class JsonText {
  constructor(readonly text: string) {}

  toJSON(): string {
    unplaced.set(++marksGiven, this.text);
    return `${MARK}:${marksGiven}`;
  }
}

/** Puts the texts into what `JSON.stringify` has just made of an answer. */
export function withJsonTexts(json: string): string {
  if (unplaced.size === 0) return json;
  const whole = json.replace(MARKS, (_, number) => unplaced.get(Number(number))!);
  unplaced.clear();
  return whole;
}
