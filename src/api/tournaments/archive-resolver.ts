import { Arg, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { copyTournament, exportTournament, importTournament } from '../../tournaments/archive/archives';
import { findTournament } from '../../tournaments/find-tournaments';
import { IdArg, InputArg } from '../arguments';
import type { Context } from '../context';
import { loadTournament } from './loaders';
import { Tournament } from './tournament';

/** Each passes over a whole tournament and all its brackets. */
const ARCHIVE_COST = 30_000;

@ObjectType({ description: 'A whole tournament as a file, which every later release can import.' })
class TournamentArchive {
  @Field(() => String, { description: "The file's bytes in base64: gzipped JSON." })
  contentBase64!: string;
}

@InputType({ description: 'An archive from which to make a tournament.' })
class ImportTournamentInput {
  @Field(() => String, { description: "The file's bytes in base64, gzipped or not." })
  contentBase64!: string;

  @Field(() => String, { nullable: true, description: "The new tournament's name. Default: the archive's." })
  name?: string | null;
}

@InputType({ description: 'A tournament to copy.' })
class CopyTournamentInput {
  @Field(() => ID, { description: 'The tournament, in which any role will do.' })
  sourceId!: string;

  @Field(() => String, { nullable: true, description: "The copy's name. Default: the same." })
  name?: string | null;

  @Field(() => [ID], {
    nullable: true,
    description:
      'The brackets to take along, with their results; [] for the players and rules alone. Default: all.',
  })
  bracketIds?: string[] | null;
}

@Resolver()
export class ArchiveResolver {
  @Query(() => TournamentArchive, {
    nullable: true,
    complexity: ARCHIVE_COST,
    description:
      'A tournament with its players, rules, brackets and results, as a file for importTournament.',
  })
  async exportTournament(
    @IdArg('tournament') id: string,
    @Arg('bracketIds', () => [ID], { nullable: true, description: 'The brackets to include. Default: all.' })
    bracketIds: string[] | null | undefined,
    @Ctx() { db, pool, caller }: Context,
  ): Promise<TournamentArchive | null> {
    if (!(await findTournament(pool, caller, id))) return null;
    return { contentBase64: await exportTournament(db, caller, id, { bracketIds }) };
  }

  @Mutation(() => Tournament, {
    complexity: ARCHIVE_COST,
    description: 'Makes a new tournament from an archive, with you as its owner.',
  })
  async importTournament(
    @InputArg(() => ImportTournamentInput, 'The archive, and a name if it is to have another.')
    input: ImportTournamentInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    return loadTournament(context, await importTournament(context.db, context.caller, input));
  }

  @Mutation(() => Tournament, {
    complexity: ARCHIVE_COST,
    description: 'Makes a copy of a tournament, with you as its owner and only member.',
  })
  async copyTournament(
    @InputArg(() => CopyTournamentInput, 'The tournament, and which of its brackets to copy.')
    input: CopyTournamentInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    return loadTournament(context, await copyTournament(context.db, context.caller, input));
  }
}
