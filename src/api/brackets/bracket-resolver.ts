import {
  Arg,
  Ctx,
  Field,
  ID,
  InputType,
  Mutation,
  Query,
  Resolver,
  Root,
  Subscription,
  type SubscribeResolverData,
} from 'type-graphql';
import { topics } from '../../platform/events';
import { Refusal } from '../../platform/refusal';
import { deleteBracket } from '../../tournaments/brackets/delete-bracket';
import { readStamps, type Stamps } from '../../tournaments/brackets/draw-sources';
import {
  findVisibleBracket,
  WITHOUT_SNAPSHOT,
  type BracketRow,
} from '../../tournaments/brackets/find-brackets';
import { publishBracket, withdrawBracket } from '../../tournaments/brackets/publishing';
import { saveDraw } from '../../tournaments/brackets/save-draw';
import { updateBracket } from '../../tournaments/brackets/update-bracket';
import { IdArg, InputArg } from '../arguments';
import type { Context } from '../context';
import { follow } from '../follow';
import { EditInput } from '../tournaments/edit-input';
import { Bracket } from './bracket';
import { noteStamps } from './loaders';

@InputType({ description: 'A draw that was made by hand or elsewhere.' })
class SaveDrawInput extends EditInput {
  @Field(() => [String], {
    nullable: 'items',
    description: "Every player's name, from top to bottom; null is a bye.",
  })
  slots!: (string | null)[];

  @Field(() => String, { nullable: true, description: 'A name for the bracket.' })
  name?: string | null;
}

@InputType({ description: 'Changes to a bracket. What is left out stays as it is.' })
class UpdateBracketInput {
  @Field(() => ID, { description: 'The id of the bracket.' })
  bracketId!: string;

  @Field(() => String, { nullable: true, description: 'A name to tell it from the others; null for none.' })
  name?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether the beaten semi-finalists play for third place.',
  })
  hasThirdPlaceMatch?: boolean | null;
}

type BracketEvent = BracketRow & { readonly stamps: Stamps };

async function followBracket({
  args: { id },
  context,
}: SubscribeResolverData<unknown, { id: string }, Context>): Promise<AsyncIterableIterator<BracketEvent>> {
  const { db, pool, caller } = context;
  const bracket = await findVisibleBracket(pool, caller, id);
  if (!bracket) throw Refusal.notFound('bracket');
  return follow(context, {
    what: 'bracket',
    tournamentId: bracket.tournamentId,
    topic: topics.bracket(id),
    async read() {
      const row = await db.bracket.findUnique({ where: { id }, ...WITHOUT_SNAPSHOT });
      const [stamps] = await readStamps(db, [id]);
      return row && stamps && { ...row, stamps };
    },
  });
}

@Resolver()
export class BracketResolver {
  @Query(() => Bracket, {
    nullable: true,
    description: 'A saved bracket of a tournament of which you are a member.',
  })
  bracket(@IdArg('bracket') id: string, @Ctx() { pool, caller }: Context): Promise<Bracket | null> {
    return findVisibleBracket(pool, caller, id);
  }

  @Mutation(() => Bracket, {
    description: 'Saves and scores a draw that was made elsewhere, even one that breaks rules.',
  })
  saveDraw(
    @InputArg(() => SaveDrawInput, 'The tournament, and who stands on each line.') input: SaveDrawInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return saveDraw(db, caller, input);
  }

  @Mutation(() => Bracket, { description: 'Names a bracket, or adds or drops its match for third place.' })
  updateBracket(
    @InputArg(() => UpdateBracketInput, 'The bracket, and what to change about it.')
    input: UpdateBracketInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return updateBracket(db, caller, input);
  }

  @Mutation(() => Bracket, {
    description: "Makes this the tournament's official draw, which takes results and has a public page.",
  })
  publishBracket(
    @IdArg('bracket') id: string,
    @Arg('replaceResults', () => Boolean, {
      nullable: true,
      defaultValue: false,
      description: 'Needed to replace a published draw that has results. That draw keeps them.',
    })
    replaceResults: boolean | null,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return publishBracket(db, caller, id, replaceResults);
  }

  @Mutation(() => Bracket, {
    description: 'Takes down a published draw. Its results stay, and its address never works again.',
  })
  withdrawBracket(@IdArg('bracket') id: string, @Ctx() { db, caller }: Context): Promise<Bracket> {
    return withdrawBracket(db, caller, id);
  }

  @Mutation(() => ID, {
    description: 'Deletes a bracket that is not published, with any results, and returns its id.',
  })
  async deleteBracket(@IdArg('bracket') id: string, @Ctx() { db, caller }: Context): Promise<string> {
    await deleteBracket(db, caller, id);
    return id;
  }

  @Subscription(() => Bracket, {
    description: 'The bracket as it is now, and again whenever it or its tournament changes.',
    subscribe: followBracket,
  })
  bracketChanged(
    @IdArg('bracket') _id: string,
    @Root() bracket: BracketEvent,
    @Ctx() context: Context,
  ): Bracket {
    noteStamps(context, bracket.stamps);
    return bracket;
  }
}
