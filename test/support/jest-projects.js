const path = require('node:path');

const PURE = {
  rootDir: path.join(__dirname, '../..'),
  roots: ['<rootDir>/test'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, useDefineForClassFields: false },
        },
      },
    ],
  },
  // Jest's sandbox intercepts every look-up of a global, which slows the solver's inner loops many times over.
  sandboxInjectedGlobals: ['Math'],
  // The compiled copies of the source are run by threads and child processes, never imported.
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
};

/** Jest starts the database only when a run includes a test of a project that has these. */
const WITH_DATABASE = {
  ...PURE,
  globalSetup: '<rootDir>/test/support/start-test-server.ts',
  globalTeardown: '<rootDir>/test/support/stop-test-server.ts',
};

const testsIn = (...folders) => folders.map((folder) => `<rootDir>/test/${folder}/**/*.test.ts`);

module.exports = { PURE, WITH_DATABASE, testsIn };
