import { SearchContext } from '../../src/solver/search-context';

let now;
beforeEach(() => {
  now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
});
afterEach(() => jest.restoreAllMocks());

function isSpentAt(context, seconds) {
  now = 1000 * seconds;
  return context.isSpent();
}

test('a search does not stall before it has a bracket', () => {
  const context = new SearchContext({ seconds: 60, stallSeconds: 2 });
  expect([isSpentAt(context, 59), isSpentAt(context, 60)]).toEqual([false, true]);
});

test.each([
  ['more value', (context) => context.offer([], 1010, [1]), false],
  ['fewer misses', (context) => context.offer([], 900, [0]), false],
  ['a lower bound', (context) => context.prove(1900), false],
  ['a gain too small to matter', (context) => context.offer([], 1000.5, [1]), true],
])('whether it has stalled after %s', (_, gain, hasStalled) => {
  const context = new SearchContext({ seconds: 60, stallSeconds: 2 });
  context.prove(2000);
  context.offer([], 1000, [1]);
  expect(isSpentAt(context, 1.5)).toBe(false);
  gain(context);
  expect([isSpentAt(context, 3), isSpentAt(context, 3.5)]).toEqual([hasStalled, true]);
});
