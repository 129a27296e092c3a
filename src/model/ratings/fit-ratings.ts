/**
 * Bradley–Terry ratings: the strengths under which the games that were played are most likely.
 *
 * Left alone, that likelihood sends an unbeaten player to infinity and cannot compare groups that never met. So every
 * player is also given one drawn game against an average opponent, which makes it strictly concave, with one finite
 * maximum. Newton's method finds it in a few steps, where the usual fixed-point iteration takes thousands on fields
 * that are loosely connected. A step is solved by conjugate gradients, each of which is one pass over the pairs.
 */
import { conjugateGradient, dot, type LinearSystem } from './conjugate-gradient';
import type { PairRecord } from './head-to-head';

export const AVERAGE_RATING = 1500;
const ELO_PER_LOGIT = 400 / Math.LN10;
const MOST_STEPS = 100;
const MOST_HALVINGS = 40;
/** In logits: less than a thousandth of a rating point. */
const SETTLED = 1e-6;

const winChance = (lead: number): number => 1 / (1 + Math.exp(-lead));
const logWinChance = (lead: number): number => Math.min(lead, 0) - Math.log1p(Math.exp(-Math.abs(lead)));

/** Each player's rating on the Elo scale. A player with no games is average. */
export function fitRatings(playerCount: number, records: readonly PairRecord[]): Float64Array {
  let strengths: Float64Array = new Float64Array(playerCount);
  for (let step = 0; step < MOST_STEPS; step++) {
    const { slope, curvature } = derivatives(strengths, records);
    const direction = conjugateGradient(curvature, slope);
    if (direction.every((change) => Math.abs(change) < SETTLED)) break;
    const better = climb(strengths, direction, dot(slope, direction), records);
    if (!better) break;
    strengths = better;
  }
  return strengths.map((strength) => AVERAGE_RATING + strength * ELO_PER_LOGIT);
}

/** Takes as much of a Newton step as pays, or none once rounding hides the gain. */
function climb(
  strengths: Float64Array,
  direction: Float64Array,
  promise: number,
  records: readonly PairRecord[],
): Float64Array | undefined {
  const before = logLikelihood(strengths, records);
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const share = 2 ** -halvings;
    const moved = strengths.map((strength, player) => strength + share * direction[player]);
    if (logLikelihood(moved, records) > before + (share * promise) / 4) return moved;
  }
  return undefined;
}

function logLikelihood(strengths: Float64Array, records: readonly PairRecord[]): number {
  let sum = 0;
  for (const strength of strengths) sum += logWinChance(strength) - strength / 2;
  for (const { first, second, firstPoints, secondPoints } of records) {
    const lead = strengths[first] - strengths[second];
    sum += (firstPoints + secondPoints) * logWinChance(lead) - secondPoints * lead;
  }
  return sum;
}

function derivatives(
  strengths: Float64Array,
  records: readonly PairRecord[],
): { slope: Float64Array; curvature: LinearSystem } {
  const slope = strengths.map((strength) => 0.5 - winChance(strength));
  const anchors = strengths.map((strength) => winChance(strength) * winChance(-strength) + Number.EPSILON);
  const diagonal = anchors.slice();
  const variances = new Float64Array(records.length);
  records.forEach(({ first, second, firstPoints, secondPoints }, pair) => {
    const games = firstPoints + secondPoints;
    const chance = winChance(strengths[first] - strengths[second]);
    const surplus = firstPoints - games * chance;
    slope[first] += surplus;
    slope[second] -= surplus;
    variances[pair] = games * chance * (1 - chance);
    diagonal[first] += variances[pair];
    diagonal[second] += variances[pair];
  });

  const multiply = (vector: Float64Array, product: Float64Array): void => {
    for (let player = 0; player < vector.length; player++) product[player] = anchors[player] * vector[player];
    for (let pair = 0; pair < records.length; pair++) {
      const { first, second } = records[pair];
      const pull = variances[pair] * (vector[first] - vector[second]);
      product[first] += pull;
      product[second] -= pull;
    }
  };
  return { slope, curvature: { diagonal, multiply } };
}
