/** Seeded problems. Where a kind has an answer by construction, the benchmark holds every solver to it. */
import { meetingRound, slotsByRank, standardDraw, type Slots } from '../../src/model/bracket';
import { playOut } from '../../src/model/play-out';
import { roundsFor } from '../../src/model/problem';
import type { Goal, ProblemFile, RivalryEntry } from '../../src/model/problem-file';
import { readProblem } from '../../src/model/reading/read-problem';
import { Random } from '../../src/solver/random';
import { fieldOf, nameOf, type RatedField } from './field';

type Rules = Partial<ProblemFile>;

const KINDS = {
  /** Three quarters of the matches of a hidden bracket. */
  planted: (field, random) => ({
    rivalries: someMatches(field, hiddenBracket(field, 0, random), 0.75, random),
  }),

  /** Half of its matches, most of them tied to their round. */
  timed: (field, random) => ({
    rivalries: someMatches(field, hiddenBracket(field, 0, random), 0.5, random, 0.75),
  }),

  /** A third of the matches of a hidden bracket with a quarter of the slots seeded, and clubs in separate quarters. */
  seeded(field, random) {
    const seeds = seedsFor(field);
    const slots = hiddenBracket(field, seeds, random);
    const apart = clubsIn(field, slots, Math.ceil(seeds / 4), random);
    return { rivalries: someMatches(field, slots, 1 / 3, random), seeds, apart };
  },

  /** A Grand Slam at 128 players: its tiers, countries spread as far as possible, and 12 matches of a hidden bracket. */
  slam(field, random) {
    const { players } = field;
    const slots = hiddenBracket(field, seedsFor(field), random);
    // A few large countries, and many small ones.
    const countryOf = (): string => `C${Math.floor((players.length / 4) * random.next() ** 2)}`;
    return {
      players: players.map((player) => ({ ...player, labels: { country: countryOf() } })),
      tiers: tiersFor(field),
      apart: [{ label: 'country', required: false }],
      rivalries: someMatches(field, slots, 12 / 128, random),
    };
  },

  /**
   * A hidden bracket's matches from round 2 on, each in its round, with one loser of round 1 wanted in round 2 too.
   * Nobody loses twice, but round 2 is full.
   */
  impossible(field, random) {
    const matches = someMatches(field, hiddenBracket(field, 0, random), 1, random, 1);
    const later = matches.filter(({ round }) => round !== 1);
    const [first, second] = matches.filter(({ round }) => round === 1);
    return { rivalries: [...later, { players: [first.players[1], second.players[1]], round: 2 }] };
  },

  weighted: (field, random) => wishes(field, 2, 'MAX_WEIGHT', random),
  'short list': (field, random) => ({
    ...wishes(field, 1 / 4, 'MAX_WEIGHT', random),
    seeds: seedsFor(field),
  }),
  'long list': (field, random) => ({ ...wishes(field, 2, 'MAX_WEIGHT', random), seeds: seedsFor(field) }),
  tiers: (field, random) => ({ ...wishes(field, 1 / 2, 'MAX_WEIGHT', random), tiers: tiersFor(field) }),

  /** A short list, with half of the players in clubs of four that stand in separate quarters. */
  clubs(field, random) {
    const seeds = seedsFor(field);
    const apart = clubsIn(field, hiddenBracket(field, seeds, random), seeds / 2, random);
    return { ...wishes(field, 1 / 4, 'MAX_WEIGHT', random), seeds, apart };
  },

  expected: (field, random) => wishes(field, 1, 'MAX_EXPECTED_WEIGHT', random),
  'expected in tiers': (field, random) => ({
    ...wishes(field, 1, 'MAX_EXPECTED_WEIGHT', random),
    tiers: tiersFor(field),
  }),
} satisfies Record<string, (field: RatedField, random: Random) => Rules>;

export type Kind = keyof typeof KINDS;

/** For 16 players or more. */
export function problemOf(kind: Kind, playerCount: number, seed: number): ProblemFile {
  const random = new Random(seed * 2 ** 16 + playerCount);
  const field = fieldOf(playerCount, random);
  return { ...field, ...KINDS[kind](field, random) };
}

/** A quarter of the slots. */
const seedsFor = ({ players }: RatedField): number => 2 ** (roundsFor(players.length) - 2);

/** They double, but the last two doublings take two steps each: 1, 2, 4, 8, 12, 16, 24, 32. */
function tiersFor(field: RatedField): number[] {
  const seeds = seedsFor(field);
  const doubling = Array.from({ length: Math.log2(seeds) + 1 }, (_, power) => 2 ** power);
  const between = [(3 / 8) * seeds, (3 / 4) * seeds].filter((last) => last > 4);
  return [...doubling, ...between].sort((a, b) => a - b);
}

/** So many groups with one member in each quarter of a bracket, who are to stay in separate quarters. */
function clubsIn(field: RatedField, slots: Slots, count: number, random: Random): ProblemFile['apart'] {
  const width = slots.length / 4;
  const quarters = [0, 1, 2, 3].map((quarter) =>
    random.shuffle(slots.slice(quarter * width, (quarter + 1) * width).filter((rank) => rank !== null)),
  );
  return Array.from({ length: count }, (_, club) => ({
    players: quarters.map((quarter) => nameOf(quarter[club])),
    untilRound: roundsFor(field.players.length) - 1,
  }));
}

/** The standard draw, with the unseeded shuffled: those who have a bye among themselves, and likewise the rest. */
function hiddenBracket({ players }: RatedField, seeds: number, random: Random): Slots {
  const size = 2 ** roundsFor(players.length);
  const ranks = players.map((_, rank) => rank);
  const firstToPlay = Math.max(seeds, size - players.length);
  const standIn = [
    ...ranks.slice(0, seeds),
    ...random.shuffle(ranks.slice(seeds, firstToPlay)),
    ...random.shuffle(ranks.slice(firstToPlay)),
  ];
  return standardDraw(players.length, size).map((rank) => (rank === null ? null : standIn[rank]));
}

/** A share of the matches that a bracket plays, winner first. */
function someMatches(
  field: RatedField,
  slots: Slots,
  share: number,
  random: Random,
  timedShare = 0,
): RivalryEntry[] {
  const { conqueror } = playOut(readProblem(field), slots);
  const slotOf = slotsByRank(slots, field.players.length);
  const losers = random.shuffle([...conqueror.keys()].filter((rank) => conqueror[rank] >= 0));
  return losers.slice(0, Math.round(share * losers.length)).map((loser) => ({
    players: [nameOf(conqueror[loser]), nameOf(loser)],
    ...(random.next() < timedShare && { round: meetingRound(slotOf[loser], slotOf[conqueror[loser]]) }),
  }));
}

/** More weighted rivalries than can be played, with the strong more in demand. */
function wishes({ players }: RatedField, perPlayer: number, goal: Goal, random: Random): Rules {
  const byPair = new Map<number, RivalryEntry>();
  while (byPair.size < perPlayer * players.length) {
    const a = Math.floor(players.length * random.next() ** 2);
    const b = random.below(players.length);
    const pair = Math.min(a, b) * players.length + Math.max(a, b);
    if (a !== b) byPair.set(pair, { players: [nameOf(a), nameOf(b)], weight: 1 + random.below(100) });
  }
  return { rivalries: [...byPair.values()], goal };
}
