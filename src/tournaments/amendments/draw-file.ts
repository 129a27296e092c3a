/** A draw and a problem from files, in the form in which the service has them. With no ids, players go by their names. */
import { LIMITS } from '../../model/limits';
import { MATCH_STATES, hasResult, type MatchPlace } from '../../model/live/match';
import { matchIndex, playResults } from '../../model/live/play-results';
import { nameKey, printable, quote } from '../../model/names';
import { roundsFor } from '../../model/problem';
import type { ProblemFile } from '../../model/problem-file';
import { InputReader, isAbsent, isRecord } from '../../model/reading/input-reader';
import { entriesByPlayer, NOT_WITHDRAWN, type EntrantRow } from '../brackets/entrants';
import { matchPlaces } from '../brackets/match-places';
import type { DrawRow, MatchRow } from '../brackets/saved-draw';
import type { DrawSnapshot } from '../snapshot';
import { nameIn, open, type OpenDraw } from './draft';

type Fields = Record<string, unknown>;

export const snapshotOfFile = (problem: ProblemFile): DrawSnapshot => ({
  problem,
  playerIds: problem.players.map((entry) => nameKey(nameIn(entry))),
  rivalryIds: (problem.rivalries ?? []).map((_, index) => String(index)),
});

/**
 * Reads `slots`, and whatever else the JSON export says has happened to them. An entrant who is among `names` is spelt
 * as there. Throws an InputError.
 */
export function openDrawFile(file: Fields, names: readonly string[] = []): OpenDraw {
  const reader = new InputReader();
  const size = Array.isArray(file.slots) ? file.slots.length : 0;
  if (size < 2 || size !== 2 ** roundsFor(size)) {
    reader.expected('slots', 'a list of 2, 4, 8, 16, … slots, byes included', file.slots);
    reader.finish();
  }
  const entrants = readEntrants(reader, file);
  const listed = readRecords(reader, 'matches', file.matches);
  const redrawnAfter = reader.number('redrawnAfterRound', file.redrawnAfterRound, 'a round', (round) =>
    isBetween(round, 1, roundsFor(size)),
  );
  const row: DrawRow = {
    bracketId: '',
    tournamentId: '',
    title: '',
    origin: 'ARRANGED',
    fingerprint: '',
    hasThirdPlaceMatch: listed.length === size,
    entrants,
    matches: matchPlaces(size).map((place, index) => readSchedule(reader, place, index, listed[index])),
    amendments: readRecords(reader, 'amendments', file.amendments).map((entry, index) => ({
      kind: readText(reader, `amendments[${index}].kind`, entry.kind) ?? '',
      summary: readText(reader, `amendments[${index}].summary`, entry.summary) ?? '',
      createdAt: readMoment(reader, `amendments[${index}].createdAt`, entry.createdAt ?? '') ?? '',
    })),
  };
  reader.finish();

  const players = [...entriesByPlayer(entrants).values()].map(([{ name }]) => name);
  const byeCount = size - entrants.filter(({ slot }) => slot !== null).length;
  const frame = { size, byeCount, redrawnAfter: redrawnAfter ?? 0, givenMatches: [] };
  const unplayed = open({ snapshot: { ...snapshotOfFile({ players }), frame }, row });
  const matches = withResults(reader, unplayed, listed);
  reader.finish();
  const spelling = new Map(names.map((name) => [nameKey(name), name]));
  const respelt = entrants.map((entrant) => ({
    ...entrant,
    name: spelling.get(entrant.playerId) ?? entrant.name,
  }));
  return open({ ...unplayed, row: { ...row, entrants: respelt, matches } }, unplayed);
}

/** A lucky loser's latest line comes after their others. */
function readEntrants(reader: InputReader, file: Fields): EntrantRow[] {
  const slots = reader.list('slots', file.slots, LIMITS.players);
  const bySlot = (key: string): Map<number, Fields> =>
    new Map(
      readRecords(reader, key, file[key]).map((entry, index) => {
        const slot = typeof entry.line === 'number' ? entry.line - 1 : -1;
        if (isAbsent(entry.name) || slots[slot] !== entry.name) {
          reader.fault(
            `${key}[${index}]`,
            'In "slots", this name is not on this line. Correct one of the two.',
          );
        }
        return [slot, entry];
      }),
    );
  const [withdrawals, luckyLosers] = [bySlot('withdrawals'), bySlot('luckyLosers')];
  const mayRepeat = new Set([...luckyLosers.values()].map(({ name }) => name));

  const seen = new Set<string>();
  const entrantAt = (path: string, given: unknown, slot: number | null): Omit<EntrantRow, 'id' | 'rank'> => {
    const name = reader.name(path, given) ?? path;
    if (seen.has(nameKey(name)) && !mayRepeat.has(name)) {
      reader.fault(path, `${quote(name)} is in the draw twice. Keep one.`);
    }
    seen.add(nameKey(name));
    const entrant = { playerId: nameKey(name), name, slot, ...NOT_WITHDRAWN };
    const withdrawal = withdrawals.get(slot ?? NaN);
    if (!withdrawal) return entrant;
    const fromRound = reader.number('withdrawals', withdrawal.fromRound, 'a round as "fromRound"', (round) =>
      isBetween(round, 1, Infinity),
    );
    return { ...entrant, withdrawnFrom: fromRound ?? 1, isDisqualified: withdrawal.isDisqualified === true };
  };

  const onLines = slots.flatMap((name, slot) => {
    if (!isAbsent(name)) return entrantAt(`slots[${slot}]`, name, slot);
    if (slot % 2 === 1 && isAbsent(slots[slot - 1])) {
      reader.fault(`slots[${slot}]`, 'A bye meets a bye. Move one of them.');
    }
    return [];
  });
  const offLines = reader
    .list('offTheLines', file.offTheLines, LIMITS.entrants - slots.length)
    .flatMap((name, index) =>
      // One who was removed may have a namesake.
      typeof name === 'string' && seen.has(nameKey(name))
        ? []
        : entrantAt(`offTheLines[${index}]`, name, null),
    );
  return [...onLines, ...offLines]
    .sort((a, b) => Number(luckyLosers.has(a.slot!)) - Number(luckyLosers.has(b.slot!)))
    .map((entrant, index) => ({ ...entrant, id: String(index), rank: index + 1 }));
}

/** The draw is played out, since only that tells on which of their lines a lucky loser has won. */
function withResults(reader: InputReader, { row, saved }: OpenDraw, listed: readonly Fields[]): MatchRow[] {
  const { draw, entrantRows } = saved;
  const states = listed.map(({ state }, index) =>
    reader.choice(`matches[${index}].state`, state, MATCH_STATES),
  );
  const played = playResults(draw, (place, entrants) => {
    const index = matchIndex(draw.slots.length, place);
    const state = states.at(index);
    if (state === 'DOUBLE_FORFEIT') return { ...place, winner: null };
    if (state !== 'PLAYED' && state !== 'FORFEIT') return undefined;
    const winner = entrants.find((rank) => entrantRows[rank].name === listed[index].winner);
    return winner === undefined ? undefined : { ...place, winner, forfeit: state === 'FORFEIT' };
  });

  return row.matches.map((match, index) => {
    const state = states.at(index);
    if (state !== 'PLAYED' && state !== 'FORFEIT' && state !== 'DOUBLE_FORFEIT') return match;
    const real = played.at(index);
    if (!real || !hasResult(real)) {
      const message = 'The slots and the earlier results do not lead to this result. Correct it, or them.';
      return reader.fault(`matches[${index}]`, message) ?? match;
    }
    const winnerRank = typeof real.winner === 'number' ? entrantRows[real.winner].rank : null;
    const score = readText(reader, `matches[${index}].score`, listed[index].score);
    return { ...match, result: state, winnerRank, score };
  });
}

function readSchedule(reader: InputReader, place: MatchPlace, index: number, given: Fields = {}): MatchRow {
  return {
    ...place,
    id: String(index),
    version: 0,
    result: null,
    winnerRank: null,
    score: null,
    startsAt: readMoment(reader, `matches[${index}].startsAt`, given.startsAt),
    venue: readText(reader, `matches[${index}].venue`, given.venue),
    note: readText(reader, `matches[${index}].note`, given.note),
  };
}

const isBetween = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

/** A later release may have added keys, so none is unknown. */
const readRecords = (reader: InputReader, path: string, value: unknown): Fields[] =>
  reader
    .list(path, value, LIMITS.players)
    .map((entry, index) =>
      isRecord(entry) ? entry : (reader.expected(`${path}[${index}]`, 'an object', entry) ?? {}),
    );

function readText(reader: InputReader, path: string, value: unknown): string | null {
  if (isAbsent(value)) return null;
  return typeof value === 'string' ? printable(value) : (reader.expected(path, 'text', value) ?? null);
}

function readMoment(reader: InputReader, path: string, value: unknown): string | null {
  if (isAbsent(value)) return null;
  const isMoment =
    typeof value === 'string' &&
    /^\d{4}-.*(Z|[+-]\d\d:\d\d)$/.test(value) &&
    !Number.isNaN(Date.parse(value));
  if (isMoment) return new Date(value).toISOString();
  return reader.expected(path, 'a time such as "2027-03-06T14:30:00Z"', value) ?? null;
}
