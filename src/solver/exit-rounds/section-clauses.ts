/**
 * A field as clauses, with every rule in them exactly. There is a variable for whether a player stands in a section,
 * whether they win it, and whether they reach a height. Each rivalry that is asked about gets one more, which is assumed.
 *
 * Sections are numbered as in a heap, over positions. Two halves of one type can change places, so the winner is
 * taken to come from the first. That leaves one way to write each bracket.
 */
import type { Slots } from '../../model/bracket';
import type { Group } from '../../model/constraints';
import type { Rivalry } from '../../model/problem';
import { membersOf } from '../bit-set';
import { ClauseSolver } from '../clauses/clause-solver';
import { FALSE, not, TRUE, type Literal } from '../clauses/literal';
import { Lines } from '../lines/lines';
import { withSeedsOnLines } from '../lines/seeds-on-lines';
import type { SearchContext } from '../search-context';
import type { Field } from './field';

/** Twice as many take eight times the literals, which did not pay within ten seconds. */
const MOST_SLOTS = 128;

/** Without groups or lines, the matchings and the counting of heights do better. */
export const suitsClauses = ({ hasSections, size }: Field): boolean => hasSections && size <= MOST_SLOTS;

/** Some of the demands, which cannot all be played. */
export interface Refutation {
  readonly blamed: readonly Rivalry[];
}

/** By player: whom they may lose to at some level, and whom they may beat. */
interface Opponents {
  readonly conquerors: readonly number[][];
  readonly victims: readonly number[][];
}

export class SectionClauses {
  private readonly solver = new ClauseSolver();
  private readonly lines: Lines;
  private readonly players: number[];
  /** By level. */
  private readonly opponents: Opponents[];
  /** By player and height. */
  private readonly reaches: Literal[][];
  /** By section and player. */
  private readonly stands: Literal[][] = [];
  private readonly wins: Literal[][] = [];
  /** By section. */
  private readonly isBye: Literal[];
  private readonly plays = new Map<string, Literal>();

  constructor(private readonly field: Field) {
    const problem = withSeedsOnLines(field.problem);
    this.lines = field.lines ?? new Lines(problem);
    this.players = [...problem.players.keys()];
    this.opponents = Array.from({ length: field.rounds }, (_, level) => this.opponentsAt(level));
    this.reaches = this.players.map(() => this.addHeights());
    this.isBye = new Array<Literal>(2 * field.size).fill(FALSE);
    this.addSection(1, field.rounds);
    for (const isInDraw of this.stands[1]) this.solver.requireAny([isInDraw]);
    if (field.champion !== undefined) this.solver.requireAny([this.wins[1][field.champion]]);
    for (const group of problem.groups) this.addGroup(group);
  }

  /** Whether some bracket plays all of these, as far as so much work tells. */
  decide(demands: readonly Rivalry[], work: number, context: SearchContext): Slots | Refutation | 'open' {
    const assumptions = demands.map((demand) => this.isPlayed(demand));
    const finding = this.solver.solve(assumptions, work, () => context.isSpent());
    if (finding === 'open') return finding;
    if (finding === 'satisfied') return this.readBracket();
    return { blamed: demands.filter((_, index) => finding.core.includes(assumptions[index])) };
  }

  private readBracket(): Slots {
    const ranks = this.stands
      .slice(this.field.size)
      .map((line) => line.findIndex((standsThere) => this.solver.holds(standsThere)));
    return this.lines.types.toSlots(ranks.map((rank) => (rank < 0 ? null : rank)));
  }

  private opponentsAt(level: number): Opponents {
    const conquerors = this.players.map((loser) =>
      membersOf(this.field.conquerorsOf(loser, level)).filter((winner) =>
        this.field.mayBeat(winner, loser, level),
      ),
    );
    const victims = this.players.map((): number[] => []);
    conquerors.forEach((winners, loser) => winners.forEach((winner) => victims[winner].push(loser)));
    return { conquerors, victims };
  }

  /** Everybody reaches height 0, and nobody the one above the title. */
  private addHeights(): Literal[] {
    const reaches = [TRUE];
    for (let height = 1; height <= this.field.rounds; height++) {
      reaches.push(this.solver.addVariable());
      this.solver.requireAny([not(reaches[height]), reaches[height - 1]]);
    }
    return [...reaches, FALSE];
  }

  private addSection(section: number, level: number): void {
    if (level === 0) return this.addLine(section);
    const { solver, players, stands, wins } = this;
    const { typeAt } = this.lines.types;
    const [first, second] = [2 * section, 2 * section + 1];
    this.addSection(first, level - 1);
    this.addSection(second, level - 1);
    stands[section] = players.map((player) => this.either(stands[first][player], stands[second][player]));
    const areAlike = typeAt[first] === typeAt[second];
    wins[section] = areAlike ? wins[first] : this.addChoice((player) => stands[section][player] !== FALSE);
    if (areAlike) solver.requireAny([not(this.isBye[first])]);
    for (const player of players) {
      const win = wins[section][player];
      const isThrough = this.reaches[player][level];
      solver.requireAny([not(win), isThrough]);
      solver.requireAny([not(stands[section][player]), not(isThrough), win]);
      if (!areAlike) solver.requireAny([not(win), wins[first][player], wins[second][player]]);
    }
    this.addMatch(first, level - 1);
    this.addMatch(second, level - 1);
  }

  private addLine(section: number): void {
    const { size, playerCount } = this.field;
    const isAllowed = (entrant: number): boolean => this.lines.allows(entrant, section - size);
    if (playerCount < size && isAllowed(playerCount)) this.isBye[section] = this.solver.addVariable();
    this.stands[section] = this.addChoice(isAllowed, this.isBye[section]);
    this.wins[section] = this.stands[section];
  }

  /** A literal for each player. Exactly one of these and `nobody` holds. */
  private addChoice(isPossible: (player: number) => boolean, nobody = FALSE): Literal[] {
    const choice = this.players.map((player) => (isPossible(player) ? this.solver.addVariable() : FALSE));
    this.solver.requireAny([...choice, nobody]);
    this.solver.allowOneAtMost([...choice, nobody]);
    return choice;
  }

  /** A literal that holds if one of the two does. Both may not. */
  private either(first: Literal, second: Literal): Literal {
    if (first === FALSE) return second;
    if (second === FALSE) return first;
    const { solver } = this;
    const either = solver.addVariable();
    solver.requireAny([not(first), not(second)]);
    solver.requireAny([not(first), either]);
    solver.requireAny([not(second), either]);
    solver.requireAny([not(either), first, second]);
    return either;
  }

  /** Whoever wins this section loses their next match to a conqueror, or wins it against a victim or a bye. */
  private addMatch(section: number, level: number): void {
    const { solver, field } = this;
    const { conquerors, victims } = this.opponents[level];
    const own = this.wins[section];
    const other = this.wins[section ^ 1];
    const next = this.wins[section >> 1];
    const hasBye = this.isBye[section ^ 1];
    for (const player of this.players) {
      if (own[player] === FALSE) continue;
      const isElsewhere = not(own[player]);
      if (level === 0 && player < field.rankedByes) solver.requireAny([isElsewhere, hasBye]);
      if (next !== own) {
        solver.requireAny(
          [isElsewhere, next[player]].concat(conquerors[player].map((winner) => next[winner])),
        );
      }
      if (next !== other) {
        const beaten = victims[player].map((loser) => other[loser]);
        solver.requireAny([isElsewhere, not(next[player]), hasBye].concat(beaten));
      }
    }
    // This follows by counting, at which clauses are poor.
    if (field.rankedByes === field.size - field.playerCount) {
      solver.requireAny([not(hasBye), ...own.slice(0, field.rankedByes)]);
    }
  }

  private addGroup({ members, untilRound }: Group): void {
    const count = this.field.size >> (untilRound - 1);
    for (let section = count; section < 2 * count; section++) {
      const present = members.map((member) => this.stands[section][member]);
      this.solver.allowOneAtMost(present);
      if (members.length >= count) this.solver.requireAny(present);
    }
  }

  private isPlayed(rivalry: Rivalry): Literal {
    const key = [rivalry.winner, rivalry.loser, rivalry.earliestRound, rivalry.latestRound].join();
    if (!this.plays.has(key)) this.plays.set(key, this.addRivalry(rivalry));
    return this.plays.get(key)!;
  }

  private addRivalry({ winner, loser, earliestRound, latestRound }: Rivalry): Literal {
    const { solver, field, stands, wins, reaches } = this;
    const isPlayed = solver.addVariable();
    const ifPlayed = (...clause: Literal[]): void => solver.requireAny([not(isPlayed), ...clause]);
    for (let level = 0; level <= field.rounds; level++) {
      const isOut = not(reaches[loser][level]);
      const counts = level >= earliestRound - 1 && level < latestRound && field.mayBeat(winner, loser, level);
      if (!counts) ifPlayed(isOut, reaches[loser][level + 1]);
      ifPlayed(isOut, reaches[winner][level + 1]);
    }
    for (let section = 2; section < 2 * field.size; section++) {
      ifPlayed(not(wins[section][loser]), wins[section >> 1][loser], wins[section ^ 1][winner]);
      // It follows that the two share every section above their match. To say so saves conflicts.
      const isStillIn = reaches[loser][this.lines.types.typeAt[section].level];
      ifPlayed(isStillIn, not(stands[section][loser]), stands[section][winner]);
      ifPlayed(isStillIn, not(stands[section][winner]), stands[section][loser]);
    }
    return isPlayed;
  }
}
