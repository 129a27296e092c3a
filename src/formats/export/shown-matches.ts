import { forecast } from '../../model/live/forecast';
import { playerOf, type LiveDraw } from '../../model/live/live-draw';
import { hasResult, type LiveMatch, type MatchPlace, type Pair, type Seat } from '../../model/live/match';
import { printable } from '../../model/names';

/** One side of a drawn match. `IN` is really there, with the match still to come. */
export interface ShownSide {
  readonly kind: 'IN' | 'WON' | 'LOST' | 'PREDICTED' | 'EMPTY';
  /** A player's name; "bye" or "nobody" if the side is empty. */
  readonly name: string;
  readonly seed: number | undefined;
}

export interface ShownMatch extends MatchPlace {
  readonly sides: Pair<ShownSide>;
  readonly winner: ShownSide;
  readonly isRivalry: boolean;
  /** The score, any forfeit or walkover, and who has withdrawn or is a lucky loser. */
  readonly note: string;
}

/** Whoever sees a bracket assumes a lottery unless they are told. */

/** What the two kinds of number in a poster or a page are. */
export const NUMBERS_KEY = 'Bold numbers are lines; the others are seeds.';

export const championTitle = (final: ShownMatch): string =>
  final.winner.kind === 'PREDICTED' ? 'Predicted champion' : 'Champion';

const NOTES: Partial<Record<LiveMatch['state'], string>> = {
  FORFEIT: 'forfeit',
  DOUBLE_FORFEIT: 'both forfeited',
  WALKOVER: 'walkover',
};

/**
 * What the text, the SVG and the page all show, in the order of the draw's matches. An open place holds whoever is
 * predicted to reach it from the results so far, so a player who is out never appears further on.
 */
export function shownMatches(draw: LiveDraw): ShownMatch[] {
  const { players, seeds, rounds } = draw.problem;
  const ahead = forecast(draw).matches;
  const remarksOn = remarker(draw);
  const isDisqualified = (seat: Seat): boolean => draw.withdrawals.get(seat ?? -1)?.isDisqualified === true;

  return draw.matches.map((match, index) => {
    const { round, position, state, entrants, winner } = match;
    const side = (real: Seat, predicted: Seat): ShownSide => {
      const rank = real ?? predicted ?? null;
      if (rank === null) return { kind: 'EMPTY', name: round === 1 ? 'bye' : 'nobody', seed: undefined };
      const isOpen = winner === undefined || state === 'BYE';
      const isOut = isOpen ? state === 'WAITING' && draw.withdrawals.has(rank) : rank !== winner;
      const player = playerOf(draw, rank);
      return {
        kind: real === undefined ? 'PREDICTED' : isOut ? 'LOST' : isOpen ? 'IN' : 'WON',
        name: players[rank].name.trim(),
        seed: seeds === 0 || player < seeds ? player + 1 : undefined,
      };
    };
    const expected = ahead[index];
    const hasNoWinner = winner === null || (round === rounds && isDisqualified(winner));
    return {
      round,
      position,
      sides: [side(entrants[0], expected.entrants[0]), side(entrants[1], expected.entrants[1])],
      winner: hasNoWinner
        ? { kind: 'EMPTY', name: 'nobody', seed: undefined }
        : side(winner, expected.winner),
      isRivalry: expected.rivalry !== undefined,
      note: [match.score && printable(match.score), NOTES[state], ...remarksOn(match)]
        .filter(Boolean)
        .join(', '),
    };
  });
}

/** A withdrawal is noted at the entrant's last match, and a lucky loser at their first. */
function remarker({ problem, matches, withdrawals, standIns }: LiveDraw): (match: LiveMatch) => string[] {
  const luckyLosers = new Set(standIns.values());
  const lastMatch = new Map<Seat, LiveMatch>();
  for (const match of matches) {
    for (const seat of match.entrants) if (withdrawals.has(seat ?? -1)) lastMatch.set(seat, match);
  }
  return (match) =>
    match.entrants.flatMap((seat) => {
      if (typeof seat !== 'number') return [];
      const name = problem.players[seat].name.trim();
      const remarks = match.round === 1 && luckyLosers.has(seat) ? [`${name} is a lucky loser`] : [];
      const withdrawal = withdrawals.get(seat);
      if (withdrawal && (match === lastMatch.get(seat) || (match.winner !== seat && !hasResult(match)))) {
        remarks.push(`${name} ${withdrawal.isDisqualified ? 'disqualified' : 'withdrew'}`);
      }
      return remarks;
    });
}
