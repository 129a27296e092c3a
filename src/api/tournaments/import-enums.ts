import type { ColumnRole, DateOrder, FileKind, RepeatRule } from '../../formats/import/import-options';
import { enumOf } from '../enum-of';

export const FileKindEnum = enumOf<FileKind>('FileKind', 'What an imported file holds.', {
  ENTRIES: 'Players: one name a line, or a table with ratings, seeds or labels.',
  RESULTS: 'Matches, from which ratings, the ranking and upsets are worked out.',
  HEAD_TO_HEAD: 'A grid of results, with a row and a column for each player.',
  RIVALRIES: 'Matches that are wanted.',
  PROBLEM: "A problem file. It replaces all the tournament's players and rules.",
});

export const ColumnRoleEnum = enumOf<ColumnRole>('ColumnRole', 'What a column of an imported file holds.', {
  NAME: "A player's whole name. Two such columns are a doubles pair.",
  FIRST_NAME: "The first part of a player's name.",
  LAST_NAME: "The last part of a player's name.",
  RATING: "A player's rating.",
  SEED: "A player's place in the ranking: 1 is the strongest.",
  POINTS: "A player's points in a table: the most is the strongest.",
  LABEL: 'A label, such as a club, named by the heading.',
  PLAYER_1: 'One side of a match or a rivalry. Two such columns are a doubles pair.',
  PLAYER_2: 'The other side.',
  MATCH: 'Both sides in one cell, such as "Ada v Bo".',
  WINNER: 'Who won.',
  LOSER: 'Who lost.',
  SCORE_1: "The first side's score.",
  SCORE_2: "The second side's score.",
  RESULT: 'The result in one cell, such as "2-1".',
  STATUS: 'Whether a match was played or an entrant takes part, such as "postponed" or "withdrawn".',
  DATE: 'The day of a match.',
  DIVISION: 'Which division, event or list a row is in, for the option `division` to choose from.',
  ROUND: 'The only round in which a rivalry counts.',
  EARLIEST_ROUND: 'The first round in which a rivalry counts.',
  LATEST_ROUND: 'The last round in which a rivalry counts.',
  WEIGHT: 'What a rivalry is worth.',
  REQUIRED: 'Whether a rivalry must be played.',
  IGNORED: 'Nothing that is used.',
});

export const DateOrderEnum = enumOf<DateOrder>('DateOrder', 'How to read a date such as 01/02/2024.', {
  DAY_FIRST: 'As 1 February.',
  MONTH_FIRST: 'As 2 January.',
});

export const RepeatRuleEnum = enumOf<RepeatRule>(
  'RepeatRule',
  'How to count rows that seem to tell of one game.',
  {
    ONCE: 'As one game.',
    EACH: 'As a game each.',
  },
);
