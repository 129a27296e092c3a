import { Ctx, Field, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import { clearResult, reportResult } from '../../tournaments/results/report-result';
import { updateMatch } from '../../tournaments/results/update-match';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { DateTimeScalar } from '../scalars';
import { Match } from './match';

@InputType({ description: 'A result to take back.' })
class ClearResultInput {
  @Field(() => ID, { description: 'The id of a match of the published draw.' })
  matchId!: string;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Needed to change a winner on whom later results depend. Only those results are cleared.',
  })
  clearLaterResults?: boolean | null;

  @Field(() => Int, {
    nullable: true,
    description: "The match's version as you last saw it. If that has passed, the answer is CONFLICT.",
  })
  expectedVersion?: number | null;
}

@InputType({ description: 'The result of a match. It replaces the whole of any earlier one.' })
class ReportResultInput extends ClearResultInput {
  @Field(() => ID, {
    nullable: true,
    description:
      "An entrant's id; null if both forfeit. To leave it out is the same as null, but never replaces a winner.",
  })
  winnerId?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Whether the loser did not play.',
  })
  forfeit?: boolean | null;

  @Field(() => String, {
    nullable: true,
    description: 'Any one line of up to 200 characters, such as "6-4 7-5".',
  })
  score?: string | null;
}

@InputType({
  description: 'When and where a match is played. What is left out stays as it is, and null clears it.',
})
class UpdateMatchInput {
  @Field(() => ID, { description: 'The id of the match.' })
  matchId!: string;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When it starts.' })
  startsAt?: Date | null;

  @Field(() => String, {
    nullable: true,
    description: 'One line of up to 200 characters, such as "Court 3".',
  })
  venue?: string | null;

  @Field(() => String, { nullable: true, description: 'One line of up to 200 characters. It is public.' })
  note?: string | null;

  @Field(() => Int, {
    nullable: true,
    description: "The match's version as you last saw it. If that has passed, the answer is CONFLICT.",
  })
  expectedVersion?: number | null;
}

@Resolver()
export class ResultResolver {
  @Mutation(() => Match, {
    description: 'Enters or corrects a result, and advances the real winner, predicted or not.',
  })
  reportResult(
    @InputArg(() => ReportResultInput, 'The match, and how it ended.') input: ReportResultInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Match> {
    return reportResult(db, caller, input);
  }

  @Mutation(() => Match, { description: 'Takes a result back, so that the match is open again.' })
  clearResult(
    @InputArg(() => ClearResultInput, 'The match whose result to take back.') input: ClearResultInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Match> {
    return clearResult(db, caller, input);
  }

  @Mutation(() => Match, { description: "Sets a match's start time, venue and note. For organisers." })
  updateMatch(
    @InputArg(() => UpdateMatchInput, 'The match, and what to change about it.') input: UpdateMatchInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Match> {
    return updateMatch(db, caller, input);
  }
}
