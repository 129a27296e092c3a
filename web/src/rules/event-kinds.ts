/** How the sports seed their draws: the table of docs/events.md. */

export interface Seeding {
  readonly seeds: number | null;
  readonly tiers: number[];
}

export interface Kind {
  readonly name: string;
  readonly about: string;
  /** Its rules with so many seeds. */
  readonly seeding: (seeds: number) => Seeding;
  /** The share of the lines that it usually seeds. */
  readonly share: number;
}

/** Tiers that end at each rank for which `endsAt` holds, and at the last seed. */
const inTiers =
  (endsAt: (rank: number) => boolean) =>
  (seeds: number): Seeding => ({
    seeds: null,
    tiers: Array.from({ length: seeds }, (_, index) => index + 1).filter(
      (rank) => rank === seeds || endsAt(rank),
    ),
  });

const isPowerOfTwo = (rank: number): boolean => Number.isInteger(Math.log2(rank));

export const KINDS: readonly Kind[] = [
  {
    name: 'No seeds',
    about: 'Anyone may stand anywhere.',
    seeding: () => ({ seeds: null, tiers: [] }),
    share: 0,
  },
  {
    name: 'A club cup',
    about: 'Seeds are spread out, on any lines.',
    seeding: (seeds) => ({ seeds, tiers: [] }),
    share: 1 / 4,
  },
  {
    name: 'Tennis, badminton, table tennis',
    about: 'Seeds 1, 2, then 3–4, 5–8, 9–16.',
    seeding: inTiers(isPowerOfTwo),
    share: 1 / 4,
  },
  {
    name: 'A Grand Slam',
    about: 'As tennis, with 9–12, 13–16, 17–24.',
    seeding: inTiers((rank) => isPowerOfTwo(rank) || rank === 12 || rank === 24),
    share: 1 / 4,
  },
  {
    name: 'Judo, snooker',
    about: 'Each seed has a line of their own.',
    seeding: inTiers(() => true),
    share: 1 / 4,
  },
  {
    name: 'Fencing, Champions League',
    about: 'Seeded in pairs: 1–2, 3–4, 5–6.',
    seeding: inTiers((rank) => rank % 2 === 0),
    share: 1,
  },
  {
    name: 'NCAA seed lines',
    about: 'Seeded in fours: 1–4, 5–8, 9–12.',
    seeding: inTiers((rank) => rank % 4 === 0),
    share: 1,
  },
];

export const seedCount = ({ seeds, tiers }: Seeding): number => tiers.at(-1) ?? seeds ?? 0;

export function withSeedsUpTo({ seeds, tiers }: Seeding, most: number): Seeding {
  if (most < 2) return { seeds: null, tiers: [] };
  return {
    seeds: seeds && Math.min(seeds, most),
    tiers: [...new Set(tiers.map((last) => Math.min(last, most)))],
  };
}

export function isOfKind(rules: Seeding, kind: Kind): boolean {
  const { seeds, tiers } = kind.seeding(seedCount(rules));
  return (
    seeds === rules.seeds && String(tiers) === String(rules.tiers) && kind.share > 0 === seedCount(rules) > 0
  );
}
