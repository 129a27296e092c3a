import { forecast } from '../../model/live/forecast';
import type { LiveDraw } from '../../model/live/live-draw';
import type { LiveMatch, MatchPlace, Pair, Seat } from '../../model/live/match';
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
  /** The score, and any forfeit or walkover. */
  readonly note: string;
}

/** Whoever sees a bracket assumes a lottery unless they are told. */
export const ARRANGED_NOTICE = 'This draw was arranged, not drawn by lot.';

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
  const { players, seeds } = draw.problem;
  const ahead = forecast(draw).matches;

  return draw.matches.map((match, index) => {
    const { round, position, state, entrants, winner } = match;
    const side = (real: Seat, predicted: Seat): ShownSide => {
      const rank = real ?? predicted ?? null;
      if (rank === null) return { kind: 'EMPTY', name: round === 1 ? 'bye' : 'nobody', seed: undefined };
      const isOpen = winner === undefined || state === 'BYE';
      return {
        kind: real === undefined ? 'PREDICTED' : isOpen ? 'IN' : rank === winner ? 'WON' : 'LOST',
        name: players[rank].name.trim(),
        seed: seeds === 0 || rank < seeds ? rank + 1 : undefined,
      };
    };
    const expected = ahead[index];
    return {
      round,
      position,
      sides: [side(entrants[0], expected.entrants[0]), side(entrants[1], expected.entrants[1])],
      winner:
        winner === null ? { kind: 'EMPTY', name: 'nobody', seed: undefined } : side(winner, expected.winner),
      isRivalry: expected.rivalry !== undefined,
      note: [match.score && printable(match.score), NOTES[state]].filter(Boolean).join(', '),
    };
  });
}
