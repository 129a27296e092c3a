import type { InputReader } from '../model/reading/input-reader';

const DAY_MS = 24 * 60 * 60 * 1000;

export const daysAfter = (date: Date, days: number): Date => new Date(date.getTime() + days * DAY_MS);

export const daysFromNow = (days: number): Date => daysAfter(new Date(), days);

/** The moment at which something that is given `expiresInDays` expires. */
export function readExpiry(
  reader: InputReader,
  days: number | null | undefined,
  most: number,
): Date | undefined {
  const wanted = `a number of days above 0 and up to ${most}`;
  const checked = reader.number('expiresInDays', days, wanted, (value) => value > 0 && value <= most);
  return checked === undefined ? undefined : daysFromNow(checked);
}
