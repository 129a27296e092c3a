import type { Caller } from '../../accounts/access';
import type { ByeRule, Goal } from '../../model/problem-file';
import type { Database } from '../../platform/database';
import { checkName } from '../check-name';
import type { Setup } from '../setup/setup';
import { editSetup, type Edit } from './edit-setup';
import { givenOr, rowFinder } from './rows';

export interface TournamentChange extends Edit {
  readonly name?: string | null;
  readonly goal?: Goal | null;
  readonly byes?: ByeRule | null;
  readonly seeds?: number | null;
  readonly championId?: string | null;
}

const PATHS = new Map(['goal', 'seeds'].map((setting) => [setting, setting]));

export function updateTournament(db: Database, caller: Caller, change: TournamentChange): Promise<Setup> {
  return editSetup(db, caller, change, (before) => {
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
  });
}
