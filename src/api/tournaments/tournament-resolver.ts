import { Args, ArgsType, Ctx, Field, ID, InputType, Int, Mutation, Query, Resolver } from 'type-graphql';
import type { ByeRule, Goal, PredictionBasis } from '../../model/problem-file';
import { createTournament } from '../../tournaments/create-tournament';
import { editSetup } from '../../tournaments/editing/edit-setup';
import { findTournament, listTournaments } from '../../tournaments/find-tournaments';
import { Role } from '../accounts/role';
import { IdArg, InputArg } from '../arguments';
import { PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { JsonScalar } from '../scalars';
import { EditInput } from './edit-input';
import { loadTournament } from './loaders';
import { ByeRuleEnum, GoalEnum, PredictionBasisEnum, Tournament, TournamentConnection } from './tournament';

@ArgsType()
class TournamentsArgs extends PageArgs {
  @Field(() => String, {
    nullable: true,
    description: 'Only those with this text in their name, in any case.',
  })
  nameContains?: string | null;

  @Field(() => Role, { nullable: true, description: 'Only those in which you have this role.' })
  role?: Role | null;

  @Field(() => Boolean, { nullable: true, description: 'Only those with, or without, a published draw.' })
  isPublished?: boolean | null;
}

@InputType({ description: 'A new tournament.' })
class CreateTournamentInput {
  @Field(() => String, { description: 'Its name: 200 characters at most.' })
  name!: string;

  @Field(() => JsonScalar, {
    nullable: true,
    description: 'Its players and rules, as a problem file. Default: none.',
  })
  problem?: unknown;
}

@InputType({ description: "Changes to a tournament's name and settings. What is left out stays as it is." })
class UpdateTournamentInput extends EditInput {
  @Field(() => String, { nullable: true, description: 'A new name.' })
  name?: string | null;

  @Field(() => GoalEnum, { nullable: true, description: 'What a solve maximises.' })
  goal?: Goal | null;

  @Field(() => PredictionBasisEnum, { nullable: true, description: 'What predicts the winner of a pair.' })
  predictions?: PredictionBasis | null;

  @Field(() => ByeRuleEnum, { nullable: true, description: 'Who gets the byes.' })
  byes?: ByeRule | null;

  @Field(() => Int, {
    nullable: true,
    description:
      'From 2 up to the number of players: the best 2 stand in different halves, the best 4 in different quarters, and so on up to this number. Null for no seeds.',
  })
  seeds?: number | null;

  @Field(() => [Int], {
    nullable: true,
    description:
      "The last rank of each tier of seeds, rising, such as [1, 2, 4, 8]. A tier's members stand, in any order, on its lines of the standard draw. Null or empty for none.",
  })
  tiers?: number[] | null;

  @Field(() => ID, {
    nullable: true,
    description: 'The player who must win under the predictions; null for anyone.',
  })
  championId?: string | null;
}

@Resolver()
export class TournamentResolver {
  @Query(() => Tournament, { nullable: true, description: 'A tournament of which you are a member.' })
  tournament(@IdArg('tournament') id: string, @Ctx() { pool, caller }: Context): Promise<Tournament | null> {
    return findTournament(pool, caller, id);
  }

  @Query(() => TournamentConnection, {
    description: 'The tournaments of which you are a member, newest first.',
  })
  tournaments(
    @Args(() => TournamentsArgs) args: TournamentsArgs,
    @Ctx() { db, caller }: Context,
  ): Promise<Connection<Tournament>> {
    return paginate(args, (page) => listTournaments(db, caller, args, page));
  }

  @Mutation(() => Tournament, { description: 'Creates a tournament, with you as its owner.' })
  createTournament(
    @InputArg(() => CreateTournamentInput, 'Its name, and a problem file to start from if there is one.')
    input: CreateTournamentInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Tournament> {
    return createTournament(db, caller, input);
  }

  @Mutation(() => Tournament, {
    description: "Changes a tournament's name, goal, predictions, byes, seeds, tiers or champion.",
  })
  async updateTournament(
    @InputArg(() => UpdateTournamentInput, 'The tournament, and the settings to change.')
    input: UpdateTournamentInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    await editSetup(context.db, context.caller, 'updateTournament', input);
    return loadTournament(context, input.tournamentId);
  }
}
