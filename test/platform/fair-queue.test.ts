import assert from 'node:assert/strict';
import { setImmediate as nextTick } from 'node:timers/promises';
import fc from 'fast-check';
import { FairQueue } from '../../src/platform/fair-queue';

it('keeps to its shares, wastes no slot, and lets a newcomer wait for one piece of each other key at most', async () => {
  let overtaken = 0;
  const steps = fc.array(fc.constantFrom('a', 'a', 'a', 'b', 'c', 0, 1), { minLength: 30, maxLength: 60 });
  const size = fc.integer({ min: 1, max: 3 });
  const isFair = fc.asyncProperty(steps, size, size, async (script, slots, slotsEach) => {
    const queue = new FairQueue({ slots, slotsEach });
    const running: { key: string; release: () => void }[] = [];
    const waiting: { key: string; passedBy?: string[] }[] = [];
    const countOf = (key: string) => running.filter((each) => each.key === key).length;

    for (const step of script) {
      if (typeof step === 'number') running.splice(step % running.length, 1)[0]?.release();
      else {
        const isNewcomer = countOf(step) === 0 && waiting.every(({ key }) => key !== step);
        const asked = { key: step, passedBy: isNewcomer ? [] : undefined };
        waiting.push(asked);
        void queue.take(step).then((release) => {
          if (waiting.find(({ key }) => key === step) === asked) waiting.splice(waiting.indexOf(asked), 1);
          for (const { passedBy } of waiting) overtaken += passedBy?.push(step) ? 1 : 0;
          running.push({ key: step, release });
        });
      }
      await nextTick();
      assert(running.length <= slots);
      for (const { key } of running) assert(countOf(key) <= slotsEach);
      for (const { key, passedBy = [] } of waiting) {
        assert(running.length === slots || countOf(key) === slotsEach);
        assert.equal(new Set(passedBy).size, passedBy.length);
      }
    }
  });
  await fc.assert(isFair, { seed: 3, numRuns: 60 });
  expect(overtaken).toBeGreaterThan(10);
});

it('tells only the key that has too much waiting to try again, and frees the slot of work that fails', async () => {
  const queue = new FairQueue({ slots: 1, slotsEach: 1, waitingEach: 1 });
  const outcomes = await Promise.allSettled([
    queue.run('a', () => Promise.reject(new Error('failed'))),
    ...['a', 'a', 'b'].map((key) => queue.run(key, () => key)),
  ]);
  expect(outcomes).toMatchObject([
    { reason: { message: 'failed' } },
    { value: 'a' },
    { reason: { code: 'RATE_LIMITED', details: { retryAfterSeconds: 5 } } },
    { value: 'b' },
  ]);
});
