import { LIMITS } from '../../src/model/limits';
import type { Goal, ProblemFile, RivalryEntry } from '../../src/model/problem-file';
import { Random } from '../../src/solver/random';
import { MOST_ROWS } from '../../src/tournaments/setup/check-setup';

const nameOf = (rank: number): string => `Player ${rank + 1}`;
const rivalry = (a: number, b: number): RivalryEntry => ({ players: [nameOf(a), nameOf(b)] });

function field(size: number): ProblemFile['players'] {
  return Array.from({ length: size }, (_, rank) => ({
    name: nameOf(rank),
    rating: 2200 - (600 * rank) / size,
  }));
}

/** Asks for every other match of a random bracket, so there is a bracket that plays them all. */
export function playable(size: number): ProblemFile {
  const left = new Random(1).shuffle(Array.from({ length: size }, (_, rank) => rank));
  const matches = [];
  while (left.length > 1) {
    const [a, b] = left.splice(0, 2);
    matches.push(rivalry(a, b));
    left.push(Math.min(a, b));
  }
  return { players: field(size), rivalries: matches.filter((_, index) => index % 2 === 0) };
}

/** Asks for about three matches a player, far more than fit. */
export function crowded(size: number, goal: Goal): ProblemFile {
  const random = new Random(1);
  const rivalries = [];
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++) {
      if (random.next() < 6 / size) rivalries.push({ ...rivalry(a, b), weight: 1 + random.below(9) });
    }
  }
  return { players: field(size), rivalries, goal };
}

/** As many players, upsets and rivalries as a tournament holds. */
export function largest(): ProblemFile {
  const upsets: [string, string][] = [];
  for (let gap = 1; upsets.length < MOST_ROWS.upsets; gap++) {
    for (let rank = gap; rank < LIMITS.players; rank++) upsets.push([nameOf(rank), nameOf(rank - gap)]);
  }
  upsets.length = MOST_ROWS.upsets;
  const rivalries = upsets.slice(0, LIMITS.rivalries).map((players) => ({ players }));
  return { players: field(LIMITS.players), upsets, rivalries, goal: 'MAX_WEIGHT' };
}

/** The largest field, with each player in as many preferred groups as rules on labels may put them. */
export function overRuled(): ProblemFile {
  const players = Array.from({ length: LIMITS.players }, (_, rank) => ({
    name: nameOf(rank),
    labels: { team: `Team ${rank >> 2}` },
  }));
  const apart = Array.from({ length: LIMITS.labelGroupsPerPlayer }, () => ({
    label: 'team',
    required: false,
  }));
  return { players, apart };
}
