import { plot } from '../../bench/plot';
import { problemOf } from '../../bench/problems/kinds';
import { solve } from '../../src/solver/solve';

test.each([
  ['planted', 'OPTIMAL'],
  ['timed', 'OPTIMAL'],
  ['seeded', 'OPTIMAL'],
  ['impossible', 'INFEASIBLE'],
])("the benchmark's %s problems are %s, with byes and without", async (kind, status) => {
  for (const playerCount of [16, 24, 32]) {
    const outcome = await solve(problemOf(kind, playerCount, 1), { balance: false, explain: false });
    expect(outcome.status).toBe(status);
  }
});

test('a problem depends on its seed alone', () => {
  expect(problemOf('weighted', 32, 1)).toEqual(problemOf('weighted', 32, 1));
  expect(problemOf('weighted', 32, 1)).not.toEqual(problemOf('weighted', 32, 2));
});

test('the plot draws a power law as a straight line, and leaves out what has no time', () => {
  const svg = plot([16, 64, 256, 1024], [{ name: 'square', times: [1, 16, 256, undefined] }]);
  const points = /points="(\S+ \S+ \S+)" fill/.exec(svg)[1].split(' ');
  const [first, second, third] = points.map((point) => point.split(',').map(Number));
  expect(second[1]).toBeLessThan(first[1]);
  for (const axis of [0, 1]) {
    expect(Math.abs(first[axis] + third[axis] - 2 * second[axis])).toBeLessThanOrEqual(2);
  }
});
