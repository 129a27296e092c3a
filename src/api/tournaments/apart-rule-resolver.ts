import { Ctx, Field, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import { editSetup } from '../../tournaments/editing/edit-setup';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { ApartRule } from './apart-rule';
import { EditInput } from './edit-input';
import { loadTournament } from './loaders';
import { Tournament } from './tournament';

@InputType()
abstract class KeptApartInput extends EditInput {
  @Field(() => [ID], { nullable: true, description: 'The players to keep apart: two or more.' })
  playerIds?: string[] | null;

  @Field(() => String, {
    nullable: true,
    description: 'In place of `playerIds`: keep apart all who share a value of this label.',
  })
  label?: string | null;

  @Field(() => Int, {
    nullable: true,
    description: 'Only the first so many of each group, by rank; null for all.',
  })
  best?: number | null;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'False makes it a preference, which holds as far as possible. A new rule is required by default.',
  })
  required?: boolean | null;
}

@InputType({ description: 'A new keep-apart rule.' })
class AddApartRuleInput extends KeptApartInput {
  @Field(() => Int, {
    nullable: true,
    description: 'The first round in which two of them may meet. Default: the final.',
  })
  untilRound?: number | null;
}

@InputType({ description: 'Changes to a keep-apart rule. What is left out stays as it is.' })
class UpdateApartRuleInput extends KeptApartInput {
  @Field(() => ID, { description: 'The id of the rule.' })
  ruleId!: string;

  @Field(() => Int, { nullable: true, description: 'The first round in which two of them may meet.' })
  untilRound?: number | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'In place of `untilRound`: true for the final, whichever round that is.',
  })
  untilFinal?: boolean | null;
}

@InputType({ description: 'Keep-apart rules to remove from a tournament.' })
class RemoveApartRulesInput extends EditInput {
  @Field(() => [ID], { description: 'The ids of the rules.' })
  ruleIds!: string[];
}

@Resolver()
export class ApartRuleResolver {
  @Mutation(() => ApartRule, {
    description: 'Keeps a group, or all who share a label, from meeting before a round.',
  })
  addApartRule(
    @InputArg(() => AddApartRuleInput, 'Whom to keep apart, and until when.') input: AddApartRuleInput,
    @Ctx() { db, caller }: Context,
  ): Promise<ApartRule> {
    return editSetup(db, caller, 'addApartRule', input);
  }

  @Mutation(() => ApartRule, {
    description: 'Changes whom a rule keeps apart, for how long, or how strictly.',
  })
  updateApartRule(
    @InputArg(() => UpdateApartRuleInput, 'The rule, and what to change about it.')
    input: UpdateApartRuleInput,
    @Ctx() { db, caller }: Context,
  ): Promise<ApartRule> {
    return editSetup(db, caller, 'updateApartRule', input);
  }

  @Mutation(() => Tournament, { description: 'Removes keep-apart rules.' })
  async removeApartRules(
    @InputArg(() => RemoveApartRulesInput, 'The keep-apart rules to remove.') input: RemoveApartRulesInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    await editSetup(context.db, context.caller, 'removeApartRules', input);
    return loadTournament(context, input.tournamentId);
  }
}
