import fc from 'fast-check';
import { readProblem } from '../../src/model/reading/read-problem';
import { solve } from '../../src/solver/solve';
import { bestValue } from '../support/exhaustive';
import { names, problems, versus } from '../support/problems';

const field = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal'];
const wanted = (...pairs: string[]) =>
  pairs.map((pair) => {
    const [a, b, round] = pair.split(' ');
    return { players: [a, b], ...(round && { round: Number(round) }) };
  });

test('a conflict cannot be played, and can without any one of its rivalries', async () => {
  let conflicts = 0;
  await fc.assert(
    fc.asyncProperty(problems({ playerCounts: [4, 6, 7, 8, 8] }), async (file) => {
      const { conflict } = await solve(file, { balance: false });
      if (!conflict) return;
      conflicts++;
      const problem = readProblem(file);
      const isPlayable = (kept) =>
        bestValue({ ...problem, rivalries: kept.map((index) => problem.rivalries[index]) }) !== null;
      expect(conflict.minimal).toBe(true);
      expect(isPlayable(conflict.rivalries)).toBe(false);
      expect(
        conflict.rivalries.filter(
          (dropped) => !isPlayable(conflict.rivalries.filter((index) => index !== dropped)),
        ),
      ).toEqual([]);
      expect(conflict.reason).not.toMatch(/undefined|NaN/);
    }),
    { seed: 7, numRuns: 250 },
  );
  expect(conflicts).toBeGreaterThan(50);
});

test.each([
  [
    { rivalries: wanted('Gus Hal', 'Ada Cy', 'Bo Cy') },
    'Cy is predicted to lose to both Ada and Bo, and can lose only once. Drop one of the two rivalries.',
  ],
  [
    { upsets: [['Cy', 'Ada']], rivalries: wanted('Ada Bo', 'Bo Cy', 'Cy Ada') },
    'The predictions go round in a circle: Bo beats Cy, Cy beats Ada and Ada beats Bo, so each of these matches would have to come after the next. Drop one of them.',
  ],
  [
    { rivalries: wanted('Ada Gus', 'Ada Hal') },
    'Ada v Gus and Ada v Hal cannot both be played: too few of those whom Gus is predicted to beat would be free, so Gus could not get far enough. Drop one of them.',
  ],
  [
    { upsets: [['Di', 'Bo']], rivalries: wanted('Ada Bo', 'Ada Cy', 'Ada Di', 'Ada Ed') },
    'Ada v Bo, Ada v Cy, Ada v Di and Ada v Ed cannot all be played: Ada would play 4 matches, and there are only 3 rounds. Drop any one of them.',
  ],
  [
    { rivalries: wanted('Ada Cy', 'Ada Di', 'Ada Ed') },
    'Ada v Cy, Ada v Di and Ada v Ed cannot all be played: nobody who is predicted to beat Bo would be free to knock them out in time. Drop any one of them.',
  ],
  [
    { rivalries: wanted('Ada Gus 1', 'Ada Hal 1') },
    'Ada v Gus in round 1 and Ada v Hal in round 1 cannot both be played: Ada plays once a round until beaten, and runs out of rounds for these. Drop one of them.',
  ],
  [
    {
      upsets: [
        ['Cy', 'Ada'],
        ['Di', 'Bo'],
      ],
      rivalries: wanted('Ada Bo 3', 'Cy Di 3'),
    },
    'Ada v Bo in the final and Cy v Di in the final cannot both be played: 2 players would have to win the final, and only 1 can. Drop one of them.',
  ],
  [
    { rivalries: wanted('Ada Hal 2') },
    'Ada v Hal in the semi-finals cannot be played: Hal is predicted to beat too few players to get that far. Drop it.',
  ],
  [
    { seeds: 4, apart: [{ players: ['Gus', 'Hal'], untilRound: 2 }], rivalries: wanted('Cy Di 1') },
    'Cy v Di in round 1 cannot be played while the top 4 seeds may not meet before the semi-finals: that rules out every round in which it would count. Drop it, or relax that rule.',
  ],
  [
    { players: field.slice(0, 7), rivalries: wanted('Ada Gus 1') },
    'Ada v Gus in round 1 cannot be played while Ada has the bye: that rules out every round in which it would count. Drop it, or relax that rule.',
  ],
  [
    {
      players: field.map((name, rank) => ({ name, labels: { club: rank < 3 ? 'North' : name } })),
      apart: [{ label: 'club', untilRound: 3 }],
    },
    'The players whose club is North may not meet before the final, but there are 3 of them and only 2 can be kept apart for so long. Let them meet earlier. Or make the keep-apart rule a preference ("required": false), so that it holds as far as possible.',
  ],
  [
    {
      champion: 'Bo',
      upsets: [
        ['Bo', 'Ada'],
        ['Ed', 'Bo'],
      ],
      rivalries: wanted('Ada Cy 3'),
    },
    'Ada v Cy in the final cannot be played while Bo must be champion: that rules out every round in which it would count. Drop it, or relax that rule.',
  ],
  [
    { champion: 'Bo' },
    'Bo is not predicted to win any bracket: nobody is predicted to beat Ada. Choose another champion.',
  ],
])('the reason is one that an organiser can act on: %#', async (rules, reason) => {
  expect((await solve({ players: field, ...rules })).conflict).toMatchObject({ minimal: true, reason });
});

const crowded = {
  players: names(64),
  rivalries: [2, 13, 14, 15, 16, 17, 18, 19, 20].map((other) => versus(1, other)),
  upsets: [
    ['P13', 'P2'],
    ['P13', 'P3'],
    ['P13', 'P4'],
  ],
};

test('without explaining, the conflict is true but not called minimal', async () => {
  expect((await solve(crowded, { explain: false })).conflict).toMatchObject({
    minimal: false,
    rivalries: [...Array(9).keys()],
  });
  expect((await solve(crowded)).conflict).toMatchObject({ minimal: true, rivalries: [...Array(7).keys()] });
});

test('shrinking a conflict stops when the solve does', async () => {
  let phase;
  const outcome = await solve(crowded, {
    onProgress: (progress) => (phase = progress.phase),
    isCancelled: () => phase === 'explaining',
  });
  expect(outcome).toMatchObject({ status: 'INFEASIBLE', conflict: { minimal: false } });
});
