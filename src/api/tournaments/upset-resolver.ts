import { Ctx, Field, ID, InputType, Mutation, Resolver } from 'type-graphql';
import { editSetup } from '../../tournaments/editing/edit-setup';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { EditInput } from './edit-input';
import { loadTournament } from './loaders';
import { Tournament } from './tournament';
import { Upset } from './upset';

@InputType({ description: 'A predicted result.' })
class UpsetInput {
  @Field(() => ID, { description: 'The player who is predicted to win.' })
  winnerId!: string;

  @Field(() => ID, { description: 'The player who is predicted to lose.' })
  loserId!: string;
}

@InputType({ description: 'Upsets to add to a tournament.' })
class AddUpsetsInput extends EditInput {
  @Field(() => [UpsetInput], { description: 'One or many.' })
  upsets!: UpsetInput[];
}

@InputType({ description: 'Upsets to remove from a tournament.' })
class RemoveUpsetsInput extends EditInput {
  @Field(() => [ID], { description: 'The ids of the upsets.' })
  upsetIds!: string[];
}

@Resolver()
export class UpsetResolver {
  @Mutation(() => [Upset], {
    description: 'States who beats whom. It replaces an upset that the same pair already has.',
  })
  addUpsets(
    @InputArg(() => AddUpsetsInput, 'The results to predict against the ranking.') input: AddUpsetsInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Upset[]> {
    return editSetup(db, caller, 'addUpsets', input);
  }

  @Mutation(() => Tournament, {
    description: 'Removes upsets, so that the ranking decides those pairs again.',
  })
  async removeUpsets(
    @InputArg(() => RemoveUpsetsInput, 'The upsets to remove.') input: RemoveUpsetsInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    await editSetup(context.db, context.caller, 'removeUpsets', input);
    return loadTournament(context, input.tournamentId);
  }
}
