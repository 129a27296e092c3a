/** The one way from an amended draft to what is stored: no result may fall, or pass to anyone else. */
import type { BrokenRule } from '../../model/broken-rules';
import { plainBound } from '../../model/goals';
import { LIMITS } from '../../model/limits';
import { hasResult, type LiveMatch } from '../../model/live/match';
import { worthOf } from '../../model/live/worth';
import { Refusal } from '../../platform/refusal';
import { rulesBrokenBy } from '../brackets/appraisal';
import type { SavedDraw } from '../brackets/saved-draw';
import { assertEnteredOnce, resultsConflict } from '../results/conflicts';
import { open, type Amended, type OpenDraw } from './draft';

const MOST_BROKEN_RULES = 100;

/** What to store. What may be large is JSON text. */
export interface Difference extends Pick<Amended, 'kind' | 'summary'> {
  readonly brokenRules: readonly BrokenRule[];
  /** The keys of the snapshot that change. */
  readonly snapshotJson: string | undefined;
  readonly fingerprint: string;
  readonly value: number;
  readonly bound: number;
  readonly hasThirdPlaceMatch: boolean;
  /** The entrants who are new or have changed. */
  readonly entrantsJson: string;
  /** The id, position and version of each match of which one of those changes. */
  readonly matchesJson: string;
}

export function conclude(before: OpenDraw, amended: Amended): Difference {
  if (before.row.amendments.length >= LIMITS.amendments) {
    const message = `A draw takes ${LIMITS.amendments} amendments at most. Save its lines with saveDraw, and publish that.`;
    throw new Refusal('LIMIT_EXCEEDED', message);
  }
  const { snapshot, row, kind, summary } = amended;
  const after = open(amended, before).saved;
  const recast = recastMatches(before.saved, after);
  const undone = recast.filter(hasResult);
  if (undone.length > 0) {
    throw resultsConflict(
      before.saved,
      undone,
      'This would undo the result of',
      'Clear that first, with clearResult.',
    );
  }
  assertEnteredOnce(after, after.draw.matches);

  const wasBroken = new Set(rulesBrokenBy(before.saved).map(({ message }) => message));
  const oldEntrants = new Map(before.row.entrants.map((entrant) => [entrant.id, JSON.stringify(entrant)]));
  const oldPositions = new Map(before.row.matches.map(({ id, position }) => [id, position]));
  const recastIds = new Set(recast.map((match) => before.saved.matchRow(match).id));
  const matches = row.matches
    .filter(({ id, position }) => recastIds.has(id) || position !== oldPositions.get(id))
    .map(({ id, position, version }) => ({
      id,
      position,
      version: recastIds.has(id) ? version + 1 : version,
    }));
  return {
    kind,
    summary,
    brokenRules: rulesBrokenBy(after)
      .filter(({ message }) => !wasBroken.has(message))
      .slice(0, MOST_BROKEN_RULES),
    snapshotJson:
      snapshot === before.snapshot
        ? undefined
        : JSON.stringify({ ...snapshot, fingerprint: row.fingerprint }),
    fingerprint: row.fingerprint,
    value: worthOf(after.draw),
    bound: plainBound(after.draw.problem),
    hasThirdPlaceMatch: after.draw.thirdPlace,
    entrantsJson: JSON.stringify(
      row.entrants.filter((entrant) => JSON.stringify(entrant) !== oldEntrants.get(entrant.id)),
    ),
    matchesJson: JSON.stringify(matches),
  };
}

/** The matches, as they were, that have other entrants or another state afterwards. */
function recastMatches(before: SavedDraw, after: SavedDraw): LiveMatch[] {
  const castOf = (saved: SavedDraw, { entrants, state }: LiveMatch): string =>
    [state, ...entrants.map((seat) => saved.entrant(seat)?.id)].join();
  const casts = new Map(after.draw.matches.map((match) => [after.matchRow(match).id, castOf(after, match)]));
  return before.draw.matches.filter(
    (match) => casts.get(before.matchRow(match).id) !== castOf(before, match),
  );
}
