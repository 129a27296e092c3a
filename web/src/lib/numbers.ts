import { Failure } from '../api/failure';

/** What was typed into a field for a number; null if nothing was. A decimal comma will do. */
export function readNumber(text: string, field: string): number | null {
  if (text.trim() === '') return null;
  const number = Number(text.replace(',', '.'));
  if (!Number.isFinite(number)) throw Failure.at(field, `“${text}” is not a number.`);
  return number;
}

export function readWholeNumber(text: string, field: string): number | null {
  const number = readNumber(text, field);
  if (number === null || (Number.isInteger(number) && Math.abs(number) < 2 ** 31)) return number;
  throw Failure.at(field, `“${text}” is not a whole number of a size that will do.`);
}

/** Such as "1, 2, 4, 8". */
export const readWholeNumbers = (text: string, field: string): number[] =>
  text.split(/[\s,;]+/).flatMap((part) => readWholeNumber(part, field) ?? []);
