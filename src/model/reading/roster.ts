import { LIMITS } from '../limits';
import { isTooLong, listInWords, nameKey, nearestName, quote } from '../names';
import { roundsFor, type Player } from '../problem';
import { isAbsent, isRecord, type InputReader } from './input-reader';

/** A suggestion compares one name with every player, so a file full of strangers gets only the first few. */
const MOST_SUGGESTIONS = 50;

/** The bracket of an amended draw, which no longer follows from its players: some of them may be on no line. */
export interface Frame {
  readonly size: number;
  readonly byeCount: number;
}

/** The players of a problem, and the one place where names become ranks. */
export class Roster {
  readonly rounds: number;
  readonly size: number;
  readonly byeCount: number;
  private readonly rankByKey = new Map<string, number>();
  private readonly rankByName = new Map<string, number>();
  private suggestions = 0;

  /** `shownNames` are what the rules' words call the players, if they have been renamed. */
  constructor(
    private readonly reader: InputReader,
    readonly players: readonly Player[],
    private readonly shownNames?: readonly string[],
    private readonly frame?: Frame,
  ) {
    this.rounds = Math.max(1, roundsFor(frame?.size ?? players.length));
    this.size = 2 ** this.rounds;
    this.byeCount = frame?.byeCount ?? this.size - players.length;
    players.forEach(({ name }, rank) => {
      if (name === '') return;
      const key = nameKey(name);
      const first = this.rankByKey.get(key);
      if (first === undefined) {
        this.rankByKey.set(key, rank);
        this.rankByName.set(name, rank);
        return;
      }
      const twin = `players[${first}], ${quote(players[first].name)}`;
      reader.fault(
        `players[${rank}]`,
        `${quote(name)} is the same name as ${twin}. Rename or remove one of them.`,
      );
    });
  }

  has(name: string): boolean {
    return this.rankByKey.has(nameKey(name));
  }

  rank(path: string, name: unknown): number | undefined {
    if (typeof name !== 'string') return this.reader.expected(path, "a player's name", name);
    const rank =
      this.rankByName.get(name) ?? (isTooLong(name.trim()) ? undefined : this.rankByKey.get(nameKey(name)));
    if (rank !== undefined) return rank;
    const nearest =
      this.suggestions++ < MOST_SUGGESTIONS ? nearestName(name, this.rankByName.keys()) : undefined;
    const remedy = nearest === undefined ? 'Add them to the players.' : `Did you mean ${quote(nearest)}?`;
    return this.reader.fault(path, `${quote(name)} is not one of the players. ${remedy}`);
  }

  /** Two different players. */
  pair(path: string, value: unknown, wanted: string): [number, number] | undefined {
    if (!Array.isArray(value) || value.length !== 2) return this.reader.expected(path, wanted, value);
    const a = this.rank(`${path}[0]`, value[0]);
    const b = this.rank(`${path}[1]`, value[1]);
    if (a === undefined || b === undefined) return undefined;
    if (a !== b) return [a, b];
    return this.reader.fault(path, `${this.quoted(a)} cannot play themselves. Name two different players.`);
  }

  /** A list of different players. */
  several(path: string, value: unknown, least: 1 | 2): number[] {
    if (!Array.isArray(value) || value.length < least) {
      return this.reader.expected(path, least === 1 ? 'a list of names' : 'two names or more', value) ?? [];
    }
    const ranks = new Set<number>();
    this.reader.list(path, value, LIMITS.players).forEach((name, index) => {
      const rank = this.rank(`${path}[${index}]`, name);
      if (rank === undefined) return;
      if (ranks.has(rank)) {
        this.reader.fault(`${path}[${index}]`, `${this.quoted(rank)} is named twice. Remove one.`);
      }
      ranks.add(rank);
    });
    return [...ranks];
  }

  /** Notes a fault unless every player has a rating, which `what` needs. */
  requireRatings(path: string, what: string, alternative: string): void {
    const unrated = this.players.filter(({ rating }) => rating === undefined).map(({ name }) => quote(name));
    if (unrated.length === 0) return;
    const remedy = `Rate ${listInWords(unrated, 5)}, or choose ${alternative}.`;
    this.reader.fault(path, `${what} needs a rating for every player. ${remedy}`);
  }

  /** An optional round that this bracket has. Reserves in the list can make it seem to have more: those are its final. */
  round(path: string, value: unknown): number | undefined {
    if (this.frame && typeof value === 'number' && Number.isInteger(value) && value > this.rounds) {
      return this.rounds;
    }
    const wanted = `a round from 1 to ${this.rounds} (the final, with ${this.players.length} players)`;
    return this.reader.number(path, value, wanted, (n) => Number.isInteger(n) && n >= 1 && n <= this.rounds);
  }

  name(rank: number): string {
    return this.shownNames?.[rank] ?? this.players[rank].name;
  }

  /** "Ada, Bo and 7 more". */
  names(ranks: readonly number[], most = 6, joiner?: string): string {
    return listInWords(
      ranks.map((rank) => this.name(rank)),
      most,
      joiner,
    );
  }

  quoted(rank: number): string {
    return quote(this.name(rank));
  }
}

export function readRoster(reader: InputReader, value: unknown, frame?: Frame): Roster {
  const entries = reader.list('players', value, frame ? LIMITS.entrants : LIMITS.players);
  if (entries.length < 2 && (isAbsent(value) || Array.isArray(value))) {
    reader.fault(
      'players',
      `A tournament needs two players or more, and this has ${entries.length}. Add some.`,
    );
  }
  return new Roster(
    reader,
    entries.map((entry, rank) => readPlayer(reader, `players[${rank}]`, entry)),
    undefined,
    frame,
  );
}

/** A player whose name will not do keeps their place, nameless, so that the other paths stay right. */
function readPlayer(reader: InputReader, path: string, entry: unknown): Player {
  if (!isRecord(entry)) return { name: reader.name(path, entry) ?? '' };
  reader.record(path, entry, ['name', 'rating', 'labels']);
  const name = reader.name(`${path}.name`, entry.name) ?? '';
  const wanted = `a rating on the Elo scale, within ±${LIMITS.rating}`;
  const rating = reader.number(`${path}.rating`, entry.rating, wanted, (n) => Math.abs(n) <= LIMITS.rating);
  const labels = readLabels(reader, `${path}.labels`, entry.labels);
  return { name, ...(rating !== undefined && { rating }), ...(labels && { labels }) };
}

function readLabels(reader: InputReader, path: string, value: unknown): Player['labels'] {
  if (isAbsent(value)) return undefined;
  if (!isRecord(value)) return reader.expected(path, 'an object such as {"club": "North"}', value);
  reader.list(path, Object.keys(value), LIMITS.labelsPerPlayer);
  const labels = new Map<string, [string, string | string[]]>();
  for (const [label, given] of Object.entries(value)) {
    if (reader.name(path, label) === undefined) continue;
    const text = readLabelValue(reader, `${path}.${label}`, given);
    if (labels.has(nameKey(label))) reader.fault(path, `The label ${quote(label)} is given twice. Keep one.`);
    else if (text !== undefined) labels.set(nameKey(label), [label, text]);
  }
  return Object.fromEntries(labels.values());
}

function readLabelValue(reader: InputReader, path: string, value: unknown): string | string[] | undefined {
  if (!Array.isArray(value)) return reader.name(path, value);
  return reader
    .list(path, value, LIMITS.valuesPerLabel)
    .flatMap((text, index) => reader.name(`${path}[${index}]`, text) ?? []);
}
