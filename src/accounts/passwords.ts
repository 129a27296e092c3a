import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { InputReader } from '../model/reading/input-reader';

const SHORTEST = 8;
const LONGEST = 1024;
const KEY_BYTES = 32;

interface Cost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** 16 MB a hash. Each stored hash names its own cost, so this can rise without locking anyone out. */
const COST: Cost = { N: 2 ** 14, r: 8, p: 5 };

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  // Keyboards differ in how they encode an accented letter.
  const normal = password.normalize('NFKC');
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(normal, salt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** With no hash to compare it takes as long to say no, so the time does not tell who has an account. */
export async function isPassword(password: string, hash: string | undefined): Promise<boolean> {
  if (password.length > LONGEST) return false;
  if (hash === undefined) {
    await hashPassword(password);
    return false;
  }
  const [, N, r, p, salt, key] = hash.split('$');
  const cost = { N: Number(N), r: Number(r), p: Number(p) };
  return timingSafeEqual(
    await derive(password, Buffer.from(salt, 'base64'), cost),
    Buffer.from(key, 'base64'),
  );
}

/** Notes why this cannot become a password, without repeating it. */
export function checkPassword(reader: InputReader, path: string, password: string): void {
  if (password.length > LONGEST) {
    reader.fault(path, `A password has at most ${LONGEST} characters. Choose a shorter one.`);
  } else if ([...password].length < SHORTEST) {
    reader.fault(
      path,
      `A password has at least ${SHORTEST} characters. A few unrelated words make a good one.`,
    );
  } else if (/\p{Cc}/u.test(password)) {
    reader.fault(path, 'The password holds a control character, such as a tab or a line break. Remove it.');
  }
}
