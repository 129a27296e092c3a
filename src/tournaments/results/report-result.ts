import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import { whyNoResult } from '../../model/live/match';
import { quote } from '../../model/names';
import type { Database } from '../../platform/database';
import type { MatchView } from '../brackets/saved-draw';
import { changeResult, NO_RESULT, type ResultEdit } from './change-result';
import { readLine } from './one-line';

export interface Report extends ResultEdit {
  /** An entrant's id; null if both forfeit. Left out, it is null unless that would replace a winner. */
  readonly winnerId?: string | null;
  readonly forfeit?: boolean | null;
  readonly score?: string | null;
}

/** Enters a match's result, or replaces the one that it has. */
export function reportResult(db: Database, caller: Caller, report: Report): Promise<MatchView> {
  const { winnerId, forfeit } = report;
  return changeResult(db, caller, report, (match, saved) => {
    const refusal = whyNoResult(match);
    if (refusal) throw InputError.at('matchId', refusal);
    const score = readLine('score', report.score);
    if (winnerId === undefined && score !== null) {
      throw InputError.at('winnerId', 'A score needs a winner. Give winnerId, or null if both forfeit.');
    }
    if (winnerId === undefined && typeof match.winner === 'number') {
      throw InputError.at(
        'winnerId',
        'This match has a winner. Give winnerId to correct it, or null if both forfeit; clearResult takes it back.',
      );
    }
    if (typeof winnerId !== 'string') return { result: 'DOUBLE_FORFEIT', winnerRank: null, score };

    const entrants = match.entrants.map((seat) => saved.entrantRows[seat!]);
    const winner = entrants.find(({ id }) => id === winnerId);
    if (winner) return { result: forfeit ? 'FORFEIT' : 'PLAYED', winnerRank: winner.rank, score };
    const names = entrants.map(({ name }) => quote(name)).join(' or ');
    throw InputError.at(
      'winnerId',
      `The winner must be ${names}. Give the id of one of this match's entrants.`,
    );
  });
}

/** Takes a result back, so that the match is open again. */
export function clearResult(db: Database, caller: Caller, edit: ResultEdit): Promise<MatchView> {
  return changeResult(db, caller, edit, () => NO_RESULT);
}
