import { Ctx, Field, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import {
  adoptLines,
  placeEntrant,
  reinstateEntrant,
  relinkEntrants,
  swapLines,
  withdrawEntrant,
} from '../../tournaments/amendments/amend-bracket';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { Bracket } from './bracket';

/** An amendment plays the whole draw out twice. */
const complexity = 500;

@InputType({ description: 'What every amendment takes.' })
abstract class AmendmentInput {
  @Field(() => Int, {
    nullable: true,
    description: "The bracket's version as you last saw it. If that has passed, the answer is CONFLICT.",
  })
  expectedVersion?: number | null;
}

@InputType({ description: 'An amendment that names its bracket.' })
abstract class BracketAmendmentInput extends AmendmentInput {
  @Field(() => ID, { description: 'The id of the bracket to amend.' })
  bracketId!: string;
}

@InputType({ description: 'An entrant who plays on after all.' })
class ReinstateEntrantInput extends AmendmentInput {
  @Field(() => ID, { description: "The entrant's id, which is not the player's." })
  entrantId!: string;
}

@InputType({ description: 'An entrant who plays no more.' })
class WithdrawEntrantInput extends ReinstateEntrantInput {
  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'If so, they take no place, and no match for third.',
  })
  disqualified?: boolean | null;
}

@InputType({ description: 'A player, and the line that they take.' })
class PlaceEntrantInput extends BracketAmendmentInput {
  @Field(() => Int, { description: 'From 1, at the top.' })
  line!: number;

  @Field(() => ID, {
    description: "A player of the bracket's tournament who has no line, or has lost on theirs.",
  })
  playerId!: string;
}

@InputType({ description: 'Two lines whose entrants change places.' })
class SwapLinesInput extends BracketAmendmentInput {
  @Field(() => [Int], { description: 'The two lines, from 1 at the top. One may be a bye.' })
  lines!: number[];
}

@InputType({ description: 'A bracket, and the one whose lines and rules it takes.' })
class AdoptLinesInput extends BracketAmendmentInput {
  @Field(() => ID, { description: 'Another bracket of the same tournament, with as many lines.' })
  fromBracketId!: string;
}

@InputType({ description: 'An entrant whose player was removed, and the player who they are now.' })
class EntrantLinkInput {
  @Field(() => ID, { description: "The entrant's id." })
  entrantId!: string;

  @Field(() => ID, { description: 'The id of a player who has no entrant in the bracket.' })
  playerId!: string;
}

@InputType({ description: 'A bracket that has been cut off from its players.' })
class RelinkEntrantsInput extends BracketAmendmentInput {
  @Field(() => [EntrantLinkInput], {
    nullable: true,
    description:
      'Who is who. By default, each entrant without a player is linked to the player of the same name.',
  })
  links?: EntrantLinkInput[] | null;
}

@Resolver()
export class AmendmentResolver {
  @Mutation(() => Bracket, {
    complexity,
    description: 'The entrant keeps their line and their results, and loses their next match by walkover.',
  })
  withdrawEntrant(
    @InputArg(() => WithdrawEntrantInput, 'The entrant, and whether they are disqualified.')
    input: WithdrawEntrantInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return withdrawEntrant(db, caller, input);
  }

  @Mutation(() => Bracket, { complexity, description: 'Takes back a withdrawal or a disqualification.' })
  reinstateEntrant(
    @InputArg(() => ReinstateEntrantInput, 'The entrant.') input: ReinstateEntrantInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return reinstateEntrant(db, caller, input);
  }

  @Mutation(() => Bracket, {
    complexity,
    description:
      'Puts a player on a line, in place of its entrant or its bye: a reserve, a lucky loser or a late entry.',
  })
  placeEntrant(
    @InputArg(() => PlaceEntrantInput, 'The bracket, the line and the player.') input: PlaceEntrantInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return placeEntrant(db, caller, input);
  }

  @Mutation(() => Bracket, {
    complexity,
    description: 'Swaps two lines, even against a rule, but never against a result.',
  })
  swapLines(
    @InputArg(() => SwapLinesInput, 'The bracket and the two lines.') input: SwapLinesInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return swapLines(db, caller, input);
  }

  @Mutation(() => Bracket, {
    complexity,
    description:
      'Gives the bracket the lines and the rules of another, such as one that was solved `near` it.',
  })
  adoptLines(
    @InputArg(() => AdoptLinesInput, 'The two brackets.') input: AdoptLinesInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return adoptLines(db, caller, input);
  }

  @Mutation(() => Bracket, {
    complexity,
    description:
      'Links entrants to their players again, after those were removed and added anew. Nobody moves.',
  })
  relinkEntrants(
    @InputArg(() => RelinkEntrantsInput, 'The bracket, and who is who.') input: RelinkEntrantsInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return relinkEntrants(db, caller, input);
  }
}
