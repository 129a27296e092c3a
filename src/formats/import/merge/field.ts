import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../../model/limits';
import { nameKey } from '../../../model/names';
import type { PlayerEntry, ProblemFile } from '../../../model/problem-file';

/** A tournament after a file has been merged into it, and a clause on what was read. */
export interface Merged {
  readonly problem: ProblemFile;
  readonly read: string;
}

/** A working copy of a tournament's players, strongest first. */
export class Field {
  readonly players: PlayerEntry[];
  private readonly byKey = new Map<string, PlayerEntry>();

  constructor({ players }: ProblemFile) {
    this.players = players.map((player) => (typeof player === 'string' ? { name: player } : { ...player }));
    for (const player of this.players) this.byKey.set(nameKey(player.name), player);
  }

  get names(): string[] {
    return this.players.map(({ name }) => name);
  }

  find(name: string): PlayerEntry | undefined {
    return this.byKey.get(nameKey(name));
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
    this.byKey.set(nameKey(name), player);
    return player;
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
