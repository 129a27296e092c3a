import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../../model/limits';
import { quote } from '../../../model/names';
import { InputReader } from '../../../model/reading/input-reader';
import { isBlank } from '../cells/placeholders';
import { readRounds } from '../cells/rounds';
import { readFlag } from '../cells/status';
import type { ColumnRole } from '../import-options';
import { describeColumn, type Layout } from '../table/layout';
import { cellAt } from '../table/table';
import { UNEXPLAINED, type ReadContext } from '../notes';
import { place, type Row } from '../sheet';
import type { RoundCell, WantedMatch } from '../contents';
import { checkName } from '../table/name-index';
import { numberReader } from '../table/number-reader';
import { readPairings } from './read-pairings';

const ROUND = 'a round such as 2, "semi-final" or "2 to 3"';

export function readRivalries(layout: Layout, context: ReadContext): WantedMatch[] {
  const { notes } = context;
  const reader = new InputReader();
  const weights = layout.get('WEIGHT');
  const readNumber = numberReader(weights, 'decimals', notes);
  const readWeight = (cell: string): number | undefined => {
    const weight = readNumber(cell) ?? 0;
    return weight > 0 && weight <= LIMITS.weight ? weight : undefined;
  };
  if (weights && /^prior/i.test(weights.heading)) {
    notes.warn(
      `Column ${describeColumn(weights)} was read as weights: the higher the number, the more a match is wanted.`,
    );
  }

  function read<Value>(
    row: Row,
    role: ColumnRole,
    wanted: string,
    parse: (cell: string, path: string) => Value | undefined,
  ): Value | undefined {
    const column = layout.get(role);
    const cell = cellAt(row, column);
    if (!column || isBlank(cell)) return undefined;
    const path = place(row.number, column.index);
    return (
      parse(cell, path) ?? reader.fault(path, `${quote(cell)} is not ${wanted}. Correct it or empty it.`)
    );
  }
  const rounds = (row: Row, role: ColumnRole): (RoundCell | undefined)[] =>
    read(row, role, ROUND, (cell, path) =>
      readRounds(cell)?.map((round) => (round === undefined ? undefined : { round, path })),
    ) ?? [];

  const pairings = readPairings(layout, context);
  if (pairings.length > LIMITS.rivalries) {
    throw InputError.at(
      '',
      `There are ${pairings.length} rivalries, and the limit is ${LIMITS.rivalries}. Leave some out.`,
      'LIMIT_EXCEEDED',
    );
  }
  const matches = pairings.flatMap(({ row, players }): WantedMatch[] => {
    if (players.length < 2) {
      notes.skip(row.number, UNEXPLAINED.notTwoNames);
      return [];
    }
    for (const { name, path } of players) checkName(name, path);
    const [from, to] = rounds(row, 'ROUND');
    return [
      {
        players,
        row: row.number,
        earliest: rounds(row, 'EARLIEST_ROUND')[0] ?? from,
        latest: rounds(row, 'LATEST_ROUND')[1] ?? to,
        weight: read(row, 'WEIGHT', 'a positive weight', readWeight),
        required: read(row, 'REQUIRED', '"yes" or "no"', readFlag),
      },
    ];
  });
  reader.finish();
  return matches;
}
