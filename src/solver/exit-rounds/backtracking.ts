/**
 * A complete search on top of the propagation. It decides a player's height or who beats them, beginning with the
 * players who have had a part in the most failures, so a no that turns on a few players takes a few steps however large
 * the field is.
 */
import { toSlots } from '../paper/arborescence';
import type { SearchContext } from '../search-context';
import { countBits, highestBit, lowestBit } from '../bits';
import type { Decision } from './decision';
import type { Field } from './field';
import { Matchings } from './matchings';
import type { Domains } from './propagation/narrowing';
import { Propagation } from './propagation/propagation';

/** What a player is blamed for a refuted branch, beside 1 for running out of heights. */
const BLAME_FOR_BRANCH = 0.5;

/** What to decide next: who beats this player, or their height. */
interface Question {
  readonly player: number;
  readonly isConqueror: boolean;
}

export class Backtracking {
  private readonly propagation: Propagation;
  private nodesLeft = 0;
  /** How often each player has had a part in a failure. */
  private readonly failures: Float64Array;

  /** `root` is narrowed in place as parts of it are refuted. */
  constructor(
    private readonly field: Field,
    private readonly root: Domains,
  ) {
    this.propagation = new Propagation(field);
    this.failures = new Float64Array(field.playerCount);
  }

  /** Starts again from the root, wiser for the runs before, and visits this many nodes at most. */
  run(nodes: number, context: SearchContext): Decision {
    this.nodesLeft = nodes;
    return this.search(this.root, context);
  }

  private search(node: Domains, context: SearchContext): Decision {
    const { propagation, failures } = this;
    for (;;) {
      if (!propagation.narrow(node)) {
        if (propagation.culprit >= 0) failures[propagation.culprit]++;
        return 'impossible';
      }
      // Only here, so that whoever else reads the root finds it fully narrowed.
      if (this.nodesLeft-- <= 0 || context.isSpent()) return 'open';
      const question = this.choose(node);
      if (!question) return this.match(node);
      const { player, isConqueror } = question;
      if (isConqueror) return this.tryConquerors(node, player, context);

      // The title first, which settles the most, and otherwise the lowest height, which asks the least.
      const options = node.options[player];
      const height = this.mayBeChampion(options) ? highestBit(options) : lowestBit(options);
      const decision = this.descend(node, player, 1 << height, node.parent[player], context);
      if (decision !== 'impossible') return decision;
      node.options[player] ^= 1 << height;
    }
  }

  private tryConquerors(node: Domains, loser: number, context: SearchContext): Decision {
    const levels = Array.from(node.parent, (_, winner) =>
      this.propagation.opponents.levelsFor(winner, loser),
    );
    for (let winner = 0; winner < levels.length; winner++) {
      if (levels[winner] === 0) continue;
      const decision = this.descend(node, loser, levels[winner], winner, context);
      if (decision !== 'impossible') return decision;
    }
    return 'impossible';
  }

  private descend(
    node: Domains,
    player: number,
    options: number,
    parent: number,
    context: SearchContext,
  ): Decision {
    const child = { options: node.options.slice(), parent: node.parent.slice() };
    child.options[player] = options;
    child.parent[player] = parent;
    const decision = this.search(child, context);
    if (decision === 'impossible') this.failures[player] += BLAME_FOR_BRANCH;
    return decision;
  }

  /** The open question with the fewest answers for its player's failures. None, once the matchings can do the rest. */
  private choose({ options, parent }: Domains): Question | undefined {
    const { playerCount, groups } = this.field;
    const { conquerorCount } = this.propagation.opponents;
    let question: Question | undefined;
    let leastScore = Infinity;
    let isAnyHeightOpen = false;
    for (let player = 0; player < playerCount; player++) {
      const isHeightOpen = countBits(options[player]) > 1;
      const isConquerorOpen = parent[player] < 0 && !this.mayBeChampion(options[player]);
      const heights = isHeightOpen ? countBits(options[player]) : Infinity;
      const conquerors = isConquerorOpen ? conquerorCount[player] : Infinity;
      const score = Math.min(heights, conquerors) / (1 + this.failures[player]);
      isAnyHeightOpen ||= isHeightOpen;
      if (score >= leastScore) continue;
      leastScore = score;
      question = { player, isConqueror: conquerors <= heights };
    }
    return isAnyHeightOpen || groups.length > 0 ? question : undefined;
  }

  private mayBeChampion(options: number): boolean {
    return options >> this.field.rounds !== 0;
  }

  /** With every height known, and with groups every conqueror too, the matchings settle it. */
  private match({ options, parent }: Domains): Decision {
    const matchings = new Matchings(this.field, Int8Array.from(options, lowestBit), parent, options);
    for (const loser of matchings.unmatched.subarray(0, matchings.unmatchedCount)) this.failures[loser]++;
    return matchings.unmatchedCount > 0 ? 'impossible' : toSlots(matchings);
  }
}
