import { isDeepStrictEqual } from 'node:util';
import { roundInWords } from '../../model/bracket';
import { InputError } from '../../model/input-error';
import type { LiveDraw } from '../../model/live/live-draw';
import { listInWords } from '../../model/names';
import { entriesByPlayer, isOnLine, type EntrantRow } from '../brackets/entrants';
import type { DrawRow, SavedDraw } from '../brackets/saved-draw';
import {
  entrantMaker,
  frameFor,
  offTheLines,
  open,
  withEntrants,
  type Amended,
  type NamedPlayer,
  type OpenDraw,
} from './draft';
import { moveSections } from './move-sections';
import { describeMove, movesBetween } from './moves';
import { linkedByName } from './relink';

const MOST_MOVES_NAMED = 32;
const MOST_PAIRS_NAMED = 16;

/** Gives a draw the lines and the rules of another. Its results, withdrawals and times stay its own. */
export function adopt(
  given: OpenDraw,
  other: OpenDraw,
  players: readonly NamedPlayer[],
): Amended | undefined {
  const [size, otherSize] = [given, other].map(({ saved }) => saved.draw.problem.size);
  if (size !== otherSize) {
    throw InputError.at(
      'fromBracketId',
      `That bracket has ${otherSize} lines, and this one has ${size}. Solve with "near", which keeps the size, or publish the other instead.`,
    );
  }
  const [before, source] = [given, other].map((draw) => linkedByName(draw, players));
  const { redrawnAfter } = source.saved.draw;
  const order = redrawnAfter > 0 ? orderOfSections(before.saved, source.saved, redrawnAfter) : undefined;
  const row = withLinesOf(source.row, order ? moveSections(before.row, redrawnAfter, order) : before.row);
  const snapshot = { ...source.snapshot, frame: frameFor(source, row.entrants) };
  const draft = { snapshot, row: { ...row, fingerprint: source.row.fingerprint } };

  const after = open(draft).saved;
  const isRedraw =
    order !== undefined &&
    (redrawnAfter > before.saved.draw.redrawnAfter || order.some((old, position) => old !== position));
  if (isRedraw) return { ...draft, kind: 'REDRAW', summary: describeRedraw(after.draw) };
  const moves = movesBetween(before.saved, after).map(describeMove);
  const own = { ...given.snapshot, frame: frameFor(given, given.row.entrants) };
  if (moves.length === 0 && isDeepStrictEqual(snapshot, own)) return undefined;
  const summary =
    moves.length === 0
      ? 'The rivalries and rules were brought up to date. Nobody moved.'
      : `The lines were changed: ${listInWords(moves, MOST_MOVES_NAMED)}.`;
  return { ...draft, kind: 'ADOPTION', summary };
}

/** Where each of the source's sections stands in the draw, if the two have just the same sections. */
function orderOfSections(draw: SavedDraw, source: SavedDraw, round: number): number[] | undefined {
  const sectionsOf = ({ draw: { slots }, entrantRows }: SavedDraw): string[] =>
    Array.from({ length: slots.length >> round }, (_, position) =>
      slots
        .slice(position << round, (position + 1) << round)
        .map((rank) => (rank === null ? '' : entrantRows[rank].playerId))
        .join(),
    );
  const own = sectionsOf(draw);
  const unused = new Map<string, number[]>();
  own.forEach((section, position) => unused.set(section, [...(unused.get(section) ?? []), position]));
  const order = sectionsOf(source).flatMap((section) => unused.get(section)?.shift() ?? []);
  return order.length === own.length ? order : undefined;
}

/** Each player's entries are matched in their order, so a lucky loser's first stays their first. */
function withLinesOf(source: DrawRow, row: DrawRow): DrawRow {
  const own = entriesByPlayer(row.entrants);
  const newEntrant = entrantMaker(row);
  const changed: EntrantRow[] = row.entrants.map(offTheLines);
  for (const [playerId, entries] of entriesByPlayer(source.entrants)) {
    const onLines = entries.filter(isOnLine);
    const player = { id: playerId, name: entries[0].name };
    if (onLines.length === 0 && !own.has(playerId)) changed.push(newEntrant(player));
    onLines.forEach(({ slot }, index) =>
      changed.push({ ...(own.get(playerId)?.at(index) ?? newEntrant(player)), slot }),
    );
  }
  return withEntrants(row, changed);
}

function describeRedraw({ problem, matches, redrawnAfter }: LiveDraw): string {
  const pairs = matches
    .filter(({ round }) => round === redrawnAfter + 1)
    .map(({ entrants }) =>
      entrants.map((seat) => (typeof seat === 'number' ? problem.players[seat].name : 'nobody')).join(' v '),
    );
  const round = roundInWords(redrawnAfter + 1, problem.rounds);
  return `The survivors were paired afresh for ${round}: ${listInWords(pairs, MOST_PAIRS_NAMED)}.`;
}
