/**
 * The candidates that are played under given heights: at each level a heaviest matching of the few pairs that are worth
 * anything. These graphs are so sparse that, when one player comes or goes, a short walk along alternating paths
 * mends the matching. Whether the other players can be paired off is left to `Matchings`.
 */
import type { CandidateRivalries } from '../candidate-rivalries';

const NONE = -1;
/** A walk looks at about this many candidates at most, which decides how deep it goes where they are dense. */
const WIDEST_WALK = 256;
const DEEPEST_WALK = 3;

export class Picks {
  /** The worth of the picked candidates. */
  total = 0;

  /** At `level * playerCount + player`: the candidate that the player plays there, or -1. */
  private readonly table: Int32Array;
  private readonly playerCount: number;
  private readonly winner: Int32Array;
  private readonly loser: Int32Array;
  private readonly levels: Int32Array;
  /** The candidates of each player, from `starts[2 * player]` those that they win, from the next entry those they lose. */
  private readonly starts: Int32Array;
  private readonly candidateAt: Int32Array;
  private readonly otherAt: Int32Array;
  private readonly seenIn: Int32Array;
  private readonly nextOnPath: Int32Array;
  private readonly depth: number;
  private walk = 0;
  /** A level, and a candidate that was picked there or the complement of one that was dropped, since the last `commit`. */
  private readonly journal: number[] = [];
  /** A player and a level, for each player who may find a match there. */
  private readonly waiting: number[] = [];

  constructor(
    candidates: CandidateRivalries,
    private readonly worth: Float64Array,
    readonly height: Int8Array,
  ) {
    const { playerCount, rounds } = candidates.field;
    this.playerCount = playerCount;
    this.table = new Int32Array((rounds + 1) * playerCount).fill(NONE);
    this.winner = Int32Array.from(candidates.all, ({ winner }) => winner);
    this.loser = Int32Array.from(candidates.all, ({ loser }) => loser);
    this.levels = Int32Array.from(candidates.all, ({ levels }) => levels);
    const lists = candidates.wonBy.flatMap((won, player) => [won, candidates.lostBy[player]]);
    this.starts = new Int32Array(lists.length + 1);
    lists.forEach((list, index) => (this.starts[index + 1] = this.starts[index] + list.length));
    this.candidateAt = Int32Array.from(lists.flat());
    this.otherAt = Int32Array.from(
      lists.flatMap((list, index) =>
        list.map((candidate) => (index % 2 ? this.winner : this.loser)[candidate]),
      ),
    );
    this.seenIn = new Int32Array(playerCount);
    this.nextOnPath = new Int32Array(playerCount);
    const fanOut = Math.max(2, candidates.all.length / playerCount);
    this.depth = Math.max(
      1,
      Math.min(DEEPEST_WALK, Math.floor(Math.log(WIDEST_WALK) / Math.log(fanOut)) - 1),
    );
  }

  /** The candidate that the player loses, or -1. */
  lossOf(player: number): number {
    return this.table[this.height[player] * this.playerCount + player];
  }

  /** The candidate that the player plays at this level, or -1. */
  pickOf(player: number, level: number): number {
    return this.table[level * this.playerCount + player];
  }

  get changeCount(): number {
    return this.journal.length / 2;
  }

  /** One of the candidates that have been picked or dropped since the last `commit`. */
  changed(change: number): number {
    const entry = this.journal[2 * change + 1];
    return entry < 0 ? ~entry : entry;
  }

  /** Changes a height, and drops the picks that no longer fit. */
  setHeight(player: number, height: number): void {
    const old = this.height[player];
    for (let level = Math.min(old, height); level <= Math.max(old, height); level++) {
      const candidate = this.table[level * this.playerCount + player];
      if (candidate !== NONE) {
        this.drop(candidate, level);
        this.waiting.push(this.winner[candidate] + this.loser[candidate] - player, level);
      }
      if (level <= height) this.waiting.push(player, level);
    }
    this.height[player] = height;
  }

  /** Finds the best new match for each player who has lost one, or has come to a level. */
  mend(): void {
    const { waiting } = this;
    while (waiting.length > 0) {
      const level = waiting.pop()!;
      this.improve(waiting.pop()!, level);
    }
  }

  private improve(start: number, level: number): void {
    const base = level * this.playerCount;
    if (this.height[start] < level || this.table[base + start] !== NONE) return;
    this.walk = (this.walk + 1) | 0;
    this.bestPath(start, level, this.depth);
    for (let player = start; player !== NONE && this.nextOnPath[player] !== NONE;) {
      const candidate = this.nextOnPath[player];
      const other = this.winner[candidate] + this.loser[candidate] - player;
      const held = this.table[base + other];
      if (held !== NONE) this.drop(held, level);
      this.pick(candidate, level);
      player = held === NONE ? NONE : this.winner[held] + this.loser[held] - other;
    }
  }

  pick(candidate: number, level: number): void {
    this.write(candidate, level, candidate);
    this.journal.push(level, candidate);
  }

  drop(candidate: number, level: number): void {
    this.write(candidate, level, NONE);
    this.journal.push(level, ~candidate);
  }

  commit(): void {
    while (this.journal.length > 0) this.journal.pop();
  }

  /** Takes back the picks since the last `commit`. The caller puts the heights back. */
  undo(): void {
    const { journal } = this;
    while (journal.length > 0) {
      const entry = journal.pop()!;
      if (entry >= 0) this.write(entry, journal.pop()!, NONE);
      else this.write(~entry, journal.pop()!, ~entry);
    }
  }

  /** The most that an alternating path from this player gains. `nextOnPath` records the path. */
  private bestPath(player: number, level: number, depth: number): number {
    const { height, worth, candidateAt, otherAt, seenIn } = this;
    const isLoser = height[player] === level;
    const list = 2 * player + (isLoser ? 1 : 0);
    let best = 0;
    let choice = NONE;
    const end = this.starts[list + 1];
    for (let at = this.starts[list]; at < end; at++) {
      const other = otherAt[at];
      if (isLoser ? height[other] <= level : height[other] !== level) continue;
      const candidate = candidateAt[at];
      if (!(this.levels[candidate] & (1 << level)) || seenIn[other] === this.walk) continue;
      const held = this.table[level * this.playerCount + other];
      let gain = worth[candidate];
      if (held !== NONE) {
        const displaced = isLoser ? this.loser[held] : this.winner[held];
        seenIn[other] = this.walk;
        this.nextOnPath[displaced] = NONE;
        gain -= worth[held] - (depth > 0 ? this.bestPath(displaced, level, depth - 1) : 0);
      }
      if (gain <= best) continue;
      best = gain;
      choice = candidate;
    }
    this.nextOnPath[player] = choice;
    return best;
  }

  private write(candidate: number, level: number, entry: number): void {
    this.table[level * this.playerCount + this.winner[candidate]] = entry;
    this.table[level * this.playerCount + this.loser[candidate]] = entry;
    this.total += entry === NONE ? -this.worth[candidate] : this.worth[candidate];
  }
}
