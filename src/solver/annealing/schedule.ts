import type { Goal } from '../../model/problem-file';
import type { Problem } from '../../model/problem';
import { PAIRS_PER_STEP } from './chance-objective';

/** One fall from a high temperature to a low one. Progress runs from 0 to 1. */
export interface Cooling {
  readonly steps: number;
  /** How often the bracket is scored exactly on the way. */
  readonly stages: number;
  readonly temperatureAt: (progress: number) => number;
  /** Used instead while a rule is broken, in units of the penalty for that. */
  readonly repairTemperatureAt: (progress: number) => number;
  readonly horizonAt: (progress: number) => number;
}

/** `hot` melts a bracket, and `warm` loosens it but keeps its shape. */
interface Temperatures {
  readonly hot: number;
  readonly warm: number;
  readonly cold: number;
}

const REPAIR: Temperatures = { hot: 0.25, warm: 0.12, cold: 0.06 };
/** In units of the walk's scale. */
const TEMPERATURES: Record<Goal, Temperatures> = {
  ALL: REPAIR,
  MAX_WEIGHT: { hot: 0.2, warm: 0.1, cold: 0.03 },
  MAX_EXPECTED_WEIGHT: { hot: 0.2, warm: 0.08, cold: 0.005 },
  MAX_CHANCE_OF_ALL: { hot: 0.2, warm: 0.01, cold: 0.0002 },
};
const FIRST_STEPS_PER_SLOT = 25;
const GROWTH = 1.4;
/** The last part of a cooling, in which it only goes uphill. */
const QUENCH = 0.05;
const MOST_STAGES = 32;
/** A horizon is worth its cost if a cooling could try this many swaps at it for each player who matters. */
const SWAPS_PER_PLAYER = 1000;

/** Hot and warm coolings by turns, each longer than the last, so that any time limit is used well. */
export function* coolings(problem: Problem): Generator<Cooling, never> {
  const temperatures = TEMPERATURES[problem.goal];
  const stepsToScore = problem.size ** 2 / (4 * PAIRS_PER_STEP) + problem.size;
  for (let turn = 0, length = FIRST_STEPS_PER_SLOT * problem.size; ; turn++, length *= GROWTH) {
    const steps = length;
    const isHot = turn % 2 === 0;
    const highest = highestHorizon(problem, steps);
    const lowest = Math.min(highest, 2);
    yield {
      steps,
      stages: Math.min(MOST_STAGES, Math.ceil(steps / (8 * stepsToScore))),
      temperatureAt: (progress) => fall(temperatures, isHot, progress),
      repairTemperatureAt: (progress) => fall(REPAIR, isHot, progress),
      horizonAt: (progress) => Math.min(highest, Math.floor(lowest + progress * (highest + 1 - lowest))),
    };
  }
}

function fall({ hot, warm, cold }: Temperatures, isHot: boolean, progress: number): number {
  const start = isHot ? hot : warm;
  return progress < 1 - QUENCH ? start * (cold / start) ** progress : 0;
}

function highestHorizon({ size, rounds, rivalries }: Problem, steps: number): number {
  const swaps = SWAPS_PER_PLAYER * Math.min(size, 4 * rivalries.length);
  let horizon = rounds - 1;
  while (horizon > 2 && (swaps * 4 ** horizon) / PAIRS_PER_STEP > steps) horizon--;
  return horizon;
}
