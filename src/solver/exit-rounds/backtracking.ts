/**
 * A complete search on top of the propagation. It decides a player's height or who beats them, beginning with the
 * players who have been in the most trouble, so a no that turns on a few players takes a few steps however large
 * the field is.
 */
import type { Budget } from '../budget';
import { countBits, highestBit, lowestBit } from '../bits';
import type { Field } from './field';
import { Matchings } from './matchings';
import type { Prospects } from './propagation/narrowing';
import { Propagation } from './propagation/propagation';
import type { Decision } from './searches';
import { toSlots } from './slots';

export class Backtracking {
  private readonly propagation: Propagation;
  private nodesLeft = 0;
  /** How often each player has had a part in a failure. */
  private readonly trouble: Float64Array;

  /** `root` is narrowed in place as parts of it are refuted. */
  constructor(
    private readonly field: Field,
    private readonly root: Prospects,
  ) {
    this.propagation = new Propagation(field);
    this.trouble = new Float64Array(field.playerCount);
  }

  /** Starts again from the root, wiser for the runs before, and visits this many nodes at most. */
  run(nodes: number, budget: Budget): Decision {
    this.nodesLeft = nodes;
    return this.search(this.root, budget);
  }

  private search(node: Prospects, budget: Budget): Decision {
    const { propagation, trouble } = this;
    for (;;) {
      if (!propagation.narrow(node)) {
        if (propagation.culprit >= 0) trouble[propagation.culprit]++;
        return 'impossible';
      }
      // Only here, so that whoever else reads the root finds it fully narrowed.
      if (this.nodesLeft-- <= 0 || budget.isSpent()) return 'open';
      const choice = this.choose(node);
      if (!choice) return this.match(node);
      const { player, byConqueror } = choice;
      const options = node.options[player];
      if (byConqueror) return this.tryConquerors(node, player, budget);

      const height = options >> this.field.rounds ? highestBit(options) : lowestBit(options);
      const decision = this.descend(node, player, 1 << height, node.parent[player], budget);
      if (decision !== 'impossible') return decision;
      node.options[player] ^= 1 << height;
    }
  }

  private tryConquerors(node: Prospects, loser: number, budget: Budget): Decision {
    const levels = Array.from(node.parent, (_, winner) =>
      this.propagation.opponents.levelsFor(winner, loser),
    );
    for (let winner = 0; winner < levels.length; winner++) {
      const decision = levels[winner]
        ? this.descend(node, loser, levels[winner], winner, budget)
        : 'impossible';
      if (decision !== 'impossible') return decision;
    }
    return 'impossible';
  }

  private descend(
    node: Prospects,
    player: number,
    options: number,
    parent: number,
    budget: Budget,
  ): Decision {
    const child = { options: node.options.slice(), parent: node.parent.slice() };
    child.options[player] = options;
    child.parent[player] = parent;
    const decision = this.search(child, budget);
    if (decision === 'impossible') this.trouble[player] += 0.5;
    return decision;
  }

  /** The open question with the fewest answers for its player's trouble. */
  private choose({ options, parent }: Prospects): { player: number; byConqueror: boolean } | undefined {
    const { playerCount, rounds, groups } = this.field;
    let [chosen, byConqueror, least, areHeightsOpen] = [-1, false, Infinity, false];
    for (let player = 0; player < playerCount; player++) {
      const heights = countBits(options[player]);
      const isConquerorOpen = parent[player] < 0 && !(options[player] >> rounds);
      const conquerors = isConquerorOpen ? this.propagation.opponents.conquerorCount[player] : Infinity;
      const answers = Math.min(heights > 1 ? heights : Infinity, conquerors);
      areHeightsOpen ||= heights > 1;
      if (answers / (1 + this.trouble[player]) >= least) continue;
      [chosen, byConqueror, least] = [player, answers === conquerors, answers / (1 + this.trouble[player])];
    }
    return chosen < 0 || (!areHeightsOpen && groups.length === 0)
      ? undefined
      : { player: chosen, byConqueror };
  }

  /** With every height known, and with groups every conqueror too, the matchings settle it. */
  private match({ options, parent }: Prospects): Decision {
    const matchings = new Matchings(this.field, Int8Array.from(options, lowestBit), parent, options);
    for (const loser of matchings.unmatched.subarray(0, matchings.unmatchedCount)) this.trouble[loser]++;
    return matchings.unmatchedCount > 0 ? 'impossible' : toSlots(matchings);
  }
}
