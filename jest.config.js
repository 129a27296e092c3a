const { availableParallelism } = require('node:os');
const { PURE, WITH_DATABASE, testsIn } = require('./test/support/jest-projects');

const PURE_FOLDERS = ['model', 'solver', 'formats'];

/** @type {import('jest').Config} */
module.exports = {
  // Jest would leave a core idle, which on two means no second worker, and much of the time is spent waiting.
  maxWorkers: Math.min(4, Math.max(2, availableParallelism() - 1)),
  // Only a test that hangs should reach this, however busy the machine is.
  testTimeout: 240_000,
  projects: [
    { ...PURE, displayName: 'pure', testMatch: testsIn(...PURE_FOLDERS) },
    {
      ...WITH_DATABASE,
      displayName: 'service',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      // The last two need more than Node, and have configurations of their own.
      testPathIgnorePatterns: [...PURE_FOLDERS, 'browser', 'cluster'].map(
        (name) => `<rootDir>/test/${name}/`,
      ),
    },
  ],
};
