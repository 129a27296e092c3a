import type { Slots } from '../bracket';
import type { Constraints } from '../constraints';
import type { PlayOut } from '../play-out';
import type { InputReader } from '../reading/input-reader';
import type { Roster } from '../reading/roster';

/** A bracket, as a rule looks at it. */
export interface Draw {
  readonly slots: Slots;
  readonly slotOf: Int32Array;
  readonly played: PlayOut;
}

/** One thing that an organiser asks of the draw, small enough to be blamed or relaxed by itself. */
export interface Rule {
  /** What `brokenRules` calls it. */
  readonly name: 'BYES' | 'SEEDS' | 'APART' | 'CHAMPION';
  /** What an algorithm that does not cover it "takes no": "seeds". */
  readonly noun: string;
  /** A bracket keeps the rule exactly when it keeps these. */
  readonly constraints: Partial<Constraints>;
  /** As a clause: "the top 4 seeds may not meet before the semi-finals". */
  inWords(): string;
  /** A sentence for each way in which the draw breaks it. */
  violations(draw: Draw): string[];
}

/** The part of a problem that is read before its rules. */
export interface RuleInput {
  readonly reader: InputReader;
  readonly roster: Roster;
}

/** Reads one key of a problem file, which may be absent. It notes faults with the reader. */
export type RuleReader = (value: unknown, input: RuleInput) => Rule[];
