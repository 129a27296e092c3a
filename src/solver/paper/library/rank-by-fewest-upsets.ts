import { LIMITS } from '../../../model/limits';
import { readProblem } from '../../../model/reading/read-problem';
import { SearchContext } from '../../search-context';
import { checkOptions } from '../../options';
import type { SolveOptions } from '../../outcome';
import { fewestUpsets } from '../fewest-upsets';
import { forEachUpsetUnder } from '../ranking/upsets-under';

export type RankingOptions = Pick<SolveOptions, 'timeLimitSeconds' | 'seed' | 'isCancelled'>;

export interface Ranking {
  /** Names, strongest first. */
  readonly players: string[];
  /** The `[winner, loser]` pairs that go against this order. With `players`, they predict what the file does. */
  readonly upsets: [string, string][];
  /** True if it is proven that no order has fewer upsets. If not, this is the best that was found in the time. */
  readonly isExact: boolean;
}

/** The order of a problem file's players that has the fewest upsets: a minimum feedback arc set. */
export function rankByFewestUpsets(file: unknown, options: RankingOptions = {}): Ranking {
  checkOptions(options);
  const { timeLimitSeconds, seed, isCancelled } = options;
  const { players, predictions } = readProblem(file);
  const context = new SearchContext({
    seconds: timeLimitSeconds ?? LIMITS.defaultSolveSeconds,
    seed,
    isCancelled,
  });
  const { ranking, isExact } = fewestUpsets(predictions, context);
  const upsets: [string, string][] = [];
  forEachUpsetUnder(predictions, ranking, (winner, loser) =>
    upsets.push([players[winner].name, players[loser].name]),
  );
  return { players: ranking.map((rank) => players[rank].name), upsets, isExact };
}
