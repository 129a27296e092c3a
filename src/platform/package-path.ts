import path from 'node:path';

const ROOT = path.dirname(require.resolve('marquee-brackets/package.json'));

/** A file of this package, whether the caller runs from its source or compiled. */
export const packagePath = (relative: string): string => path.join(ROOT, relative);
