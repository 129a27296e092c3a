import { Ctx, Field, Float, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import { editSetup } from '../../tournaments/editing/edit-setup';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { EditInput } from './edit-input';
import { loadTournament } from './loaders';
import { Rivalry } from './rivalry';
import { Tournament } from './tournament';

@InputType()
abstract class RivalryTermsInput extends EditInput {
  @Field(() => Int, {
    nullable: true,
    description: 'The only round in which the match counts, from 1; null for any.',
  })
  round?: number | null;

  @Field(() => Int, {
    nullable: true,
    description: 'In place of `round`: the first in which it counts; null for round 1.',
  })
  earliestRound?: number | null;

  @Field(() => Int, {
    nullable: true,
    description: 'In place of `round`: the last in which it counts; null for the final.',
  })
  latestRound?: number | null;

  @Field(() => Float, {
    nullable: true,
    description: 'What the match is worth: a positive number, at first 1.',
  })
  weight?: number | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether it must be played whatever the goal: at first, no.',
  })
  required?: boolean | null;
}

@InputType({ description: 'A new rivalry.' })
class AddRivalryInput extends RivalryTermsInput {
  @Field(() => [ID], { description: 'The two players, in either order.' })
  playerIds!: string[];
}

@InputType({ description: 'Changes to a rivalry. What is left out stays as it is.' })
class UpdateRivalryInput extends RivalryTermsInput {
  @Field(() => ID, { description: 'The id of the rivalry.' })
  rivalryId!: string;

  @Field(() => [ID], { nullable: true, description: 'The two players, in either order.' })
  playerIds?: string[] | null;
}

@InputType({ description: 'Rivalries to remove from a tournament.' })
class RemoveRivalriesInput extends EditInput {
  @Field(() => [ID], { description: 'The ids of the rivalries.' })
  rivalryIds!: string[];
}

@Resolver()
export class RivalryResolver {
  @Mutation(() => Rivalry, { description: 'Asks for two players to meet.' })
  addRivalry(
    @InputArg(() => AddRivalryInput, 'The two rivals, and the terms of their match.') input: AddRivalryInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Rivalry> {
    return editSetup(db, caller, 'addRivalry', input);
  }

  @Mutation(() => Rivalry, {
    description: "Changes a rivalry's players, rounds or weight, or whether it is required.",
  })
  updateRivalry(
    @InputArg(() => UpdateRivalryInput, 'The rivalry, and what to change about it.')
    input: UpdateRivalryInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Rivalry> {
    return editSetup(db, caller, 'updateRivalry', input);
  }

  @Mutation(() => Tournament, { description: 'Removes rivalries.' })
  async removeRivalries(
    @InputArg(() => RemoveRivalriesInput, 'The rivalries to remove.') input: RemoveRivalriesInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    await editSetup(context.db, context.caller, 'removeRivalries', input);
    return loadTournament(context, input.tournamentId);
  }
}
