import { createHash } from 'node:crypto';
import type { Problem } from '../../model/problem';
import type { PlayerRow } from './setup';

/**
 * A digest of all that bears on a draw: who plays, in which order and with which ratings, who beats whom, and the
 * rules. Names, labels that no rule uses and the order of the rules are left out. Digests are stored, so a change
 * to what goes in would make every saved bracket stale.
 */
export function fingerprint(players: readonly PlayerRow[], problem: Problem): string {
  const unordered = (items: unknown[][]): string[] => items.map((item) => item.join()).sort();
  const essence = [
    players.map(({ id, rating }) => [id, rating]),
    Int32Array.from(problem.predictions.upsets, ({ winner, loser }) => winner * problem.size + loser)
      .sort()
      .join(),
    unordered(
      problem.rivalries.map((r) => [r.winner, r.loser, r.earliestRound, r.latestRound, r.weight, r.required]),
    ),
    unordered(
      problem.groups.map(({ untilRound, members }) => [untilRound, members.toSorted((a, b) => a - b)]),
    ),
    [problem.goal, problem.champion ?? null, problem.byes],
  ];
  return createHash('sha256').update(JSON.stringify(essence)).digest('base64url');
}
