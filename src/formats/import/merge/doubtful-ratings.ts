import { listInWords, quote } from '../../../model/names';
import { gameCounts, linkedGroups } from '../../../model/ratings/evidence';
import type { PairRecord } from '../../../model/ratings/head-to-head';
import { counted, quoteSome, type Notes } from '../notes';
import { groupBy } from '../sheet';

/** A player who has just been rated, and their number in the records. */
export interface Rated {
  readonly name: string;
  readonly index: number;
}

/** With so few games, one result moves a rating by a hundred points or so. */
const FEW_GAMES = 5;
const GROUPS_IN_SENTENCE = 4;

/** Warns of ratings that rest on little, and of those that cannot be compared. `rated` is strongest first. */
export function warnOfRatings(
  rated: readonly Rated[],
  nameCount: number,
  records: readonly PairRecord[],
  notes: Notes,
): void {
  const groupOf = linkedGroups(nameCount, records);
  const groups = [...groupBy(rated, ({ index }) => groupOf[index]).values()];
  if (groups.length > 1) {
    const shown = groups.slice(0, GROUPS_IN_SENTENCE).map((group) =>
      quoteSome(
        group.map(({ name }) => name),
        3,
      ),
    );
    const { divisions } = notes.seen;
    notes.warn(
      `The players fall into ${groups.length} separate groups that never met, so ratings cannot be compared from one to another: ` +
        `${shown.join('; ')}${groups.length > shown.length ? '; and so on' : ''}. Check the order` +
        (divisions.length > 1
          ? `, or give one of ${quoteSome(divisions, 4)} as the "division" option.`
          : '.'),
    );
  }

  const games = gameCounts(nameCount, records);
  // The mean over games and not over players, so that a crowd of guests does not make two games the norm.
  const total = rated.reduce((sum, { index }) => sum + games[index], 0);
  const usual = rated.reduce((sum, { index }) => sum + games[index] ** 2 / total, 0);
  const few = rated.filter(
    ({ index }) => games[index] <= Math.max(FEW_GAMES, usual / 10) && games[index] <= usual / 2,
  );
  if (few.length > 0) {
    const list = few.map(({ name, index }) => `${quote(name)} (${counted(games[index], 'game')})`);
    notes.warn(
      `These ratings rest on few games, where others have about ${Math.round(usual)}: ${listInWords(list, 10)}. Check their places.`,
    );
  } else if (usual < 3) {
    notes.warn(
      'The ratings rest on too few games to say much: most players have only one or two. Check the order.',
    );
  }
}
