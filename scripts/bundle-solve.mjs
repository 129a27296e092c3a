// Bundles `marquee solve` into dist/cli/bundle, where it starts in a fraction of the time.
import path from 'node:path';
import { build } from 'rolldown';

const CLI = path.join(import.meta.dirname, '../cli');
const SOLVE = path.join(CLI, 'solve.ts');

await build({
  input: path.join(CLI, 'program.ts'),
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
    dir: path.join(CLI, '../dist/cli/bundle'),
    cleanDir: true,
    format: 'cjs',
    dynamicImportInCjs: false,
    strict: true,
    comments: false,
  },
});
