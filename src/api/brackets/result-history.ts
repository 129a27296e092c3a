import { Args, ArgsType, Ctx, Field, FieldResolver, ID, ObjectType, Resolver, Root } from 'type-graphql';
import type { ResultAction, ResultChange as ChangeRow, ResultKind } from '../../platform/database';
import type { BracketRow } from '../../tournaments/brackets/find-brackets';
import { listResultChanges } from '../../tournaments/results/list-result-changes';
import { loadPerson, Person } from '../accounts/person';
import { connectionOf, PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { enumOf } from '../enum-of';
import { DateTimeScalar } from '../scalars';
import { Bracket } from './bracket';
import { Entrant } from './entrant';
import { loadDraw } from './loaders';
import { Match, MatchStateEnum } from './match';

const ResultActionEnum = enumOf<ResultAction>('ResultAction', 'What was done to a result.', {
  REPORTED: 'An open match got its result.',
  CORRECTED: 'A result was replaced.',
  CLEARED: 'A result was taken back, by itself or because it depended on one that changed.',
});

@ObjectType({ description: "One line of a bracket's history: what a result became, when, and through whom." })
class ResultChange {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => ResultActionEnum, { description: 'What was done.' })
  action!: ResultAction;

  @Field(() => MatchStateEnum, {
    nullable: true,
    description: 'PLAYED, FORFEIT or DOUBLE_FORFEIT; null if it was cleared.',
  })
  result!: ResultKind | null;

  @Field(() => String, { nullable: true, description: 'The score that was given.' })
  score!: string | null;

  @Field(() => DateTimeScalar, { description: 'When it was done.' })
  createdAt!: Date;
}

const ResultChangeConnection = connectionOf('ResultChange', () => ResultChange);

@Resolver(() => ResultChange)
export class ResultChangeFields {
  @FieldResolver(() => Match, {
    nullable: true,
    description: 'The match as it is now; null for a dropped match for third place.',
  })
  async match(
    @Root() { bracketId, matchId }: ChangeRow,
    @Ctx() context: Context,
  ): Promise<Match | undefined> {
    const saved = await loadDraw(context, bracketId);
    const match = saved.findMatch(matchId);
    return match && saved.view(match);
  }

  @FieldResolver(() => Entrant, { nullable: true, description: 'The winner that was given.' })
  async winner(
    @Root() { bracketId, winnerRank }: ChangeRow,
    @Ctx() context: Context,
  ): Promise<Entrant | null> {
    return winnerRank === null ? null : (await loadDraw(context, bracketId)).winner(winnerRank);
  }

  @FieldResolver(() => Person, { nullable: true, description: 'Who did it; null if their account is gone.' })
  async by(@Root() { userId }: ChangeRow, @Ctx() context: Context): Promise<Person | undefined> {
    return userId === null ? undefined : loadPerson(context, userId);
  }
}

@ArgsType()
class HistoryArgs extends PageArgs {
  @Field(() => ID, { nullable: true, description: 'Only the changes to this match.' })
  matchId?: string | null;

  @Field(() => ID, { nullable: true, description: 'Only the changes that this person made.' })
  userId?: string | null;
}

@Resolver(() => Bracket)
export class BracketHistoryFields {
  @FieldResolver(() => ResultChangeConnection, {
    description: 'Who changed which result, and when: newest first.',
  })
  resultChanges(
    @Root() { id }: BracketRow,
    @Args(() => HistoryArgs) args: HistoryArgs,
    @Ctx() { db }: Context,
  ): Promise<Connection<ResultChange>> {
    return paginate(args, (page) => listResultChanges(db, id, args, page));
  }
}
