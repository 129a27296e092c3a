import fs from 'node:fs';
import { readConfig } from '../../src/platform/config';
import { packagePath } from '../../src/platform/package-path';
import { SetupError } from '../../src/platform/setup-error';

it('needs nothing set, and then listens on loopback and serves no metrics', () => {
  expect(readConfig({})).toMatchObject({
    host: '127.0.0.1',
    port: 4000,
    databaseUrl: undefined,
    redisUrl: undefined,
    metricsPort: undefined,
    trustProxy: 0,
  });
});

it('puts a flag before the environment, and takes an empty variable as unset', () => {
  const env = {
    MARQUEE_PORT: '5000',
    MARQUEE_WORKERS: '3',
    REDIS_URL: '',
    MARQUEE_PUBLIC_URL: 'https://a.example/',
  };
  expect(readConfig(env, { workers: '0' })).toMatchObject({
    port: 5000,
    workers: 0,
    redisUrl: undefined,
    publicUrl: 'https://a.example',
  });
});

it.each([
  [{ MARQUEE_PORT: '70000' }, {}, 'MARQUEE_PORT must be a whole number from 0 to 65535, not "70000".'],
  [{}, { workers: '1.5' }, '--workers must be a whole number from 0 to 256, not "1.5".'],
  [{ MARQUEE_SIGN_UP: 'no' }, {}, 'MARQUEE_SIGN_UP must be one of open, invited, closed, not "no".'],
])('refuses a bad value in one sentence (%#)', (env, flags, sentence) => {
  expect(() => readConfig(env, flags)).toThrow(new SetupError(sentence));
});

it('never repeats an address, which may hold a password', () => {
  expect(() => readConfig({ DATABASE_URL: 'mysql://ada:hunter2@db/cup' })).toThrow(
    new SetupError('DATABASE_URL must be an address such as postgresql://user:password@host:5432/marquee.'),
  );
});

it('reads no variable that the manual leaves out', () => {
  const asked: string[] = [];
  readConfig(new Proxy({}, { get: (_, name) => void asked.push(String(name)) }));
  const manual = ['operations', 'limits'].map((page) =>
    fs.readFileSync(packagePath(`docs/${page}.md`), 'utf8'),
  );
  expect(asked).toContain('DATABASE_URL');
  expect(asked.filter((name) => !manual.join().includes(`\`${name}\``))).toEqual([]);
});
