import { readGivenProblem } from '../setup/read-given-problem';
import type { ProblemFile } from '../../model/problem-file';
import { fingerprint } from '../setup/fingerprint';
import { fromProblemFile } from '../setup/from-problem-file';
import { emptySetup } from '../setup/setup';
import { toProblemFile } from '../setup/to-problem-file';
import type { Snapshot } from '../snapshot';
import { looseLink, playerLink, type Column, type Reading } from './columns';

const rivalryLink = looseLink('Rivalry');

/** The players and rules that a bracket was drawn for. */
export const snapshot: Column = {
  write(stored, numbers) {
    const { problem, playerIds, rivalryIds } = stored as Snapshot;
    return {
      problem,
      playerIds: playerIds.map((id) => playerLink.write(id, numbers)),
      rivalryIds: rivalryIds.map((id) => rivalryLink.write(id, numbers)),
    };
  },

  read(path, value, reading): Snapshot | undefined {
    const given = reading.reader.record(path, value, ['problem', 'playerIds', 'rivalryIds']);
    if (!given) return undefined;
    const problem = readGivenProblem(`${path}.problem`, given.problem);
    const setup = fromProblemFile(emptySetup(''), given.problem as ProblemFile);
    const playerIds = readIds(
      playerLink,
      `${path}.playerIds`,
      given.playerIds,
      setup.players.length,
      reading,
    );
    const rivalryIds = readIds(
      rivalryLink,
      `${path}.rivalryIds`,
      given.rivalryIds,
      setup.rivalries.length,
      reading,
    );
    const players = setup.players.map((player, index) => ({ ...player, id: playerIds[index] }));
    return {
      // Written afresh, so that it is spelled as every other snapshot is.
      problem: toProblemFile(setup),
      playerIds,
      rivalryIds,
      fingerprint: fingerprint(players, problem),
      // It is older than any version that the new tournament will have.
      version: 0,
    };
  },
};

function readIds(column: Column, path: string, value: unknown, count: number, reading: Reading): string[] {
  const { reader } = reading;
  const ids = reader
    .list(path, value, count)
    .map((item, index) => column.read(`${path}[${index}]`, item, reading));
  if (new Set(ids).size !== count) reader.expected(path, `${count} different numbers`, value);
  return ids as string[];
}
