import type { LiveDraw } from './live-draw';
import { hasResult, type RealMatch } from './match';

/** Those who have lost a match that has a result, by forfeit too. */
export const beatenIn = (matches: readonly RealMatch[]): Set<number> =>
  new Set(
    matches
      .filter(hasResult)
      .flatMap(({ entrants, winner }) => entrants.filter((seat) => seat !== winner) as number[]),
  );

/** Those who can still win the title, or have. */
export function stillIn({ slots, matches, withdrawals }: LiveDraw): Set<number> {
  const beaten = beatenIn(matches);
  return new Set(
    slots.filter((rank): rank is number => rank !== null && !beaten.has(rank) && !withdrawals.has(rank)),
  );
}

/** A lucky loser who is not beaten on their earlier line, and so would be in the draw twice over. */
export function enteredTwice({ standIns }: LiveDraw, matches: readonly RealMatch[]): number | undefined {
  if (standIns.size === 0) return undefined;
  const beaten = beatenIn(matches);
  return [...standIns].find(([standIn]) => !beaten.has(standIn))?.[1];
}

/** How many rounds are over, with every match decided. */
export function finishedRounds({ problem, matches }: LiveDraw): number {
  const open = matches.find(({ winner, isThirdPlace }) => winner === undefined && !isThirdPlace);
  return open ? open.round - 1 : problem.rounds;
}

/** For each slot, whether a result rests on it: a change there would alter who played that match. */
export function playedSlots({ slots, matches }: LiveDraw): Uint8Array {
  const isPlayed = new Uint8Array(slots.length);
  for (const { round, position, isThirdPlace } of matches.filter(hasResult)) {
    if (isThirdPlace) isPlayed.fill(1);
    else isPlayed.fill(1, position << round, (position + 1) << round);
  }
  return isPlayed;
}
