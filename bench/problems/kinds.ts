/** Seeded problems. Where a kind has an answer by construction, the benchmark holds every solver to it. */
import { meetingRound, slotsByRank, standardDraw, type Slots } from '../../src/model/bracket';
import { playOut } from '../../src/model/play-out';
import { roundsFor } from '../../src/model/problem';
import type { Goal, ProblemFile, RivalryEntry } from '../../src/model/problem-file';
import { readProblem } from '../../src/model/reading/read-problem';
import { Random } from '../../src/solver/random';
import { fieldOf, nameOf, type RatedField } from './field';

type Rules = Omit<ProblemFile, keyof RatedField>;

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
    const rounds = roundsFor(field.players.length);
    const seeds = 2 ** (rounds - 2);
    const slots = hiddenBracket(field, seeds, random);
    const quarters = [0, 1, 2, 3].map((quarter) =>
      random.shuffle(slots.slice(quarter * seeds, (quarter + 1) * seeds).filter((rank) => rank !== null)),
    );
    const apart = Array.from({ length: Math.ceil(seeds / 4) }, (_, club) => ({
      players: quarters.map((quarter) => nameOf(quarter[club])),
      untilRound: rounds - 1,
    }));
    return { rivalries: someMatches(field, slots, 1 / 3, random), seeds, apart };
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
  expected: (field, random) => wishes(field, 1, 'MAX_EXPECTED_WEIGHT', random),
} satisfies Record<string, (field: RatedField, random: Random) => Rules>;

export type Kind = keyof typeof KINDS;

/** For 16 players or more. */
export function problemOf(kind: Kind, playerCount: number, seed: number): ProblemFile {
  const random = new Random(seed * 2 ** 16 + playerCount);
  const field = fieldOf(playerCount, random);
  return { ...field, ...KINDS[kind](field, random) };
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
