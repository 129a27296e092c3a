/** One player's side of a game in a Swiss crosstable. */
export interface SwissGame {
  /** The opponent's number in the table. */
  readonly opponent: number;
  /** Absent if the game was won or lost without play. */
  readonly points?: number;
}

const COLOUR = '[wbsn]';
const NOTATIONS: readonly [RegExp, Readonly<Record<string, number>>][] = [
  // 12w1, 12 b ½, and 12w+ for a forfeit
  [
    new RegExp(`^(?<opponent>\\d{1,4}) ?${COLOUR} ?(?<mark>[10½=+wdl-]|0[.,]5|1/2|[10][fk])$`, 'i'),
    { 1: 1, 0: 0, '½': 0.5, '=': 0.5, '0.5': 0.5, '0,5': 0.5, '1/2': 0.5 },
  ],
  // W12, +B12, = 12N, and X12 or F12 for a forfeit
  [
    new RegExp(
      `^(?<mark>[wdlxf10½=+-](?= ?${COLOUR})|[wdlxf=+-]f?) ?${COLOUR}? ?(?<opponent>\\d{1,4}) ?\\(?${COLOUR}?\\)?$`,
      'i',
    ),
    { w: 1, d: 0.5, l: 0, '+': 1, '=': 0.5, '-': 0, 1: 1, '½': 0.5, 0: 0 },
  ],
  // 12:W, 12+/b, and 12+! for a forfeit
  [
    new RegExp(`^(?<opponent>\\d{1,4}):?(?<mark>[wdl=+-]!?)(?:/?${COLOUR}\\d?)?$`, 'i'),
    { w: 1, d: 0.5, l: 0, '+': 1, '=': 0.5, '-': 0 },
  ],
];

export function readSwissGame(cell: string): SwissGame | undefined {
  for (const [notation, pointsOf] of NOTATIONS) {
    const parts = notation.exec(cell)?.groups;
    if (parts) return { opponent: Number(parts.opponent), points: pointsOf[parts.mark.toLowerCase()] };
  }
  return undefined;
}
