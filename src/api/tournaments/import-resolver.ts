import { Ctx, Field, InputType, Mutation, Resolver } from 'type-graphql';
import type { ColumnRole, DateOrder, FileKind, RepeatRule } from '../../formats/import/import-options';
import { InputError } from '../../model/input-error';
import { importIntoTournament } from '../../tournaments/editing/import-into-tournament';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { JsonText } from '../json-text';
import { EditInput } from './edit-input';
import { ColumnRoleEnum, DateOrderEnum, FileKindEnum, RepeatRuleEnum } from './import-enums';
import { ImportReport } from './import-report';
import { loadTournament } from './loaders';

@InputType({ description: 'Says what one column of a file holds.' })
class ColumnChoiceInput {
  @Field(() => String, {
    description: 'Its heading, or its position as a letter ("C") or a number from 1 ("3").',
  })
  column!: string;

  @Field(() => ColumnRoleEnum, { description: 'What it holds.' })
  role!: ColumnRole;
}

@InputType({
  description: 'A file to import. Each option settles something that is otherwise worked out from the file.',
})
class ImportFileInput extends EditInput {
  @Field(() => String, { description: "The file's name, for messages. Its content decides how it is read." })
  fileName!: string;

  @Field(() => String, { description: "The file's bytes in base64: 10 MB at most before encoding." })
  contentBase64!: string;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Reports what would happen, and changes nothing.',
  })
  dryRun?: boolean | null;

  @Field(() => FileKindEnum, { nullable: true, description: 'What the file holds.' })
  kind?: FileKind;

  @Field(() => [ColumnChoiceInput], { nullable: true, description: 'What some or all of its columns hold.' })
  columns?: ColumnChoiceInput[];

  @Field(() => String, {
    nullable: true,
    description: "A workbook's sheet or a list in JSON, by name or by number from 1.",
  })
  sheet?: string;

  @Field(() => String, {
    nullable: true,
    description: 'The encoding of a text file, such as "windows-1250".',
  })
  encoding?: string;

  @Field(() => String, {
    nullable: true,
    description: 'What separates columns: one character, "tab", "spaces" or "none".',
  })
  separator?: string;

  @Field(() => String, {
    nullable: true,
    description: 'Counts only the results of this day (YYYY-MM-DD) and later.',
  })
  since?: string;

  @Field(() => DateOrderEnum, {
    nullable: true,
    description: 'How to read dates, where the file does not show it.',
  })
  dateOrder?: DateOrder;

  @Field(() => String, {
    nullable: true,
    description: 'Reads only the rows of this division, event or group.',
  })
  division?: string;

  @Field(() => RepeatRuleEnum, {
    nullable: true,
    description: 'How to count rows that repeat or mirror an earlier one.',
  })
  repeats?: RepeatRule;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Lets results and rivalries add players to those who are there.',
  })
  addPlayers?: boolean;
}

/** Node skips what is not base64 and stops at padding, which would turn a mistake into a garbled or shorter file. */
function decode(contentBase64: string): Buffer {
  if (!/[^\w+/=\s-]|=\s*[^=\s]/.test(contentBase64)) return Buffer.from(contentBase64, 'base64');
  throw InputError.at(
    'contentBase64',
    'This is not base64. Encode the bytes of the file, and put nothing before them.',
  );
}

@Resolver()
export class ImportResolver {
  @Mutation(() => ImportReport, {
    complexity: 30_000,
    description:
      'Reads entries, results, a head-to-head grid, rivalries or a problem file into a tournament. If the file is refused, the first of the error’s `faults` has `seen`, with the `columns`, `sheets` and `divisions` that a report would have, and `remedies`: each `option` that may settle it, with the `values` to choose from.',
  })
  async importFile(
    @InputArg(() => ImportFileInput, 'The file, the tournament to read it into, and how to read it.')
    input: ImportFileInput,
    @Ctx() context: Context,
  ): Promise<ImportReport> {
    const { tournamentId, expectedVersion, dryRun, fileName, contentBase64, ...options } = input;
    const { problemJson, report } = await importIntoTournament(context.db, context.caller, {
      tournamentId,
      expectedVersion,
      dryRun,
      file: { name: fileName, bytes: decode(contentBase64) },
      options,
    });
    return {
      ...report,
      problem: new JsonText(problemJson),
      tournament: await loadTournament(context, tournamentId),
    };
  }
}
