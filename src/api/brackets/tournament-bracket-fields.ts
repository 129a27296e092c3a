import { Args, ArgsType, Ctx, Field, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Tournament as TournamentRow } from '../../platform/database';
import { listBrackets } from '../../tournaments/brackets/find-brackets';
import { PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { loadFingerprint } from '../tournaments/loaders';
import { Tournament } from '../tournaments/tournament';
import { Bracket, BracketConnection } from './bracket';
import { loadBracket, loadPublication } from './loaders';

@ArgsType()
class BracketsArgs extends PageArgs {
  @Field(() => Boolean, { nullable: true, description: 'Only those that are, or are not, stale.' })
  isStale?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Only those with, or without, a result.' })
  hasResults?: boolean | null;
}

@Resolver(() => Tournament)
export class TournamentBracketFields {
  @FieldResolver(() => BracketConnection, { description: 'Its saved brackets, newest first.' })
  async brackets(
    @Root() { id }: TournamentRow,
    @Args(() => BracketsArgs) args: BracketsArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Bracket>> {
    const fingerprint = typeof args.isStale === 'boolean' ? await loadFingerprint(context, id) : '';
    return paginate(args, (page) => listBrackets(context.db, { id, fingerprint }, args, page));
  }

  @FieldResolver(() => Bracket, { nullable: true, description: 'Its official draw, if one is published.' })
  async publishedBracket(
    @Root() { id }: TournamentRow,
    @Ctx() context: Context,
  ): Promise<Bracket | undefined> {
    const publication = await loadPublication(context, id);
    return publication && loadBracket(context, publication.bracketId);
  }
}
