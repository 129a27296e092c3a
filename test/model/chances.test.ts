import fc from 'fast-check';
import { chanceOfAll, reachChances, rivalryChances } from '../../src/model/chances';
import { countsIn } from '../../src/model/play-out';
import { readProblem } from '../../src/model/reading/read-problem';
import { standardDraw } from '../../src/model/bracket';
import { problems } from '../support/problems';

/** Every way in which a section can turn out: its winner, its matches and the chance of it. */
function futures(problem, slots) {
  if (slots.length === 1) return [{ winner: slots[0], matches: [], chance: 1 }];
  const round = Math.log2(slots.length);
  const [tops, bottoms] = [0, 1].map((half) =>
    futures(problem, slots.slice((half * slots.length) / 2, ((half + 1) * slots.length) / 2)),
  );
  const rating = (rank) => problem.players[rank].rating;
  return tops.flatMap((top) =>
    bottoms.flatMap((bottom) => {
      if (bottom.winner === null) return [top];
      return [
        [top.winner, bottom.winner],
        [bottom.winner, top.winner],
      ].map(([winner, loser]) => ({
        winner,
        matches: [...top.matches, ...bottom.matches, { round, winner, loser }],
        chance: (top.chance * bottom.chance) / (1 + 10 ** ((rating(loser) - rating(winner)) / 400)),
      }));
    }),
  );
}

test('chances equal the sum over every way in which the tournament can go', () => {
  fc.assert(
    fc.property(problems({ goals: ['MAX_EXPECTED_WEIGHT'] }), (file) => {
      const problem = readProblem({ ...file, rivalries: file.rivalries.slice(0, 3) });
      const slots = standardDraw(problem.players.length, problem.size);
      const all = futures(problem, slots);
      const chanceThat = (holds) =>
        expect.closeTo(
          all.filter(holds).reduce((sum, { chance }) => sum + chance, 0),
          12,
        );
      const plays = ({ matches }, rivalry) =>
        matches.some(
          ({ round, winner, loser }) =>
            countsIn(rivalry, round) &&
            [winner, loser].every((rank) => rank === rivalry.winner || rank === rivalry.loser),
        );

      const reach = reachChances(problem, slots);
      reach.forEach((row, rounds) => {
        const survives = (rank) =>
          chanceThat(({ matches }) => !matches.some(({ round, loser }) => loser === rank && round <= rounds));
        expect([...row]).toEqual(problem.players.map((_, rank) => survives(rank)));
      });
      expect(rivalryChances(problem, slots, reach)).toEqual(
        problem.rivalries.map((rivalry) => chanceThat((future) => plays(future, rivalry))),
      );
      expect(chanceOfAll(problem, slots)).toEqual(
        chanceThat((future) => problem.rivalries.every((rivalry) => plays(future, rivalry))),
      );
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('a settled match gives its winner the next round for certain', () => {
  const players = [1800, 1400, 1400, 1400].map((rating, rank) => ({ name: `P${rank}`, rating }));
  const settled = (round, position) => (round === 1 && position === 0 ? 3 : undefined);
  const [, semis, title] = reachChances(readProblem({ players }), [0, 3, 1, 2], settled);
  expect([[...semis], [...title]]).toEqual(
    [
      [0, 0.5, 0.5, 1],
      [0, 0.25, 0.25, 0.5],
    ].map((row) => row.map((x) => expect.closeTo(x, 12))),
  );
});
