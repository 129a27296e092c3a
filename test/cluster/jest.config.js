const { WITH_DATABASE, testsIn } = require('../support/jest-projects');

/** @type {import('jest').Config} */
module.exports = { ...WITH_DATABASE, testMatch: testsIn('cluster'), testTimeout: 600_000, maxWorkers: 1 };
