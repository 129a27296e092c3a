// node scripts/record-release.mjs FOLDER
// Has the release that is built in FOLDER write test/releases/VERSION, against which every later one is tested.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { offerOf } from './offer-of.cjs';
import { EVERYTHING, queueSolve, useRelease } from './use-release.mjs';

const root = path.resolve(process.argv[2] ?? '.');
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const target = path.join(import.meta.dirname, '../test/releases', JSON.parse(read('package.json')).version);
if (fs.existsSync(target)) {
  console.error(`${target} exists, and a release never changes. Raise the version in package.json.`);
  process.exit(2);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'marquee-record-'));
const env = { PATH: process.env.PATH, MARQUEE_DATA_DIR: path.join(scratch, 'data'), MARQUEE_PORT: '0' };
const command = path.join(root, 'dist/cli/marquee.js');
const marquee = (...args) => execFileSync(process.execPath, [command, ...args], { env, encoding: 'utf8' });

async function serving(workers, use) {
  const server = spawn(process.execPath, [command, 'serve', '--workers', workers], { env });
  const ended = once(server, 'exit');
  try {
    for await (const line of readline.createInterface(server.stdout)) {
      const { url } = JSON.parse(line);
      server.stdout.resume();
      if (url) return await use(url);
    }
    throw new Error('The release did not start.');
  } finally {
    server.kill();
    await ended;
  }
}

/** The examples whose outcome is proven, and so must stay. */
function solveExamples() {
  const files = fs.readdirSync(path.join(root, 'examples')).filter((file) => file.endsWith('.json'));
  return files.flatMap((file) => {
    const outcome = JSON.parse(marquee('solve', path.join(root, 'examples', file), '--json'));
    const { status, value } = outcome;
    const problem = JSON.parse(read(`examples/${file}`));
    return status === 'FEASIBLE' ? [] : [{ file, problem, status, value, keys: Object.keys(outcome) }];
  });
}

try {
  const used = await serving('1', useRelease);
  const stored = await serving('0', (url) => queueSolve(url, used));
  marquee('backup', path.join(scratch, 'backup'));
  const programs = { offer: offerOf(root), examples: solveExamples() };

  const write = (file, text) => fs.writeFileSync(path.join(target, file), text);
  fs.mkdirSync(target, { recursive: true });
  write('database.backup', fs.readFileSync(path.join(scratch, 'backup')));
  write('schema.graphql', read('schema.graphql'));
  write('stored.json', `${JSON.stringify({ ...stored, query: EVERYTHING })}\n`);
  write('programs.json', `${JSON.stringify(programs)}\n`);
  console.log(`Wrote ${target}.`);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
