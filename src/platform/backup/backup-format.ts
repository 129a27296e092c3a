import type { AppliedMigration } from '../migrations';

/*
 * A backup is gzipped JSON, one value a line: a header; for each table a heading and then its rows; a footer.
 * Values are in PostgreSQL's text form, which every version of the server reads back exactly. The tables themselves
 * are not in it: the header names the migrations that make them.
 */

export const FORMAT = 'marquee-backup';
export const VERSION = 1;

export interface Header {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly createdAt: string;
  readonly migrations: readonly AppliedMigration[];
}

export interface Heading {
  readonly table: string;
  readonly columns: readonly string[];
}

export type Row = (string | null)[];

export interface Footer {
  readonly rows: number;
}

export type Line = Header | Heading | Row | Footer;
