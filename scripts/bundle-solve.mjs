// Makes the bundle that jobs/run-bundled.ts runs, from the sources, and then its bytecode.
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { build } from 'rolldown';
import { BUNDLE, bytecodeOf, compile } from '../dist/jobs/run-bundled.js';

const CLI = path.join(import.meta.dirname, '../cli');
const SOLVE = path.join(CLI, 'solve.ts');

const { output } = await build({
  input: [path.join(CLI, 'program.ts'), path.join(CLI, '../jobs/solver-thread-main.ts')],
  platform: 'node',
  plugins: [
    {
      name: 'only-solve',
      // Packages stay where npm put them. The other commands never run from here, so what they load is left out.
      resolveId(source, importer, { kind }) {
        const isPackage = importer && !source.startsWith('.');
        const isOtherCommand =
          kind === 'dynamic-import' && path.dirname(importer) === CLI && importer !== SOLVE;
        return isPackage || isOtherCommand ? false : null;
      },
    },
  ],
  output: {
    dir: BUNDLE,
    cleanDir: true,
    format: 'cjs',
    dynamicImportInCjs: false,
    strict: true,
    comments: false,
  },
});

for (const { fileName } of output) {
  const file = path.join(BUNDLE, fileName);
  // V8 would compile a function only when it is first called. And it takes bytecode only under the flags that saved it.
  v8.setFlagsFromString('--no-lazy');
  const script = compile(file);
  v8.setFlagsFromString('--lazy');
  fs.writeFileSync(bytecodeOf(file), script.createCachedData());
}
