import type { ByeRule, Goal } from '../../model/problem-file';
import { checkName } from '../check-name';
import { NO_ROWS, type Setup } from '../setup/setup';
import type { EditKind } from './edit-kind';
import { givenOr, rowFinder } from './rows';

export interface TournamentChange {
  readonly name?: string | null;
  readonly goal?: Goal | null;
  readonly byes?: ByeRule | null;
  readonly seeds?: number | null;
  readonly championId?: string | null;
}

const PATHS = new Map(['goal', 'seeds'].map((setting) => [setting, setting]));

export const updateTournament: EditKind<TournamentChange> = {
  scope: () => ({ upsets: NO_ROWS, rivalries: NO_ROWS, apartRules: NO_ROWS }),
  apply(before, change) {
    const championId = givenOr(change.championId, before.championId);
    if (championId !== null) rowFinder(before.players, 'player')(championId, 'championId');
    const setup: Setup = {
      ...before,
      name: checkName(change.name ?? before.name),
      goal: change.goal ?? before.goal,
      byes: change.byes ?? before.byes,
      seeds: givenOr(change.seeds, before.seeds),
      championId,
    };
    return { setup, paths: PATHS };
  },
};
