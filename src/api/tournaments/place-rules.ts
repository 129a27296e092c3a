import {
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Resolver,
  Root,
} from 'type-graphql';
import type { PlaceEntry } from '../../model/problem-file';
import { editSetup } from '../../tournaments/editing/edit-setup';
import type { RuleView } from '../../tournaments/setup/views';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { EditInput } from './edit-input';
import { loadRulesOfKind, loadTournament } from './loaders';
import { Player } from './player';
import { Tournament } from './tournament';

const kind = 'places';
const WHO = 'Each of these players stands on one of the lines.';
const LINES = 'The lines, which count from 1 at the top.';
const REQUIRED = 'False for a preference, which holds as far as possible.';

@ObjectType({ description: 'Puts players on lines. One player and one line is a pin.' })
class PlaceRule {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => [Player], { description: WHO })
  players!: readonly Player[];

  @Field(() => [Int], { description: LINES })
  lines!: readonly number[];

  @Field(() => Boolean, { description: REQUIRED })
  required!: boolean;
}

function asPlaceRule({ id, players, terms }: RuleView): PlaceRule {
  const { lines, required = true } = terms as PlaceEntry;
  return { id, players, lines, required };
}

@InputType({ description: 'A new rule that puts players on lines.' })
class NewPlaceRuleInput {
  @Field(() => [ID], { description: WHO })
  playerIds!: string[];

  @Field(() => [Int], { description: LINES })
  lines!: number[];

  @Field(() => Boolean, { nullable: true, description: `${REQUIRED} Default: true.` })
  required?: boolean | null;
}

@InputType({ description: 'Rules to add to a tournament, which put players on lines.' })
class AddPlaceRulesInput extends EditInput {
  @Field(() => [NewPlaceRuleInput], { description: 'One or many.' })
  rules!: NewPlaceRuleInput[];
}

@InputType({ description: 'Changes to a rule that puts players on lines. What is left out stays as it is.' })
class UpdatePlaceRuleInput extends EditInput {
  @Field(() => ID, { description: 'The id of the rule.' })
  ruleId!: string;

  @Field(() => [ID], { nullable: true, description: WHO })
  playerIds?: string[] | null;

  @Field(() => [Int], { nullable: true, description: LINES })
  lines?: number[] | null;

  @Field(() => Boolean, { nullable: true, description: REQUIRED })
  required?: boolean | null;
}

@InputType({ description: 'Rules to remove from a tournament, which put players on lines.' })
class RemovePlaceRulesInput extends EditInput {
  @Field(() => [ID], { description: 'The ids of the rules.' })
  ruleIds!: string[];
}

@Resolver(() => Tournament)
export class PlaceRuleResolver {
  @FieldResolver(() => [PlaceRule], { description: 'The rules that put players on lines, oldest first.' })
  async placeRules(@Root() { id }: Tournament, @Ctx() context: Context): Promise<PlaceRule[]> {
    return (await loadRulesOfKind(context, id, kind)).map(asPlaceRule);
  }

  @Mutation(() => [PlaceRule], {
    description: 'Puts players on lines, and returns the rules in the order given.',
  })
  async addPlaceRules(
    @InputArg(() => AddPlaceRulesInput, 'Who stands on which lines.') input: AddPlaceRulesInput,
    @Ctx() { db, caller }: Context,
  ): Promise<PlaceRule[]> {
    return (await editSetup(db, caller, 'addRules', { ...input, kind })).map(asPlaceRule);
  }

  @Mutation(() => PlaceRule, { description: 'Changes whom a rule puts on which lines, or how strictly.' })
  async updatePlaceRule(
    @InputArg(() => UpdatePlaceRuleInput, 'The rule, and what to change about it.')
    input: UpdatePlaceRuleInput,
    @Ctx() { db, caller }: Context,
  ): Promise<PlaceRule> {
    const { tournamentId, expectedVersion, ruleId, ...change } = input;
    return asPlaceRule(
      await editSetup(db, caller, 'updateRule', { tournamentId, expectedVersion, kind, ruleId, change }),
    );
  }

  @Mutation(() => Tournament, { description: 'Removes rules that put players on lines.' })
  async removePlaceRules(
    @InputArg(() => RemovePlaceRulesInput, 'The rules to remove.') input: RemovePlaceRulesInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    await editSetup(context.db, context.caller, 'removeRules', { ...input, kind });
    return loadTournament(context, input.tournamentId);
  }
}
