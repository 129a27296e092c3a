const { WITH_DATABASE, testsIn } = require('../support/jest-projects');

/** @type {import('jest').Config} */
module.exports = { ...WITH_DATABASE, testMatch: testsIn('browser'), testTimeout: 300_000, maxWorkers: 1 };
