import { describeMisses } from '../../../cli/draws/describe-misses';
import { describeOutcome } from '../../../cli/draws/describe-outcome';
import { standardDraw } from '../../../src/model/bracket';
import { readProblem } from '../../../src/model/reading/read-problem';
import { replay } from '../../../src/model/score';
import { FIELD } from '../../support/draws';
import { names } from '../../support/problems';

const problem = readProblem({
  players: FIELD.slice(0, 4),
  goal: 'MAX_WEIGHT',
  rivalries: [{ players: ['Ada', 'Di'] }, { players: ['Ada', 'Cy'] }],
  apart: [{ players: ['Bo', 'Cy'], required: false }],
});
const MISSING = [0, 3, 1, 2];
const MEETING = [0, 1, 2, 3];

test.each([
  ['OPTIMAL', MEETING, 1, '; every preference is met ('],
  ['FEASIBLE', MEETING, 2, '; every preference is met; no bracket that meets them passes 2 ('],
  ['OPTIMAL', MISSING, 1, '; the preferences are met as far as possible ('],
  ['FEASIBLE', MISSING, 1, '; another bracket may miss the preferences less ('],
  [
    'FEASIBLE',
    MISSING,
    2,
    '; another bracket may miss the preferences less; none that misses no more passes 2 (',
  ],
] as const)(
  '%s with the draw %j and the bound %i claims only what is proven',
  (status, slots, bound, claim) => {
    const outcome = { ...replay(problem, slots), status, bound, algorithm: 'AUTO', solveMs: 1 } as const;
    expect(describeOutcome(problem, outcome)).toContain(`weight 1${claim}`);
  },
);

test('of a large field, the earliest misses are listed and the rest are counted', () => {
  const players = names(128).map((name) => ({ name, labels: { club: 'North' } }));
  const large = readProblem({ players, apart: [{ label: 'club', untilRound: 3, required: false }] });
  const rows = describeMisses(large, replay(large, standardDraw(128, 128)))[0].split('\n');
  expect(rows[0]).toBe('Missed preferences: 64 clashes in round 1 and 128 clashes in round 2');
  expect(rows.filter((row) => row.includes('in round 1, though'))).toHaveLength(40);
  expect(rows.at(-1)).toBe('  … and 56 more, which --json lists.');
});
