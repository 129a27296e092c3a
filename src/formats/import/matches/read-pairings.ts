import { nameKey } from '../../../model/names';
import { NOT_PLAYED, readMatchLine } from '../cells/match-line';
import { joinPair } from '../cells/names';
import { isBlank, isRemark, isVacancy } from '../cells/placeholders';
import { saysNoGame } from '../cells/status';
import { membersOfSides } from './find-sides';
import type { Layout } from '../table/layout';
import { cellAt, type Column } from '../table/table';
import { UNEXPLAINED, type Notes, type ReadContext } from '../notes';
import { remember } from '../remember';
import { place, type Row } from '../sheet';

/** A row that sets two sides against each other. */
export interface Pairing {
  readonly row: Row;
  /** Two names, or one if the opponent is a bye or is not known yet. */
  readonly players: readonly { readonly name: string; readonly path: string }[];
  /** The result that was written in one cell with the names, if any. */
  readonly result: string;
}

const MOST_FOOTER_ROWS = 6;
/** A poll rank or a count of games, as in "(3) Alabama" and "Everton (12)". */
const COUNTER = /^[([]\d\d?[)\]] | [([]\d\d?[)\]]$/g;
/** Where the match is, a seed, or a record so far: "@ Bo", "[Q] Bo", "No. 3 Bo", "#3 Bo" and "Bo (3-1)". */
const MARKS =
  /^(?:vs\.? |@ |at (?=\p{Lu}))?(?:\[(?:\d\d?|Q|WC|LL)\] |(?:No\. ?|#)\d\d? (?![Ss]eed))?| \(\d+-\d+(?:-\d+)?\)$/gu;

export function readPairings(layout: Layout, { isPlayer, notes }: ReadContext): Pairing[] {
  const members = membersOfSides(layout);
  const sides = members.map(([first]) => first);
  const isTaken = remember((name) => !isBlank(name) && !isVacancy(name));
  const keyOf = remember(nameKey);
  const unmarked = remember((name) => (isPlayer(name) ? name : name.replace(MARKS, '')));
  const withoutWalkover = remember((name) =>
    name.replace(/ [([]([^()[\]]+)[)\]]$/, (aside, words: string) =>
      saysNoGame(words) && !isPlayer(name) ? '' : aside,
    ),
  );
  const nameOn = (row: Row, side: readonly Column[] = []): string => {
    const cells = side.map((column) => cellAt(row, column));
    return side.length > 1 && cells.some(isTaken) ? joinPair(cells.filter(isTaken)) : (cells[0] ?? '');
  };
  const pairings = layout.table.rows.flatMap((row): Pairing[] => {
    const line = sides.length === 1 ? readMatchLine(cellAt(row, sides[0])) : undefined;
    const written = line ? [line.first, line.second] : [nameOn(row, members[0]), nameOn(row, members[1])];
    const bare = written.map(withoutWalkover);
    const result = bare.some((name, at) => name !== written[at]) ? NOT_PLAYED : (line?.result ?? '');
    const names = bare.map(unmarked);
    const players = names.map((name, at) => ({
      name,
      path: place(row.number, (sides[at] ?? sides[0]).index),
    }));
    if (names.includes('')) notes.skip(row.number, UNEXPLAINED.notTwoNames);
    else if (isTaken(names[0]) && keyOf(names[0]) === keyOf(names[1])) {
      notes.skip(row.number, 'the same player on both sides');
    } else return [{ row, players: players.filter(({ name }) => isTaken(name)), result }];
    return [];
  });
  return withoutCounters(withoutFooter(pairings, notes), notes);
}

/** A comma splits a closing sentence into two "names". It follows an empty row, and mentions nobody from above. */
function withoutFooter(pairings: Pairing[], notes: Notes): Pairing[] {
  const start = pairings.findLastIndex(
    ({ row }, at) => at > 0 && row.number > pairings[at - 1].row.number + 1,
  );
  if (start < 0 || pairings.length - start > Math.min(start, MOST_FOOTER_ROWS)) return pairings;
  const [above, below] = [pairings.slice(0, start), pairings.slice(start)];
  const [known, last] = [above, below].map(
    (rows) => new Set(rows.flatMap(({ players }) => players.map(({ name }) => name))),
  );
  const isProse = (name: string): boolean => /^\p{Ll}|^\P{L}+$/u.test(name) || isRemark(name);
  const keys = new Set([...last].map(nameKey));
  if ([...known].some((name) => keys.has(nameKey(name)) || isProse(name)) || ![...last].some(isProse)) {
    return pairings;
  }
  for (const { row } of below) notes.skip(row.number, 'a note below the table');
  return above;
}

/** A number in brackets is no part of a name if it changes from game to game, unless namesakes play each other. */
function withoutCounters(pairings: Pairing[], notes: Notes): Pairing[] {
  const stem = (name: string): string => name.replace(COUNTER, '');
  const spellings = new Set<string>();
  for (const { players } of pairings) for (const { name } of players) spellings.add(name);
  const stems = new Set([...spellings].map(stem));
  if (spellings.size - stems.size < 2) return pairings;
  if (pairings.some(({ players: [a, b] }) => b && stem(a.name) === stem(b.name))) return pairings;
  notes.warn('The numbers in brackets beside the names change from game to game, and were left out.');
  return pairings.map((pairing) => ({
    ...pairing,
    players: pairing.players.map(({ name, path }) => ({ name: stem(name), path })),
  }));
}
