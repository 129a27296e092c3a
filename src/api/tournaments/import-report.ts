import { Field, Int, ObjectType } from 'type-graphql';
import type { ColumnRole, FileKind } from '../../formats/import/import-options';
import type { JsonText } from '../json-text';
import { JsonScalar } from '../scalars';
import { ColumnRoleEnum, FileKindEnum } from './import-enums';
import { Tournament } from './tournament';

@ObjectType({ description: 'A column of an imported file, and what it was taken for.' })
class ColumnUse {
  @Field(() => String, { description: 'As a spreadsheet names it: A, B, and so on.' })
  letter!: string;

  @Field(() => String, { description: 'Its heading; empty if it has none.' })
  heading!: string;

  @Field(() => ColumnRoleEnum, { description: 'What it was read as.' })
  role!: ColumnRole;

  @Field(() => [String], { description: 'Its first three different cells, cut short if they are long.' })
  samples!: readonly string[];
}

@ObjectType({ description: 'A row of an imported file that was not used.' })
class SkippedRow {
  @Field(() => Int, { description: 'Its number from 1, as an editor or a spreadsheet counts.' })
  row!: number;

  @Field(() => String, { description: 'Why it was not used.' })
  reason!: string;
}

@ObjectType({ description: "A name in an imported file that is no player's." })
class UnmatchedName {
  @Field(() => String, { description: 'As the file has it.' })
  name!: string;

  @Field(() => String, { description: "The player's name that is most like it." })
  nearest!: string;

  @Field(() => Boolean, { description: 'Whether the two are alike enough for one to be a misspelling.' })
  isAlike!: boolean;
}

@ObjectType({ description: 'Something that an import changed in a player who was there already.' })
class PlayerChange {
  @Field(() => String, { description: "The player's name." })
  name!: string;

  @Field(() => String, { description: '"rating", "rank", or the name of a label.' })
  detail!: string;

  @Field(() => String, { nullable: true, description: 'What it was, if anything.' })
  before?: string;

  @Field(() => String, {
    nullable: true,
    description: 'What it is now. A player who was removed has no rank.',
  })
  after?: string;
}

@ObjectType({ description: 'How a file was read, and what it changed.' })
export class ImportReport {
  @Field(() => Tournament, { description: 'The tournament as it is now. A dry run leaves it as it was.' })
  tournament!: Tournament;

  @Field(() => JsonScalar, {
    description: 'The tournament with the file taken in, as a problem file: the preview of a dry run.',
  })
  problem!: JsonText;

  @Field(() => FileKindEnum, { description: 'What the file was taken for.' })
  kind!: FileKind;

  @Field(() => String, {
    description: 'What was read and what it does to the tournament, in a sentence or two.',
  })
  summary!: string;

  @Field(() => [String], { description: 'Everything that you should check, in sentences.' })
  warnings!: readonly string[];

  @Field(() => String, { nullable: true, description: 'The encoding of a text file.' })
  encoding?: string;

  @Field(() => String, { nullable: true, description: 'What separates the columns of a text file.' })
  separator?: string;

  @Field(() => String, {
    nullable: true,
    description: 'The sheet of a workbook, or the list in JSON, that was read.',
  })
  sheet?: string;

  @Field(() => [String], { description: 'What the option `sheet` can choose from.' })
  sheets!: readonly string[];

  @Field(() => String, {
    nullable: true,
    description: 'The division, or the day of a ranking, that was read.',
  })
  division?: string;

  @Field(() => [String], { description: 'What the option `division` can choose from: 100 at most.' })
  divisions!: readonly string[];

  @Field(() => Int, { nullable: true, description: 'How many players a column of seeds gives one to.' })
  seedCount?: number;

  @Field(() => [PlayerChange], { description: 'The first 1,000 changes to players who were there already.' })
  changes!: readonly PlayerChange[];

  @Field(() => Int, { description: 'How many of those players were changed, in all.' })
  changedPlayerCount!: number;

  @Field(() => [ColumnUse], { description: 'Every column that holds anything, used or ignored.' })
  columns!: readonly ColumnUse[];

  @Field(() => [SkippedRow], {
    description: 'The first 1,000 rows that were not used. Empty rows are not listed.',
  })
  skippedRows!: readonly SkippedRow[];

  @Field(() => Int, { description: 'How many rows were not used, in all.' })
  skippedRowCount!: number;

  @Field(() => [UnmatchedName], {
    description: 'Names that match no player, likely misspellings first. A very long list is cut short.',
  })
  unmatchedNames!: readonly UnmatchedName[];
}
