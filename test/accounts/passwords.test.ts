import { scryptSync } from 'node:crypto';
import { hashPassword, isPassword } from '../../src/accounts/passwords';

test('a password is salted, and matches however its accents were encoded', async () => {
  const [hash, again] = await Promise.all([hashPassword('crème brûlée'), hashPassword('crème brûlée')]);
  expect(hash).not.toBe(again);
  expect(await isPassword('crème brûlée'.normalize('NFD'), hash)).toBe(true);
  expect(await isPassword('creme brulee', hash)).toBe(false);
});

test('a hash made at another cost still works', async () => {
  const salt = Buffer.from('pepper');
  const key = scryptSync('an old password', salt, 32, { N: 1024, r: 4, p: 1 });
  const hash = `scrypt$1024$4$1$${salt.toString('base64')}$${key.toString('base64')}`;
  expect(await isPassword('an old password', hash)).toBe(true);
  expect(await isPassword('an odd password', hash)).toBe(false);
});
