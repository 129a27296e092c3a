import { printable, quote } from '../model/names';
import type { InputReader } from '../model/reading/input-reader';

const LONGEST = 254;

/** What two spellings of one address share. */
export const emailKey = (email: string): string => email.trim().normalize('NFC').toLowerCase();

/** No mail is ever sent, so this only catches what is plainly not an address. */
export function checkEmail(reader: InputReader, path: string, email: string): void {
  const address = email.trim();
  if (address.length <= LONGEST && /^[^\s@]+@[^\s@]+$/.test(address) && printable(email) === email) return;
  reader.fault(path, `${quote(email)} is not an e-mail address. Give one such as ada@example.com.`);
}
