import { LIMITS } from '../../model/limits';
import { roundsFor } from '../../model/problem';
import type { ProblemFile } from '../../model/problem-file';
import { isAbsent, type InputReader } from '../../model/reading/input-reader';
import { readGivenProblem } from '../setup/read-given-problem';
import { fromProblemFile } from '../setup/from-problem-file';
import { emptySetup } from '../setup/setup';
import { toProblemFile } from '../setup/to-problem-file';
import { fingerprintOf, type AmendedFrame, type DrawSnapshot, type Snapshot } from '../snapshot';
import { looseLink, playerLink, readWholeNumber, type Column, type Reading } from './columns';

const rivalryLink = looseLink('Rivalry');

/** The players and rules that a bracket was drawn for. */
export const snapshot: Column = {
  write(stored, numbers) {
    const { problem, playerIds, rivalryIds, frame } = stored as DrawSnapshot;
    return {
      problem,
      playerIds: playerIds.map((id) => playerLink.write(id, numbers)),
      rivalryIds: rivalryIds.map((id) => rivalryLink.write(id, numbers)),
      ...(frame && { frame }),
    };
  },

  read(path, value, reading): (Snapshot & DrawSnapshot) | undefined {
    const given = reading.reader.record(path, value, ['problem', 'playerIds', 'rivalryIds', 'frame']);
    if (!given) return undefined;
    const frame = isAbsent(given.frame) ? undefined : readFrame(reading.reader, `${path}.frame`, given.frame);
    readGivenProblem(`${path}.problem`, given.problem, frame);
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
    // Written afresh, so that it is spelled as every other snapshot is.
    const drawnFor = { problem: toProblemFile(setup), playerIds, rivalryIds, frame };
    return {
      ...drawnFor,
      fingerprint: fingerprintOf(drawnFor),
      // It is older than any version that the new tournament will have.
      version: 0,
    };
  },
};

function readFrame(reader: InputReader, path: string, value: unknown): AmendedFrame {
  const given = reader.record(path, value, ['size', 'byeCount', 'redrawnAfter', 'givenMatches']) ?? {};
  const below = (key: string, item: unknown, limit: number): number => {
    const number = readWholeNumber(reader, `${path}.${key}`, item, 0) ?? 0;
    return number < limit
      ? number
      : (reader.expected(`${path}.${key}`, `a number below ${limit}`, item) ?? 0);
  };
  const size = below('size', given.size, LIMITS.players + 1);
  if (size !== 2 ** roundsFor(size) || size < 2) {
    reader.expected(`${path}.size`, 'a power of two, from 2', given.size);
  }
  reader.finish();
  const frame = {
    size,
    byeCount: below('byeCount', given.byeCount, size / 2),
    redrawnAfter: below('redrawnAfter', given.redrawnAfter, roundsFor(size)),
    givenMatches: reader
      .list(`${path}.givenMatches`, given.givenMatches, size)
      .map((index, at) => below(`givenMatches[${at}]`, index, size)),
  };
  reader.finish();
  return frame;
}

function readIds(column: Column, path: string, value: unknown, count: number, reading: Reading): string[] {
  const { reader } = reading;
  const ids = reader
    .list(path, value, count)
    .map((item, index) => column.read(`${path}[${index}]`, item, reading));
  if (new Set(ids).size !== count) reader.expected(path, `${count} different numbers`, value);
  return ids as string[];
}
