import { percentage } from '../../src/formats/export/percentage';
import type { Problem } from '../../src/model/problem';
import type { Comparison, Estimate, PlayerComparison } from '../../src/solver/lot/compare-with-lots';
import { table } from './describe-bracket';

/** Of those who gain, and of those who lose. `--json` has everybody. */
const MOST_LISTED = 3;
/** A smaller change of expected rounds would be printed as none. */
const LEAST_CHANGE = 0.005;

const asChances = ({ bracket, lots, error }: Estimate): string =>
  `${percentage(lots)} ± ${(100 * error).toFixed(1)} → ${percentage(bracket)}`;

const asNumbers = ({ bracket, lots, error }: Estimate): string =>
  `${lots.toFixed(2)} ± ${error.toFixed(2)} → ${bracket.toFixed(2)}`;

/** What the rivalries gain, and who gains and loses most. A change within twice its error is not listed. */
export function describeComparison(problem: Problem, comparison: Comparison): string {
  const { lotCount, expectedWeight, players } = comparison;
  const most = (sign: 1 | -1, ordered: readonly PlayerComparison[]): string[][] =>
    ordered
      .filter(
        ({ rounds }) => sign * (rounds.bracket - rounds.lots) > Math.max(LEAST_CHANGE, 2 * rounds.error),
      )
      .slice(0, MOST_LISTED)
      .map(({ rank, firstRound, rounds, title }) => [
        `${sign > 0 ? '+' : '-'} ${problem.players[rank].name}`,
        asChances(firstRound),
        asNumbers(rounds),
        asChances(title),
      ]);
  const rows = [...most(1, players), ...most(-1, players.toReversed())];
  return [
    `Compared with ${lotCount} fair lots without the rivalries: their mean ± its standard error → this draw`,
    ...(problem.rivalries.length > 0
      ? [`Expected weight of the rivalries: ${asNumbers(expectedWeight)}`]
      : []),
    rows.length > 0
      ? table([['Who gains and loses most', 'Through round 1', 'Rounds got through', 'Title'], ...rows])
      : 'Nobody gains or loses clearly.',
  ].join('\n');
}
