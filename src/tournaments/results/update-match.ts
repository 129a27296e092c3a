import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import type { Database } from '../../platform/database';
import type { MatchView } from '../brackets/saved-draw';
import { assertVersion } from '../in-turn';
import { changeMatch, viewChanged } from './change-match';
import { readLine } from './one-line';

/** What is left out stays as it is, and null clears it. */
export interface MatchUpdate {
  readonly matchId: string;
  readonly expectedVersion?: number | null;
  readonly startsAt?: Date | null;
  readonly venue?: string | null;
  readonly note?: string | null;
}

/** Says when and where a match is played. That belongs to its place in the bracket, whoever comes to play there. */
export function updateMatch(db: Database, caller: Caller, update: MatchUpdate): Promise<MatchView> {
  return changeMatch(db, caller, update.matchId, 'organise', async (tx, match, saved) => {
    const old = saved.matchRow(match);
    assertVersion('match', old.version, update.expectedVersion);
    const next = {
      startsAt: update.startsAt === undefined ? old.startsAt : readMoment(update.startsAt),
      venue: update.venue === undefined ? old.venue : readLine('venue', update.venue),
      note: update.note === undefined ? old.note : readLine('note', update.note),
    };
    if (next.startsAt === old.startsAt && next.venue === old.venue && next.note === old.note) {
      return saved.view(match);
    }
    const data = { ...next, version: old.version + 1 };
    await tx.match.update({ where: { id: old.id }, data });
    return viewChanged(saved, { ...old, ...data });
  });
}

function readMoment(moment: Date | null): string | null {
  if (moment === null) return null;
  const year = moment.getUTCFullYear();
  if (year >= 1000 && year <= 2999) return moment.toISOString();
  throw InputError.at('startsAt', `No match starts in the year ${year}. Give one from 1000 to 2999.`);
}
