import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

function runAs(version: string, script: string) {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  return spawnSync(process.execPath, ['--import', `data:text/javascript,${pretend}`, script], {
    encoding: 'utf8',
  });
}

test.each(['18.20.0', '20.18.3', '21.7.0', '22.11.0', '23.11.0'])(
  'Node %s is refused before anything is installed',
  (version) => {
    expect(runAs(version, 'scripts/prepare.mjs')).toMatchObject({
      status: 2,
      stderr: `Marquee needs Node ^20.19 || ^22.12 || >=24, and this is ${version}: install one of those.\n`,
    });
  },
);

test.each(['20.19.0', '22.12.0', '24.0.0', '27.1.0'])('Node %s will do', (version) => {
  expect(runAs(version, 'scripts/check-node.mjs').status).toBe(0);
});

test('the versions that Marquee asks for are those that Prisma does', () => {
  const enginesOf = (file: string) =>
    JSON.parse(fs.readFileSync(file, 'utf8')).engines.node.replace(/\.0$/, '');
  expect(enginesOf('package.json')).toBe(enginesOf('node_modules/@prisma/client/package.json'));
});
