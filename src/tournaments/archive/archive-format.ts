/**
 * What an archive holds: a decision on every column of every table. Writing, reading and storing all follow from it.
 *
 * A new column is one line here, and a new table one list. A new kind of rule needs neither, since rules travel as a
 * problem file. Every later release must read what this one wrote: never rename or remove a key, let a new one be
 * absent, and raise VERSION with the first release that writes it. docs/archives.md describes the format for users.
 */
import { LIMITS } from '../../model/limits';
import type { Prisma } from '../../platform/database';
import { AmendmentKind, LotWay, ResultAction, ResultKind } from '../../platform/generated/enums';
import { completeBracket } from './complete-bracket';
import {
  brokenRules,
  choice,
  flag,
  link,
  moment,
  name,
  oneLine,
  optional,
  origin,
  playerLink,
  sentence,
  wholeNumber,
  type Column,
  type Row,
} from './columns';
import { completeLot, lotText, terms } from './lot-columns';
import { snapshot } from './snapshot-column';

export const FORMAT = 'marquee-tournament';
export const VERSION = 1;

type Table = Prisma.ModelName;
type ColumnOf<Name extends Table> = keyof Prisma.TypeMap['model'][Name]['payload']['scalars'];

/** For a column that is not carried: where its value comes from on import. */
const ANEW = 'a new id, or the default';
const PARENT = 'the row that holds the list';
const WORKED_OUT = 'the rest of the archive, which is checked';
const PROBLEM = 'the problem file';
/** For a row's id, if links lead to it. */
export const NUMBERED = 'a new id, for the number that stands for it in the archive';

type Decisions<Name extends Table> = Record<ColumnOf<Name>, Column | string>;

/** A table whose rows are a list in the archive, with their carried columns as keys. */
export interface List {
  readonly table: Table;
  readonly parentColumn: string;
  /** The columns by which the rows are sorted. Their new ids rise in the same order. */
  readonly order: readonly string[];
  /** How many rows the service itself would store. Default: any number. */
  readonly most?: number;
  readonly columns: Readonly<Record<string, Column | string>>;
  /** The lists within each row, by key. A link leads only to a list that comes before its own. */
  readonly lists?: Lists;
  /** Checks a row against its lists and its parent, and gives the columns that are worked out. Throws an InputError. */
  readonly complete?: (row: Row, lists: Readonly<Record<string, Row[]>>, parent: Row) => Row;
}

export type Lists = Readonly<Record<string, List>>;

const list = <Name extends Table>(
  definition: List & { table: Name; parentColumn: ColumnOf<Name>; columns: Decisions<Name> },
): List => definition;

const RESULT = {
  result: optional(choice(Object.values(ResultKind))),
  winnerRank: optional(wholeNumber(1)),
  score: optional(oneLine('score')),
};

const entrants = list({
  table: 'Entrant',
  parentColumn: 'bracketId',
  order: ['rank'],
  most: LIMITS.entrants,
  columns: {
    id: ANEW,
    bracketId: PARENT,
    playerId: playerLink,
    name,
    rank: wholeNumber(1),
    slot: optional(wholeNumber(0)),
    withdrawnFrom: optional(wholeNumber(1)),
    isDisqualified: flag,
  },
});

const matches = list({
  table: 'Match',
  parentColumn: 'bracketId',
  order: ['round', 'position'],
  columns: {
    id: NUMBERED,
    bracketId: PARENT,
    round: wholeNumber(1),
    position: wholeNumber(0),
    ...RESULT,
    startsAt: optional(moment),
    venue: optional(oneLine('venue')),
    note: optional(oneLine('note')),
    version: ANEW,
  },
});

const resultChanges = list({
  table: 'ResultChange',
  parentColumn: 'bracketId',
  order: ['id'],
  columns: {
    id: ANEW,
    bracketId: PARENT,
    matchId: link('Match'),
    userId: 'nowhere: an archive names no account',
    action: choice(Object.values(ResultAction)),
    ...RESULT,
    createdAt: moment,
  },
});

const amendments = list({
  table: 'Amendment',
  parentColumn: 'bracketId',
  order: ['id'],
  most: LIMITS.amendments,
  columns: {
    id: ANEW,
    bracketId: PARENT,
    userId: 'nowhere: an archive names no account',
    kind: choice(Object.values(AmendmentKind)),
    summary: sentence,
    brokenRules,
    createdAt: moment,
  },
});

/** The lot that drew the bracket, so that members can still draw it again. A lot that has no bracket is left out. */
const lots = list({
  table: 'Lot',
  parentColumn: 'bracketId',
  order: ['id'],
  most: 1,
  columns: {
    id: ANEW,
    bracketId: PARENT,
    tournamentId: PARENT,
    terms,
    missesLeast: flag,
    source: optional(oneLine('source')),
    announcedAt: optional(moment),
    text: lotText,
    drawnAt: moment,
    way: choice(Object.values(LotWay)),
    createdAt: moment,
    sha256: WORKED_OUT,
    discloses: WORKED_OUT,
    fingerprint: WORKED_OUT,
    isImported:
      'always true: a server vouches for when a lot was announced, and anybody can write an archive',
    publicId: 'a new address, at which nothing is shown',
    snapshot: 'nowhere: it serves only to draw the lot',
  },
  complete: completeLot,
});

const brackets = list({
  table: 'Bracket',
  parentColumn: 'tournamentId',
  order: ['id'],
  columns: {
    id: NUMBERED,
    tournamentId: PARENT,
    solveJobId: 'nowhere: jobs are left out',
    name: optional(name),
    createdAt: moment,
    origin,
    hasThirdPlaceMatch: flag,
    version: WORKED_OUT,
    snapshot,
    fingerprint: WORKED_OUT,
    value: WORKED_OUT,
    // A solver's bound is a claim that nothing in an archive can prove.
    bound: WORKED_OUT,
  },
  lists: { entrants, matches, resultChanges, amendments, lots },
  complete: completeBracket,
});

/** The lists at the top of an archive. */
export const LISTS: Lists = { brackets };

const decided = <Name extends Table>(table: Name, columns: Decisions<Name>): [Name, Decisions<Name>] => [
  table,
  columns,
];

/** The tables that are carried, but not as lists. */
export const OTHER_TABLES = [
  decided('Tournament', {
    id: ANEW,
    name: 'the key `name`',
    goal: PROBLEM,
    predictions: PROBLEM,
    byes: PROBLEM,
    seeds: PROBLEM,
    championId: PROBLEM,
    fingerprint: WORKED_OUT,
    version: ANEW,
    createdAt: ANEW,
    updatedAt: ANEW,
    deletedAt: ANEW,
  }),
  decided('Publication', {
    tournamentId: PARENT,
    bracketId: 'the key `publishedBracketId`',
    publicId: 'a new address, since the old one is a secret and may be in use',
    publishedAt: ANEW,
    embeddingSites: 'none, since they were given the old address',
  }),
  decided('Player', {
    id: ANEW,
    tournamentId: PARENT,
    rank: PROBLEM,
    name: PROBLEM,
    rating: PROBLEM,
    labels: PROBLEM,
  }),
  decided('Upset', { id: ANEW, tournamentId: PARENT, winnerId: PROBLEM, loserId: PROBLEM }),
  decided('Rivalry', {
    id: ANEW,
    tournamentId: PARENT,
    firstId: PROBLEM,
    secondId: PROBLEM,
    earliestRound: PROBLEM,
    latestRound: PROBLEM,
    weight: PROBLEM,
    required: PROBLEM,
  }),
  decided('ApartRule', {
    id: ANEW,
    tournamentId: PARENT,
    label: PROBLEM,
    untilRound: PROBLEM,
    best: PROBLEM,
    required: PROBLEM,
  }),
  decided('ApartMember', { ruleId: PARENT, playerId: PROBLEM }),
  decided('Rule', { id: ANEW, tournamentId: PARENT, kind: PROBLEM, playerIds: PROBLEM, terms: PROBLEM }),
];

/** People and their rights belong to one installation, and so does the record of its work. */
export const LEFT_OUT: readonly Table[] = [
  'User',
  'Token',
  'Membership',
  'Invitation',
  'RateLimit',
  'SolveJob',
];

/** The columns of a list that the archive has as keys, besides the id. */
export const carriedColumns = ({ columns }: List): [string, Column][] =>
  Object.entries(columns).filter((entry): entry is [string, Column] => typeof entry[1] !== 'string');
