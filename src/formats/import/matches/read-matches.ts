/** A list of matches: two sides in each row, with a result, or with the terms on which the match is wanted. */
import type { Contents } from '../contents';
import { checkReading } from '../explain/check-reading';
import type { ReadContext } from '../notes';
import type { Layout } from '../table/layout';
import { membersOfSides } from './find-sides';
import { layOutResults, layOutRivalries } from './lay-out-matches';
import { readResults } from './read-results';
import { readRivalries } from './read-rivalries';

export function readMatches(kind: 'RESULTS' | 'RIVALRIES', layout: Layout, context: ReadContext): Contents {
  const check = (names: readonly string[]): void =>
    checkReading({ kind, layout, columns: membersOfSides(layout).flat(), names }, context);
  if (kind === 'RESULTS') {
    layOutResults(layout, context);
    const results = readResults(layout, context);
    check(results.names);
    return { kind, results };
  }
  layOutRivalries(layout);
  const matches = readRivalries(layout, context);
  check([...new Set(matches.flatMap(({ players }) => players.map(({ name }) => name)))]);
  return { kind, matches };
}
