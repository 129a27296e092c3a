import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../../model/limits';
import { nameKey } from '../../../model/names';
import type { PlayerEntry, ProblemFile } from '../../../model/problem-file';
import { spellingKey } from '../cells/names';

/** A tournament after a file has been merged into it, and a clause on what was read. */
export interface Merged {
  readonly problem: ProblemFile;
  readonly read: string;
}

/** A working copy of a tournament's players, strongest first. */
export class PlayerList {
  readonly players: PlayerEntry[];
  private readonly byKey = new Map<string, PlayerEntry>();
  private readonly bySpelling = new Map<string, PlayerEntry>();

  constructor({ players }: ProblemFile) {
    this.players = players.map((player) => (typeof player === 'string' ? { name: player } : { ...player }));
    for (const player of this.players.toReversed()) this.index(player);
  }

  get names(): string[] {
    return this.players.map(({ name }) => name);
  }

  /** Two players may differ only by a kind of space, so the name as it is spelt is looked for first. */
  find(name: string): PlayerEntry | undefined {
    return this.byKey.get(nameKey(name)) ?? this.bySpelling.get(spellingKey(name));
  }

  /** The player of this name, who is added at the bottom if they are new. */
  admit(name: string): PlayerEntry {
    const known = this.find(name);
    if (known) return known;
    if (this.players.length >= LIMITS.players) {
      throw InputError.at(
        '',
        `This would make more than ${LIMITS.players} players. Import a shorter entry list first: results then rate only those on it.`,
        'LIMIT_EXCEEDED',
      );
    }
    const player = { name };
    this.players.push(player);
    this.index(player);
    return player;
  }

  private index(player: PlayerEntry): void {
    this.byKey.set(nameKey(player.name), player);
    this.bySpelling.set(spellingKey(player.name), player);
  }

  /** Puts the highest first, and those with no value last. Equals keep their order. */
  rankBy(value: (player: PlayerEntry) => number | undefined): void {
    const of = (player: PlayerEntry): number => value(player) ?? -Number.MAX_VALUE;
    this.players.sort((a, b) => of(b) - of(a));
  }

  /** As a problem file has them: a bare name where there is nothing else to say. */
  toEntries(): ProblemFile['players'] {
    return this.players.map(({ name, rating, labels }) => {
      const details = { ...(typeof rating === 'number' && { rating }), ...(labels && { labels }) };
      return Object.keys(details).length > 0 ? { name, ...details } : name;
    });
  }
}

export const pairKey = (names: readonly string[]): string => names.map(nameKey).sort().join('\n');
