import type { Slots } from '../bracket';
import type { Constraints } from '../constraints';
import type { PlayOut } from '../play-out';
import type { Arc } from '../predictions';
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
  readonly name: 'BYES' | 'SEEDS' | 'TIERS' | 'PLACES' | 'APART' | 'CHAMPION';
  /** What an algorithm that does not cover it "takes no": "seeds". */
  readonly noun: string;
  /** A bracket keeps the rule exactly when it keeps these. */
  readonly constraints: Partial<Constraints>;
  /** As a clause: "the top 4 seeds may not meet before the semi-finals". */
  inWords(): string;
  /** A sentence for each way in which the draw breaks it. */
  violations(draw: Draw): string[];
  /** What to do about it, besides relaxing it, when it is to blame for a conflict. */
  readonly remedy?: string;
  /** Where it binds each of its players singly, so that a conflict can name just those who matter. */
  readonly byPlayer?: { readonly players: readonly number[]; only(players: readonly number[]): Rule };
}

/** A rule that holds as far as possible, and so never makes a problem impossible. */
export interface Preference extends Pick<Rule, 'noun' | 'constraints'> {
  missed(draw: Omit<Draw, 'played'>): Miss[];
}

/** A missed preference, with its players by rank. */
export type Miss = Omit<MissedPreference, 'players'> & { readonly ranks: readonly number[] };

export interface MissedPreference {
  readonly rule: 'PLACES' | 'APART';
  /** The player who is off their lines, or the members of a group who can meet at one match. */
  readonly players: readonly string[];
  /** The round of that match. */
  readonly round?: number;
  /** What it adds to `misplaced`, or to the round's `clashes`. */
  readonly count: number;
  readonly message: string;
}

/** The part of a problem that is read before its rules. */
export interface RuleInput {
  readonly reader: InputReader;
  readonly roster: Roster;
  readonly rivalries: readonly Arc[];
}

/** Reads one key of a problem file, which may be absent. It notes faults with the reader. */
export type RuleReader = (value: unknown, input: RuleInput) => (Rule | Preference)[];
