/** An entry list: a row for each player or pair, perhaps with an order, labels, and the games of a Swiss tournament. */
import { readMatchLine } from '../cells/match-line';
import type { Contents } from '../contents';
import { checkReading } from '../explain/check-reading';
import { quoteSome, type ReadContext } from '../notes';
import { shareOf } from '../sheet';
import type { Layout } from '../table/layout';
import { nameColumns } from './entrant-rows';
import { layOutEntries } from './lay-out-entries';
import { readEntries } from './read-entries';
import { readCrosstable, type Crosstable } from './read-swiss';

export function readList(layout: Layout, crosstable: Crosstable | undefined, context: ReadContext): Contents {
  const { options, notes } = context;
  const rounds = layout.free((column) => crosstable?.columns.includes(column) === true);
  layout.setAll(rounds, options.kind === 'ENTRIES' ? 'IGNORED' : 'RESULT');
  layOutEntries(layout, notes);
  const list = { kind: 'ENTRIES', ...readEntries(layout, notes) } as const;
  const names = list.entries.map(({ name }) => name);
  checkReading({ kind: 'ENTRIES', layout, columns: nameColumns(layout).flat(), names }, context);
  if (!options.kind && shareOf(names, (name) => / [-–—x×] /.test(name) && !!readMatchLine(name)) > 0.7) {
    notes.warn(
      `Lines such as ${quoteSome(names.slice(0, 1))} were read as one name each. If they are matches, give the "kind" option RIVALRIES or RESULTS.`,
    );
  }
  const { divisions, division } = notes.seen;
  if (divisions.length > 1 && division === undefined) {
    notes.warn(
      `The players of ${quoteSome(divisions, 4)} were read as one list. The "division" option chooses one.`,
    );
  }
  if (!crosstable || !layout.hasAny('RESULT') || options.kind === 'ENTRIES') return list;

  const results = readCrosstable(crosstable, layout, names, notes);
  const isRanked = list.entries.some(({ rating, seed, points }) => (rating ?? seed ?? points) !== undefined);
  if (options.kind === 'RESULTS' || !isRanked) return { kind: 'RESULTS', results };
  notes.warn(
    'The order and the ratings are those of the table, and its games gave the upsets. To rate the players by their games, give the "kind" option RESULTS.',
  );
  return { ...list, results };
}
