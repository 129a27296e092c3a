import type { MatchPlace } from '../../../model/live/match';

export const ROW_HEIGHT = 24;
export const MARGIN = 40;
const GUTTER = 32;
const PITCH = 2 * ROW_HEIGHT + 25;
/** What a line above each match adds to that. */
const SCHEDULE_HEIGHT = 12;
const HEADER_HEIGHT = 140;
const FOOTER_HEIGHT = 64;
/** From the middle of the final to the middle of the champion above it, and of the third-place match below. */
export const PODIUM_OFFSET = 104;
/** A larger bracket is folded, with its halves facing each other, to keep the shape of a sheet of paper. */
const MOST_ONE_SIDED_ROUNDS = 5;
const LEAST_WIDTH = 640;

/** The left edge of a match's box, and the line between its two rows. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export class Layout {
  readonly width: number;
  readonly height: number;
  readonly top = HEADER_HEIGHT;
  /** The round in each column, from the left. */
  readonly columns: readonly number[];
  readonly isFolded: boolean;
  private readonly bodyHeight: number;

  constructor(
    private readonly rounds: number,
    readonly boxWidth: number,
    hasSchedules = false,
  ) {
    this.isFolded = rounds > MOST_ONE_SIDED_ROUNDS;
    const outward = Array.from({ length: rounds }, (_, index) => index + 1);
    this.columns = this.isFolded ? [...outward, ...outward.toReversed().slice(1)] : outward;
    const pitch = PITCH + (hasSchedules ? SCHEDULE_HEIGHT : 0);
    this.bodyHeight = Math.max(this.matchesInColumn(1) * pitch, 2 * (PODIUM_OFFSET + 2 * ROW_HEIGHT));
    this.width = Math.max(LEAST_WIDTH, this.columnX(this.columns.length) - GUTTER + MARGIN);
    this.height = HEADER_HEIGHT + this.bodyHeight + FOOTER_HEIGHT;
  }

  columnX(column: number): number {
    return MARGIN + column * (this.boxWidth + GUTTER);
  }

  pointOf({ round, position }: MatchPlace): Point {
    if (round === this.rounds) {
      return { x: this.columnX(round - 1), y: this.top + this.bodyHeight / 2 + position * PODIUM_OFFSET };
    }
    const count = this.matchesInColumn(round);
    return {
      x: this.columnX(position < count ? round - 1 : this.columns.length - round),
      y: this.top + (((position % count) + 0.5) * this.bodyHeight) / count,
    };
  }

  /** The path from a match to the one that its winner goes to. */
  pathOnward({ round, position }: MatchPlace): string {
    const from = this.pointOf({ round, position });
    const to = this.pointOf({ round: round + 1, position: position >> 1 });
    const [start, end] = from.x < to.x ? [from.x + this.boxWidth, to.x] : [from.x, to.x + this.boxWidth];
    return `M${start} ${from.y}H${(start + end) / 2}V${to.y}H${end}`;
  }

  private matchesInColumn(round: number): number {
    return 2 ** (this.rounds - round) / (this.isFolded ? 2 : 1);
  }
}
