import { Arg, Args, Ctx, Field, FieldResolver, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { redrawableAfter } from '../../model/live/remaining-problem';
import type { Amendment as AmendmentRow, AmendmentKind } from '../../platform/database';
import { asId } from '../../platform/ids';
import { Refusal } from '../../platform/refusal';
import { listAmendments } from '../../tournaments/amendments/amend-bracket';
import { movesBetween } from '../../tournaments/amendments/moves';
import type { BracketRow } from '../../tournaments/brackets/find-brackets';
import { loadPerson, Person } from '../accounts/person';
import { connectionOf, PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { enumOf } from '../enum-of';
import { DateTimeScalar } from '../scalars';
import { BrokenRule } from './appraisal';
import { Bracket } from './bracket';
import { loadBracket, loadDraw, loadPublication } from './loaders';

const AmendmentKindEnum = enumOf<AmendmentKind>('AmendmentKind', 'What an amendment did.', {
  WITHDRAWAL: 'An entrant withdrew, or was disqualified.',
  REINSTATEMENT: 'That was taken back.',
  PLACEMENT: 'A player was put on a line.',
  SWAP: 'Two lines were swapped.',
  ADOPTION: 'The lines and the rules of another bracket were adopted.',
  REDRAW: 'The survivors of a round were paired afresh.',
  RELINK: 'Entrants were linked to their players again.',
});

@ObjectType({ description: 'One change to a saved draw.' })
class Amendment {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => AmendmentKindEnum, { description: 'What it did.' })
  kind!: AmendmentKind;

  @Field(() => String, {
    description: 'What it did, in the words of the public page and the names of that time.',
  })
  summary!: string;

  @Field(() => [BrokenRule], {
    description: 'The rules that the draw broke after it, and had not before: 100 at most.',
  })
  brokenRules!: unknown;

  @Field(() => DateTimeScalar, { description: 'When it was made.' })
  createdAt!: Date;
}

const AmendmentConnection = connectionOf('Amendment', () => Amendment);

@ObjectType({ description: 'A player who stands elsewhere in one bracket than in another.' })
class Move {
  @Field(() => String, { description: "The player's name." })
  name!: string;

  @Field(() => ID, { nullable: true, description: "The player's id; null once they have been removed." })
  playerId!: string | null;

  @Field(() => Int, { nullable: true, description: 'The line that they leave; null if they enter the draw.' })
  fromLine!: number | null;

  @Field(() => Int, { nullable: true, description: 'The line that they take; null if they leave the draw.' })
  toLine!: number | null;
}

@Resolver(() => Amendment)
export class AmendmentFields {
  @FieldResolver(() => Person, { nullable: true, description: 'Who made it; null if their account is gone.' })
  async by(@Root() { userId }: AmendmentRow, @Ctx() context: Context): Promise<Person | undefined> {
    return userId === null ? undefined : loadPerson(context, userId);
  }
}

@Resolver(() => Bracket)
export class BracketAmendmentFields {
  @FieldResolver(() => AmendmentConnection, { description: 'What has been changed in it, newest first.' })
  amendments(
    @Root() { id }: BracketRow,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { db }: Context,
  ): Promise<Connection<Amendment>> {
    return paginate(args, (page) => listAmendments(db, id, page));
  }

  @FieldResolver(() => [Move], {
    complexity: 500,
    description:
      'Who would move if another bracket adopted its lines. After a redraw, only the survivors are listed.',
  })
  async moves(
    @Root() { id, tournamentId }: BracketRow,
    @Arg('from', () => ID, {
      nullable: true,
      description: 'The other bracket. By default the published draw; if there is none, nobody moves.',
    })
    from: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<Move[]> {
    const otherId = from ?? (await loadPublication(context, tournamentId))?.bracketId;
    if (otherId === undefined) return [];
    const other = await loadBracket(context, asId(otherId));
    if (other?.tournamentId !== tournamentId) throw Refusal.notFound('bracket');
    return movesBetween(await loadDraw(context, other.id), await loadDraw(context, id));
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'The last finished round, if its survivors can be paired afresh; otherwise null.',
  })
  async redrawableAfterRound(
    @Root() { id }: BracketRow,
    @Ctx() context: Context,
  ): Promise<number | undefined> {
    return redrawableAfter((await loadDraw(context, id)).draw);
  }
}
