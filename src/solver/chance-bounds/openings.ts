/**
 * A sharper bound on MAX_EXPECTED_WEIGHT, which knows that nobody opens against both a rival and the weakest player.
 * A player's *opening* is their round 1: a bye, a rival, or somebody of a class of strength. Each opening has its own
 * chances of reaching the later rounds, and a rivalry there has a column for each round and pair of openings.
 * docs/chances.md has the rows, and why every bracket keeps them.
 */
import { totalWeight, type Problem, type Rivalry } from '../../model/problem';
import { SparseLp, type Term } from '../sparse-lp';
import type { BestCase } from './best-case';

const TUNING = {
  /** The classes of strength. They are the narrower the weaker, and fewer if the LP would be too large. */
  mostClasses: 6,
  mostColumns: 250_000,
};

interface Opening {
  /** The rival, if it is against one. */
  readonly rival?: number;
  /** Otherwise the opponent's class, if it is no bye. */
  readonly opponentClass?: number;
  /** By round: the best chance of reaching it. */
  readonly reach: readonly number[];
  /** By round: the row that its matches draw on, and the row that its wins add to. */
  readonly arrivals: readonly number[];
  readonly wins: readonly number[];
  readonly match: FirstMatch;
  /** The terms of a column: the chance of reaching round 3, as a share of the best. */
  readonly thirdRound: Term[];
}

/** A column that is 1 if a player opens so. Two rivals share theirs. */
interface FirstMatch {
  readonly gain: number;
  readonly terms: Term[];
  /** The row which says that only one other match is beside it. */
  readonly neighbour: number;
}

/** One player of a rivalry, after one of their openings. */
interface Side {
  readonly player: number;
  readonly opening: Opening;
  /** The row which says that the rivalry is played once at most, and only if the opening is. */
  readonly once: number;
  /** The row which says that from round 3 on, its chance falls with theirs of getting there. */
  readonly late: number;
  /** Their chance against the rival. */
  readonly edge: number;
}

/** Nothing, if it would be too large. */
export function openingsLp(problem: Problem, best: BestCase): SparseLp | undefined {
  const rivalsOf = problem.players.map(() => new Set<number>());
  for (const { winner, loser } of problem.rivalries) {
    rivalsOf[winner].add(loser);
    rivalsOf[loser].add(winner);
  }
  for (let classes = TUNING.mostClasses; classes > 0; classes--) {
    const pairs = problem.rivalries.reduce(
      (sum, { winner, loser }) => sum + (rivalsOf[winner].size + classes) * (rivalsOf[loser].size + classes),
      0,
    );
    if (pairs * problem.rounds <= TUNING.mostColumns) {
      return new Openings(problem, best, rivalsOf, classes).lp;
    }
  }
  return undefined;
}

class Openings {
  readonly lp: SparseLp;
  private readonly matches: FirstMatch[] = [];
  /** By player: their openings, the row which says that they have just one, and their class. */
  private readonly openings: Opening[][];
  private readonly oneOpening: number[];
  private readonly classOf: number[] = [];
  /** By player and round. */
  private readonly getsThrough: number[][];
  private readonly againstWeakest: number[][];

  constructor(
    private readonly problem: Problem,
    private readonly best: BestCase,
    private readonly rivalsOf: readonly ReadonlySet<number>[],
    classes: number,
  ) {
    const { players, rivalries, rounds } = problem;
    this.lp = new SparseLp(totalWeight(rivalries) / rivalries.length || 1);
    const byRound = (chanceOf: (player: number, round: number) => number): number[][] =>
      players.map((_, player) =>
        Array.from({ length: rounds }, (_, round) => round && chanceOf(player, round)),
      );
    this.getsThrough = byRound((player, round) => best.getsThrough(player, round));
    this.againstWeakest = byRound((player, round) => best.againstWeakest(player, round));
    this.openings = players.map(() => []);
    this.oneOpening = players.map(() => this.lp.addRow('=', 1));
    this.addByes();
    this.addClasses(classes);
    for (const rivalry of rivalries.filter((rivalry) => best.mayPlay(rivalry, 1))) {
      const { winner, loser, weight } = rivalry;
      const match = this.addMatch(weight, []);
      this.addOpening(winner, best.beats(winner, loser), { match, rival: loser });
      this.addOpening(loser, best.beats(loser, winner), { match, rival: winner });
    }
    for (const rivalry of rivalries) this.addLaterRounds(rivalry);
    for (const { gain, terms } of this.matches) this.lp.addColumn(gain, terms);
    for (const { thirdRound } of this.openings.flat()) this.lp.addColumn(0, thirdRound);
  }

  private addByes(): void {
    const { players, size } = this.problem;
    const byes = this.lp.addRow('=', size - players.length);
    for (const player of players.keys()) {
      if (this.best.mayHaveBye(player)) this.addOpening(player, 1, { match: this.addMatch(0, [[byes, 1]]) });
    }
  }

  /** As many of one class open against another as the other way round. Each meets the weakest of it, at best. */
  private addClasses(count: number): void {
    const { best, classOf, lp } = this;
    const { weakestFirst } = best;
    weakestFirst.forEach(
      (player, place) => (classOf[player] = Math.floor(count * Math.sqrt(place / weakestFirst.length))),
    );
    const balances = Array.from({ length: count }, (_, stronger) =>
      Array.from({ length: stronger }, () => lp.addRow('=', 0)),
    );
    for (let other = 0; other < count; other++) {
      const members = weakestFirst.filter((player) => classOf[player] === other);
      for (const player of weakestFirst) {
        const weakest = members.find((member) => best.mayMeet(player, member, 1));
        if (weakest === undefined) continue;
        const own = classOf[player];
        const terms: Term[] =
          own === other
            ? []
            : [[balances[Math.max(own, other)][Math.min(own, other)], Math.sign(own - other)]];
        const match = this.addMatch(0, terms);
        this.addOpening(player, best.beats(player, weakest), { match, opponentClass: other });
      }
    }
  }

  private addMatch(gain: number, terms: Term[]): FirstMatch {
    const neighbour = this.lp.addRow('<=', 0);
    const match: FirstMatch = { gain, neighbour, terms: [...terms, [neighbour, -1]] };
    this.matches.push(match);
    return match;
  }

  private addOpening(
    player: number,
    chance: number,
    opening: Pick<Opening, 'match' | 'rival' | 'opponentClass'>,
  ): void {
    const { lp, problem } = this;
    opening.match.terms.push([this.oneOpening[player], 1]);
    if (this.rivalsOf[player].size === 0 || problem.rounds === 1) return;
    const reach = [1, 1, chance];
    const arrivals = [-1, -1, lp.addRow('<=', 0)];
    const wins = [-1, arrivals[2]];
    opening.match.terms.push([wins[1], -chance]);
    for (let round = 2; round < problem.rounds; round++) {
      reach.push(reach[round] * this.getsThrough[player][round]);
      arrivals.push(lp.addRow('<=', 0));
      wins.push(round === 2 ? lp.addRow('<=', 0) : arrivals[round + 1]);
      // The matches against others than rivals.
      lp.addColumn(0, [
        [arrivals[round], reach[round]],
        [wins[round], -reach[round] * this.againstWeakest[player][round]],
      ]);
    }
    const thirdRound: Term[] = [];
    if (problem.rounds > 2) thirdRound.push([wins[2], reach[3]], [arrivals[3], -reach[3]]);
    this.openings[player].push({ ...opening, reach, arrivals, wins, thirdRound });
  }

  private addLaterRounds(rivalry: Rivalry): void {
    const { lp, best } = this;
    const { winner, loser, weight } = rivalry;
    const rounds = best.roundsFor(rivalry).filter((round) => round > 1);
    // After any other opening than against each other, the two meet in one round at most.
    const [firsts, seconds] = [winner, loser].map((player) => {
      const rival = winner + loser - player;
      const others = this.openings[player].filter((opening) => opening.rival !== rival);
      return others.map((opening) => {
        const once = lp.addRow('<=', 0);
        const late = lp.addRow('<=', 0);
        opening.match.terms.push([once, -1]);
        opening.thirdRound.push([late, -1]);
        return { player, opening, once, late, edge: best.beats(player, rival) };
      });
    });
    for (const first of firsts) {
      for (const second of seconds) {
        if (first.opening.rival !== undefined && first.opening.rival === second.opening.rival) continue;
        for (const round of rounds) {
          const chance = first.opening.reach[round] * second.opening.reach[round];
          lp.addColumn(weight * chance, [
            ...this.termsFor(first, second, round, chance),
            ...this.termsFor(second, first, round, chance),
          ]);
        }
      }
    }
  }

  private termsFor(own: Side, other: Side, round: number, chance: number): Term[] {
    const { arrivals, wins, match } = own.opening;
    const terms: Term[] = [
      [own.once, 1],
      [arrivals[round], chance],
    ];
    if (round < this.problem.rounds) terms.push([wins[round], -chance * own.edge]);
    if (round === 2) terms.push([match.neighbour, 1 / this.mostRivalriesBetween(own, other)]);
    else terms.push([own.late, 1]);
    return terms;
  }

  /** Between those who are named in one first match, and those who could be in another. */
  private mostRivalriesBetween(own: Side, { player, opening }: Side): number {
    const { rivalsOf, classOf } = this;
    const named = own.opening.rival === undefined ? [own.player] : [own.player, own.opening.rival];
    const countWith = (other: number): number => named.filter((one) => rivalsOf[one].has(other)).length;
    const couldBeOpponent = (other: number): boolean =>
      other !== player &&
      !named.includes(other) &&
      (other === opening.rival ||
        (opening.opponentClass !== undefined && classOf[other] === opening.opponentClass));
    const opponents = named.flatMap((one) => [...rivalsOf[one]]).filter(couldBeOpponent);
    return countWith(player) + Math.max(0, ...opponents.map(countWith));
  }
}
