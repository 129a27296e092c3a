// Installs, generates and builds, each only if it is needed: all that a fresh clone lacks for `npm start` or `npm test`.
// It writes to standard error alone, since `npm pack` runs it too and programs read what that prints.
import './check-node.mjs';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));

const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined);
const manifest = JSON.parse(read('package.json'));
const FOLDERS = JSON.parse(read('tsconfig.json')).include;

async function run(command, args, env = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 2, 2], env: { ...process.env, ...env } });
  const [status] = await once(child, 'exit');
  if (status !== 0) process.exit(status ?? 1);
}

function filesIn(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs.readdirSync(folder, { recursive: true }).map((entry) => path.join(folder, entry));
}

/** Does `work` unless `stamp` shows that it was last done for the same inputs. */
async function whenChanged(inputs, stamp, work) {
  const hash = createHash('sha256');
  for (const file of inputs.toSorted()) hash.update(`${file}\0${read(file)}\0`);
  const digest = hash.digest('hex');
  if (read(stamp) === digest) return;
  await work();
  fs.writeFileSync(stamp, digest);
}

async function install() {
  const isInstalled = ([name, version]) =>
    JSON.parse(read(`node_modules/${name}/package.json`) ?? '{}').version === version;
  if (Object.entries({ ...manifest.dependencies, ...manifest.devDependencies }).every(isInstalled)) return;
  console.error('Installing packages…');
  // None of the install scripts is needed, and Prisma's would reach outside the registry for a native engine.
  const flags = [
    '--ignore-scripts',
    '--include=dev',
    '--no-save',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
  ];
  // An `npm install --global` or `npm pack --dry-run` that runs this script would pass its own flags down.
  await run('npm', ['install', ...flags, '--global=false', '--dry-run=false', '--loglevel=error']);
}

async function generate() {
  await run(process.execPath, ['node_modules/prisma/build/index.js', 'generate', '--no-hints'], {
    // Generating never runs the native engine, but downloads it unless this names a file.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  });
}

async function compile() {
  console.error('Building…');
  await run(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck']);
  // The compiler leaves behind what it made from files that have since gone.
  for (const output of FOLDERS.flatMap((folder) => filesIn(`dist/${folder}`))) {
    const source = path.relative('dist', output).replace(/\.(js|d\.ts)$/, '.ts');
    if (source.endsWith('.ts') && !fs.existsSync(source)) fs.rmSync(output);
  }
  await run(process.execPath, ['scripts/bundle-solve.mjs']);
  fs.chmodSync(manifest.bin.marquee, 0o755);
}

async function buildService() {
  await whenChanged(['prisma/schema.prisma', 'package.json'], 'src/platform/generated/.stamp', generate);
  const sources = FOLDERS.flatMap(filesIn).filter((file) => file.endsWith('.ts'));
  await whenChanged([...sources, 'tsconfig.json'], 'dist/.stamp', compile);
}

async function buildApp() {
  const script = 'scripts/build-app.mjs';
  const sources = [...filesIn('web'), ...filesIn('src/pages')].filter(
    (file) => path.extname(file) && path.basename(file) !== 'generated.ts',
  );
  await whenChanged([...sources, script, 'schema.graphql', 'package.json'], 'dist/web/.stamp', () =>
    run(process.execPath, [script]),
  );
}

await install();
// The app is checked against schema.graphql, so whatever writes that file must do without it.
await Promise.all([buildService(), process.argv.includes('--without-app') || buildApp()]);
