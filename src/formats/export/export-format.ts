import type { LiveDraw } from '../../model/live/live-draw';

export const EXPORT_FORMATS = ['SVG', 'CSV', 'TEXT', 'JSON', 'SEED_LIST', 'BRACKETS_MANAGER'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** When and where a match is played. Moments are in UTC, as `2026-05-30T14:00:00.000Z`. */
export interface Schedule {
  readonly startsAt: string | null;
  readonly venue: string | null;
  readonly note: string | null;
}

/** An amendment, as the public sees it. */
export interface ListedAmendment {
  readonly kind: string;
  readonly summary: string;
  readonly createdAt: string;
}

export type Origin = 'ARRANGED' | 'BY_HAND' | 'LOT' | 'LOT_ELSEWHERE';

/** What every format is written from. */
export interface TitledDraw {
  readonly title: string;
  readonly draw: LiveDraw;
  /** Default: arranged. */
  readonly origin?: Origin;
  /** In the order of the draw's matches. */
  readonly schedules?: readonly Schedule[];
  /** Oldest first. */
  readonly amendments?: readonly ListedAmendment[];
}

export interface FileType {
  readonly mediaType: string;
  /** What follows the title in a file's name. No two formats share one. */
  readonly extension: string;
}

export const FILE_TYPES: Readonly<Record<ExportFormat, FileType>> = {
  SVG: { mediaType: 'image/svg+xml', extension: 'svg' },
  CSV: { mediaType: 'text/csv', extension: 'csv' },
  TEXT: { mediaType: 'text/plain', extension: 'txt' },
  JSON: { mediaType: 'application/json', extension: 'draw.json' },
  SEED_LIST: { mediaType: 'text/plain', extension: 'seeds.txt' },
  BRACKETS_MANAGER: { mediaType: 'application/json', extension: 'brackets-manager.json' },
};
