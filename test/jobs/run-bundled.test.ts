import { execFileSync } from 'node:child_process';
import { packagePath } from '../../src/platform/package-path';
import { QUICK } from '../support/jobs';

const node = (args: string[], input?: string) =>
  execFileSync(process.execPath, args, { cwd: packagePath('.'), encoding: 'utf8', input }).trim();

const IS_REJECTED = `const { BUNDLE, compile } = require('./dist/jobs/run-bundled');
  compile(BUNDLE + '/program.js').cachedDataRejected`;

it('takes the bytecode that the build saved', () => {
  expect(node(['--print', IS_REJECTED])).toBe('false');
});

it('solves from the source where the bytecode does not suit', () => {
  expect(node(['--no-lazy', '--print', IS_REJECTED])).toBe('true');
  const printed = node(['--no-lazy', 'dist/cli/marquee.js', 'solve', '-', '--json'], JSON.stringify(QUICK));
  expect(JSON.parse(printed)).toMatchObject({ status: 'OPTIMAL', value: 2 });
});
