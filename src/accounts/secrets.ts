import { createHash, randomBytes } from 'node:crypto';

/** All that is stored of a token or an invitation code. They are too random to guess, so a fast hash will do. */
export const hashSecret = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** The prefix tells a person, or a scanner for leaked secrets, what they have found. */
export function newSecret(prefix: string, bytes: number): { secret: string; hash: string } {
  const secret = `${prefix}_${randomBytes(bytes).toString('hex')}`;
  return { secret, hash: hashSecret(secret) };
}
