/**
 * Runs the bundle that the build makes of `marquee solve` and the solver's thread. Most solves take less time than
 * Node does to find and compile two hundred files, so the bundle has a few, each with its bytecode beside it.
 */
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';

export const BUNDLE = path.join(__dirname, '../bundle');

const loaded = new Map<string, { exports: object }>();

/** Bytecode suits only the Node that made it. Any other finds none, and compiles the source. */
export const bytecodeOf = (file: string): string =>
  `${file}.${process.version}-${process.platform}-${process.arch}`;

export function compile(file: string): Script {
  const cachedData = fs.existsSync(bytecodeOf(file)) ? fs.readFileSync(bytecodeOf(file)) : undefined;
  return new Script(Module.wrap(fs.readFileSync(file, 'utf8')), { filename: file, cachedData });
}

/** `name` is a file of the bundle. Those name each other by relative paths, and anything else is a package. */
export function runBundled(name: string): object {
  const file = path.join(BUNDLE, name);
  let chunk = loaded.get(file);
  if (!chunk) {
    loaded.set(file, (chunk = { exports: {} }));
    const requirePackage = Module.createRequire(file);
    const requireAny = (id: string): unknown => (id.startsWith('.') ? runBundled(id) : requirePackage(id));
    const run = compile(file).runInThisContext() as (...parameters: unknown[]) => void;
    run(chunk.exports, Object.assign(requireAny, requirePackage), chunk, file, BUNDLE);
  }
  return chunk.exports;
}
