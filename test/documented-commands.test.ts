/** The commands in the README and the docs, and the library's example, run as printed. In their output, … stands for anything. */
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

const root = path.join(__dirname, '..');
const run = async (program: string, ...args: string[]) =>
  (await promisify(execFile)(program, args, { cwd: root })).stdout;

function blocks(page: string, language: string) {
  const text = fs.readFileSync(path.join(root, page), 'utf8');
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block);
}

function pattern(shown: string) {
  const parts = shown.trim().split(/\s*…\s*/);
  return new RegExp(`^\\s*${parts.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('.*')}\\s*$`, 's');
}

const commands = ['README.md', 'docs/command.md', 'docs/events.md', 'docs/lot.md']
  .flatMap((page) => blocks(page, 'console'))
  .flatMap((block) => block.split(/^\$ /m).slice(1))
  .map((entry) => [entry.slice(0, entry.indexOf('\n')), entry.slice(entry.indexOf('\n'))]);

test.each(commands)('%s', async (command, shown) => {
  const built = command.replaceAll(/^marquee|npx marquee/g, `"${process.execPath}" dist/cli/marquee.js`);
  expect(await run('sh', '-c', built)).toMatch(pattern(shown));
});

test("the library's example prints what its page says, through the package's own name", async () => {
  const [[example], [shown]] = ['js', 'text'].map((language) => blocks('docs/library.md', language));
  expect(await run(process.execPath, '--eval', example)).toBe(shown);
});

test('the library has named exports for an ES module too', async () => {
  const script = `import { solve } from 'marquee-brackets'; console.log((await solve({ players: ['A', 'B'] })).status)`;
  expect(await run(process.execPath, '--input-type=module', '--eval', script)).toBe('OPTIMAL\n');
});
