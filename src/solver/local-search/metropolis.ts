import type { Random } from '../random';

/**
 * Metropolis's rule, drawn before a move is priced: the most that the move may lose and still be made. So one that
 * loses d is made with chance exp(-d / temperature), and pricing can stop as soon as the loss is known to be more.
 */
export const toleratedLoss = (temperature: number, random: Random): number =>
  -temperature * Math.log(1 - random.next());
