import fc from 'fast-check';
import { Predictions } from '../../../src/model/predictions';
import { readProblem } from '../../../src/model/reading/read-problem';
import { SearchContext } from '../../../src/solver/search-context';
import { fewestUpsets } from '../../../src/solver/paper/fewest-upsets';
import { RankingSearch } from '../../../src/solver/paper/ranking/ranking-search';
import { packTriangles } from '../../../src/solver/paper/ranking/triangle-packing';
import { Random } from '../../../src/solver/random';
import { problems } from '../../support/problems';
import { fieldWith, relisted } from './fields';
import { cancelledAt } from './verdicts';

const ample = () => new SearchContext({ seconds: 50 });
const predictionsOf = (file) => readProblem(file).predictions;
const smallFields = problems({ playerCounts: [2, 3, 5, 8, 10, 11, 12], rules: false }).map(predictionsOf);

function countUpsets(predictions: Predictions, ranking: readonly number[]) {
  expect(ranking.toSorted((a, b) => a - b)).toEqual([...Array(predictions.playerCount).keys()]);
  let count = 0;
  ranking.forEach((player, position) => {
    for (let above = 0; above < position; above++) count += Number(predictions.beats(player, ranking[above]));
  });
  return count;
}

/** The fewest upsets among each set of players, by trying each of them last. */
function fewestByEverySet(predictions: Predictions) {
  const players = [...Array(predictions.playerCount).keys()];
  const fewest = [0];
  for (let set = 1; set < 2 ** players.length; set++) {
    const members = players.filter((player) => (set >> player) & 1);
    const victims = (last: number) => members.filter((other) => predictions.beats(last, other)).length;
    fewest[set] = Math.min(...members.map((last) => fewest[set ^ (1 << last)] + victims(last)));
  }
  return fewest.at(-1);
}

describe('fewestUpsets', () => {
  it('agrees with a search over every set of players', () => {
    const agrees = fc.property(smallFields, (predictions) => {
      const { ranking, upsetCount, isExact } = fewestUpsets(predictions, ample());
      const fewest = fewestByEverySet(predictions);
      expect([isExact, upsetCount, countUpsets(predictions, ranking)]).toEqual([true, fewest, fewest]);
    });
    fc.assert(agrees, { seed: 1, numRuns: 150 });
  });

  it('has an exact search that needs no good ranking to start from', () => {
    const agrees = fc.property(smallFields, (predictions) => {
      const search = new RankingSearch(
        predictions,
        packTriangles(predictions, () => false),
      );
      expect(
        countUpsets(
          predictions,
          search.run(Infinity, () => false),
        ),
      ).toBe(fewestByEverySet(predictions));
    });
    fc.assert(agrees, { seed: 2, numRuns: 100 });
  });

  it('finds the sum of their own minimums for small fields that a long upset ties together', () => {
    const random = new Random(3);
    const parts = Array.from({ length: 8 }, () => predictionsOf(fieldWith(random, 10, 20)));
    const upsets = parts.flatMap((part, index) =>
      part.upsets.map(({ winner, loser }) => ({
        winner: winner + 1 + 10 * index,
        loser: loser + 1 + 10 * index,
      })),
    );
    const predictions = new Predictions(82, [...upsets, { winner: 81, loser: 0 }]);
    const fewest = parts.reduce((total, part) => total + fewestByEverySet(part), 1);
    const { ranking, ...found } = fewestUpsets(predictions, ample());
    expect(found).toEqual({ upsetCount: fewest, isExact: true });
    expect(countUpsets(predictions, ranking)).toBe(fewest);
  });

  it('keeps a ranking that cannot be bettered, though others are as good', () => {
    const circle = new Predictions(4, [{ winner: 3, loser: 1 }]);
    expect(fewestUpsets(circle, ample())).toEqual({ ranking: [0, 1, 2, 3], upsetCount: 1, isExact: true });
  });

  it('proves the same count for an almost ordered field however it is listed', () => {
    const random = new Random(4);
    const field = fieldWith(random, 256, 40);
    const shuffled = predictionsOf(relisted(random, field));
    const { upsetCount } = fewestUpsets(predictionsOf(field), ample());
    const { ranking, ...found } = fewestUpsets(shuffled, cancelledAt(5000).context);
    expect(found).toEqual({ upsetCount, isExact: true });
    expect(countUpsets(shuffled, ranking)).toBe(upsetCount);
  });

  it('proves 2,048 players with hundreds of upsets', () => {
    const predictions = predictionsOf(fieldWith(new Random(5), 2048, 400, 30));
    const { ranking, upsetCount, isExact } = fewestUpsets(predictions, ample());
    expect([isExact, countUpsets(predictions, ranking)]).toEqual([true, upsetCount]);
    expect(upsetCount).toBeLessThan(400);
  });

  describe('on a field that is past proving', () => {
    const predictions = predictionsOf(fieldWith(new Random(6), 100, 1500));

    it('gives an estimate when it is cancelled, and a better one the later that is', () => {
      const counts = [1, 150, 20_000].map((poll) => {
        const { ranking, upsetCount, isExact } = fewestUpsets(predictions, cancelledAt(poll).context);
        expect([isExact, countUpsets(predictions, ranking)]).toEqual([false, upsetCount]);
        return upsetCount;
      });
      expect(counts[0]).toBeLessThanOrEqual(1500);
      expect(counts[1]).toBeLessThan(counts[0]);
      expect(counts[2]).toBeLessThan(counts[1]);
    });

    it('gives an estimate when its time is up', () => {
      expect(fewestUpsets(predictions, new SearchContext({ seconds: 0 })).isExact).toBe(false);
    });

    it('ends by itself, and alike each time, when its steps are limited', () => {
      const first = fewestUpsets(predictions, ample(), 2 ** 14);
      expect(first.isExact).toBe(false);
      expect(fewestUpsets(predictions, ample(), 2 ** 14)).toEqual(first);
    });
  });
});
