import type { ProblemFile } from '../problem-file';
import { readApart } from './apart';
import { readByes } from './byes';
import { readChampion } from './champion';
import { readPlaces } from './places';
import type { RuleReader } from './rule';
import { readSeeds } from './seeds';
import { readTiers } from './tiers';

export type RuleKey = Exclude<keyof ProblemFile, 'players' | 'predictions' | 'upsets' | 'rivalries' | 'goal'>;

/** Every kind of rule, by its key in a problem file. Broken rules are listed in this order. */
export const RULES: Readonly<Record<RuleKey, RuleReader>> = {
  byes: readByes,
  seeds: readSeeds,
  tiers: readTiers,
  places: readPlaces,
  apart: readApart,
  champion: readChampion,
};

export const RULE_KEYS = Object.keys(RULES) as RuleKey[];

/** The rules of a problem file, checked or not. */
export type RuleValues = Readonly<Partial<Record<RuleKey, unknown>>>;
