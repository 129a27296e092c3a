import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import { LIMITS } from '../../model/limits';
import { whyNoResult } from '../../model/live/match';
import { isTooLong, printable, quote } from '../../model/names';
import type { Database } from '../../platform/database';
import type { MatchView } from '../brackets/saved-draw';
import { changeResult, NO_RESULT, type ResultEdit } from './change-result';

export interface Report extends ResultEdit {
  /** An entrant's id; null if both forfeit. */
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
    const score = readScore(report.score);
    if (winnerId === undefined && score !== null) {
      throw InputError.at('winnerId', 'A score needs a winner. Give winnerId, or null if both forfeit.');
    }
    if (typeof winnerId !== 'string') return { result: 'DOUBLE_FORFEIT', winnerRank: null, score };

    const entrants = match.entrants.map((seat) => saved.entrant(seat)!);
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

function readScore(given: string | null | undefined): string | null {
  const score = given?.trim();
  if (!score) return null;
  if (isTooLong(score)) {
    throw InputError.at(
      'score',
      `A score has at most ${LIMITS.nameLength} characters. Shorten it.`,
      'LIMIT_EXCEEDED',
    );
  }
  if (printable(score) === score) return score;
  throw InputError.at(
    'score',
    `${quote(score)} holds a control character. Write the score on one line, without it.`,
  );
}
