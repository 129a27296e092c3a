/**
 * ANNEALING swaps sections of a bracket, mostly so as to bring rivals together, and takes a turn for the worse less
 * and less often as it cools. It covers every goal and rule. It can find a bracket but never show that there is
 * none, and it knows that one is the best only when its value meets a bound. docs/annealing.md has the details.
 */
import type { Algorithm } from '../algorithm';
import { Annealer } from './annealer';

export const annealing: Algorithm = {
  name: 'ANNEALING',
  objection: () => undefined,
  run: (problem, budget) => new Annealer(problem, budget).advance(Infinity),
};
