// A solver thread that goes wrong in the way that the seed picks, and solves properly with any other seed.
const { parentPort } = require('node:worker_threads');
const { answerTasks } = require('../../../dist/jobs/answer-tasks');
const { solve } = require('../../../dist/src/solver/solve');
const SEEDS = require('./seeds.json');

const MEGABYTE = 2 ** 20;

/** Holds the thread, deaf to everything. It gives up in the end, so that a failing test cannot hang the run. */
function spin(ms = 30_000) {
  for (const end = Date.now() + ms; Date.now() < end;);
}

function hoard(allocate, { onProgress }, isSilent = false) {
  const kept = [];
  for (let step = 0; step < 32; step++) {
    kept.push(allocate(8 * MEGABYTE));
    if (!isSilent) onProgress({ phase: 'hoarding', elapsedMs: 100 * step, bound: 1 });
  }
  spin();
  return kept;
}

const typedArray = (bytes) => new Uint8Array(bytes).fill(1);

const FAULTS = {
  [SEEDS.throws]() {
    throw new Error('a secret of the machine');
  },
  [SEEDS.exits]: () => process.exit(3),
  [SEEDS.heap]: (_, options) => hoard((bytes) => new Array(bytes / 8).fill(0.5), options, true),
  [SEEDS.typedArrays]: (_, options) => hoard(typedArray, options),
  [SEEDS.silentTypedArrays]: (_, options) => hoard(typedArray, options, true),
  [SEEDS.webAssembly]: (_, options) =>
    hoard((bytes) => new WebAssembly.Memory({ initial: bytes / 2 ** 16 }), options),
  async [SEEDS.deaf](file, { onProgress }) {
    const { slots, value } = await solve(file);
    onProgress({ phase: 'searching', elapsedMs: 0, bound: value + 1 });
    onProgress({ phase: 'searching', elapsedMs: 1, bound: value + 1, slots, value });
    spin();
  },
};

answerTasks(parentPort, async (file, options) => (FAULTS[options.seed] ?? solve)(file, options));
