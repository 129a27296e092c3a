/** The largest problem that Marquee takes, whichever way it arrives. */
export const LIMITS = {
  players: 4096,
  /** Of an amended draw, with all who have been replaced. */
  entrants: 8192,
  /** Of one draw. Its page lists them all. */
  amendments: 2000,
  rivalries: 20_000,
  apartRules: 4096,
  /** A pin for every player, and as many again. */
  placeRules: 8192,
  /** The names and lines in all of them. */
  placeItems: 500_000,
  labelsPerPlayer: 20,
  valuesPerLabel: 20,
  /** The groups into which the keep-apart rules on labels may put one player. */
  labelGroupsPerPlayer: 50,
  /** How often a preferred keep-apart group may hold both players of a rivalry, in all. */
  exemptPairs: 200_000,
  /** The missed preferences that are listed, and in the service the broken rules. Counts cover all of them. */
  listedBreaches: 20_000,
  nameLength: 200,
  /** Keeps 10^(rating / 400) far inside the range of a double. */
  rating: 50_000,
  weight: 1e15,
  fileBytes: 10 * 2 ** 20,
  unpackedFileBytes: 100 * 2 ** 20,
  defaultSolveSeconds: 30,
  /** Few mends end with a proof of the fewest moves, and players are waiting for them. */
  defaultNearStallSeconds: 2,
  solveSeconds: 3600,
} as const;
