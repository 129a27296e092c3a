import { meetingRound } from '../../model/bracket';
import { countsIn } from '../../model/play-out';
import type { Problem, Rivalry } from '../../model/problem';
import type { BracketTree } from '../local-search/bracket-tree';
import { rivalriesByPlayer, type AdjacencyLists } from '../local-search/adjacency-lists';
import { SectionTotals } from './section-totals';

/**
 * Who must win which match for every rivalry to be played: each rival, all rounds before their last rivalry.
 * That cannot happen where both sides of a match must win it, or a rivalry falls outside its rounds. These are the
 * zero factors, and counting them gives the search a slope to climb while the chance is still 0.
 */
export class RequiredWins {
  /** By section: the player in it who must go furthest, and how many rounds they must win. */
  readonly player: SectionTotals;
  readonly mustWin: SectionTotals;
  readonly zeroFactors: SectionTotals;
  /** By level: the sections whose match the last change may have altered. */
  readonly changed: number[][];
  /** How many rivalries and sections it has looked at. */
  looks = 0;

  private readonly rivalries: readonly Rivalry[];
  private readonly byPlayer: AdjacencyLists;
  private readonly isChanged: Uint8Array;

  constructor(
    problem: Problem,
    private readonly tree: BracketTree,
  ) {
    this.rivalries = problem.rivalries;
    this.byPlayer = rivalriesByPlayer(problem);
    this.player = new SectionTotals(tree.size);
    this.mustWin = new SectionTotals(tree.size);
    this.zeroFactors = new SectionTotals(tree.size);
    this.changed = Array.from({ length: tree.rounds + 1 }, () => []);
    this.isChanged = new Uint8Array(tree.size);
  }

  reload(): void {
    for (const sections of this.changed) sections.length = 0;
    for (let entrant = 0; entrant < this.tree.size; entrant++) {
      this.player.put(this.tree.sectionOf(entrant, 0), entrant);
      this.review(entrant);
      this.markChanged(this.tree.sectionOf(entrant, 1));
    }
    this.passUp();
  }

  /** Follows a swap that the tree has made. */
  follow(a: number, b: number): void {
    for (const sections of this.changed) sections.length = 0;
    this.player.swap(a, b);
    this.mustWin.swap(a, b);
    this.zeroFactors.swap(a, b);
    this.reviewRivalriesOf(a);
    this.reviewRivalriesOf(b);
    this.passUp();
  }

  /** The half of a section that holds the player who must go furthest. */
  leadingHalf(section: number): number {
    const mustWin = this.mustWin.cells;
    return mustWin[2 * section] >= mustWin[2 * section + 1] ? 2 * section : 2 * section + 1;
  }

  /** Whether a zero factor lies on the way of either rival to their match. */
  hasZeroFactor({ winner, loser }: Rivalry): boolean {
    const zeroFactors = this.zeroFactors.cells;
    for (
      let a = this.tree.sectionOf(winner, 0), b = this.tree.sectionOf(loser, 0);
      a !== b;
      a >>= 1, b >>= 1
    ) {
      if (zeroFactors[a] + zeroFactors[b] > 0) return true;
    }
    return false;
  }

  private reviewRivalriesOf(section: number): void {
    const { start, items } = this.byPlayer;
    const first = this.tree.startOf(section);
    for (let position = first + (1 << this.tree.levelOf(section)) - 1; position >= first; position--) {
      const entrant = this.tree.entrantAt[position];
      this.review(entrant);
      for (let at = start[entrant]; at < start[entrant + 1]; at++) {
        const { winner, loser } = this.rivalries[items[at]];
        this.review(winner + loser - entrant);
      }
    }
    this.markChanged(section >> 1);
  }

  /** A rivalry outside its rounds counts as a zero factor in the position of its predicted loser. */
  private review(entrant: number): void {
    const { start, items } = this.byPlayer;
    const { positionOf } = this.tree;
    let mustWin = 0;
    let zeroFactors = 0;
    for (let at = start[entrant]; at < start[entrant + 1]; at++) {
      const rivalry = this.rivalries[items[at]];
      const round = meetingRound(positionOf[rivalry.winner], positionOf[rivalry.loser]);
      mustWin = Math.max(mustWin, round - 1);
      if (rivalry.loser === entrant && !countsIn(rivalry, round)) zeroFactors++;
    }
    this.looks += 1 + start[entrant + 1] - start[entrant];
    const position = this.tree.sectionOf(entrant, 0);
    this.zeroFactors.put(position, zeroFactors);
    if (this.mustWin.put(position, mustWin)) this.markChanged(position >> 1);
  }

  private markChanged(section: number): void {
    for (; section > 0 && !this.isChanged[section]; section >>= 1) {
      this.isChanged[section] = 1;
      this.changed[this.tree.levelOf(section)].push(section);
    }
  }

  private passUp(): void {
    const { player, mustWin } = this;
    for (let round = 1; round <= this.tree.rounds; round++) {
      for (const section of this.changed[round]) {
        const half = this.leadingHalf(section);
        player.put(section, player.cells[half]);
        mustWin.put(section, mustWin.cells[half]);
        this.zeroFactors.put(section, mustWin.cells[half ^ 1] >= round ? 1 : 0);
        this.isChanged[section] = 0;
        this.looks++;
      }
    }
  }
}
