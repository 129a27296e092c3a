import { Arg, Args, ArgsType, Ctx, Field, FieldResolver, Float, ID, Int, Resolver, Root } from 'type-graphql';
import { nameKey } from '../../model/names';
import type { Tournament as TournamentRow } from '../../platform/database';
import { memoize } from '../../platform/memoize';
import { findFewestUpsets, RANKING_SECONDS } from '../../tournaments/find-fewest-upsets';
import { listUpsets } from '../../tournaments/setup/find-upsets';
import { apartRulesOf, playersOf, rivalriesOf } from '../../tournaments/setup/views';
import { runSetupTask } from '../../tournaments/threads/tasks';
import { PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { JsonText } from '../json-text';
import { JsonScalar } from '../scalars';
import { ApartRule } from './apart-rule';
import {
  loadApartRules,
  loadPlayers,
  loadPredictionsJson,
  loadRivalries,
  loadRulesOfKind,
  loadSetupJson,
  loadUpsetCount,
} from './loaders';
import { Player } from './player';
import { Rivalry } from './rivalry';
import { Tournament } from './tournament';
import { Ranking, UpsetConnection, type Upset } from './upset';

const nameKeysOf = memoize((players: readonly Player[]) => players.map(({ name }) => nameKey(name)));

@ArgsType()
class UpsetsArgs extends PageArgs {
  @Field(() => ID, { nullable: true, description: 'Only those that this player wins or loses.' })
  playerId?: string | null;
}

@Resolver(() => Tournament)
export class TournamentFields {
  @FieldResolver(() => [Player], { description: 'Strongest first.' })
  async players(
    @Root() { id }: TournamentRow,
    @Arg('nameContains', () => String, {
      nullable: true,
      description: 'Only those with this text in their name, in any case.',
    })
    text: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<readonly Player[]> {
    const players = playersOf(await loadPlayers(context, id));
    const wanted = nameKey(text ?? '');
    return wanted ? players.filter((_, index) => nameKeysOf(players)[index].includes(wanted)) : players;
  }

  @FieldResolver(() => Player, {
    nullable: true,
    description: 'Who must win under the predictions; null for anyone.',
  })
  async champion(
    @Root() { id, championId }: TournamentRow,
    @Ctx() context: Context,
  ): Promise<Player | undefined> {
    if (championId === null) return undefined;
    const setup = await loadPlayers(context, id);
    return playersOf(setup).find((player) => player.id === setup.championId);
  }

  @FieldResolver(() => [Int], { description: 'The last rank of each tier of seeds; empty for none.' })
  async tiers(@Root() { id }: TournamentRow, @Ctx() context: Context): Promise<unknown> {
    return (await loadRulesOfKind(context, id, 'tiers')).at(0)?.terms ?? [];
  }

  @FieldResolver(() => [Rivalry], { description: 'The matches that are wanted, oldest first.' })
  async rivalries(
    @Root() { id }: TournamentRow,
    @Arg('playerId', () => ID, { nullable: true, description: "Only this player's." })
    playerId: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<readonly Rivalry[]> {
    const rivalries = rivalriesOf(await loadRivalries(context, id));
    return playerId
      ? rivalries.filter(({ firstId, secondId }) => [firstId, secondId].includes(playerId))
      : rivalries;
  }

  @FieldResolver(() => [ApartRule], { description: 'The keep-apart rules, oldest first.' })
  async apartRules(@Root() { id }: TournamentRow, @Ctx() context: Context): Promise<readonly ApartRule[]> {
    return apartRulesOf(await loadApartRules(context, id));
  }

  @FieldResolver(() => UpsetConnection, {
    description: 'The predictions that hold whatever the ranking, oldest first.',
  })
  upsets(
    @Root() { id }: TournamentRow,
    @Args(() => UpsetsArgs) args: UpsetsArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Upset>> {
    return paginate(args, (page) => listUpsets(context.db, id, args.playerId, page));
  }

  @FieldResolver(() => Int, {
    complexity: 100,
    description: 'How many predictions go against the present ranking.',
  })
  async upsetCount(@Root() { id, predictions }: TournamentRow, @Ctx() context: Context): Promise<number> {
    if (predictions === 'RANKING') return (await loadUpsetCount(context, id)) ?? 0;
    return context.remember(`upset count ${id}`, async () => {
      const { json } = await loadPredictionsJson(context, id);
      return context.inOrder(() => runSetupTask(context.account, 'countPredictedUpsets', json));
    });
  }

  @FieldResolver(() => Ranking, {
    complexity: 30_000,
    description:
      'The ranking that the fewest predictions go against. Adopt it with `reorderPlayers` and `keepPredictions`.',
  })
  fewestUpsets(
    @Root() { id }: TournamentRow,
    @Arg('timeLimitSeconds', () => Float, {
      nullable: true,
      defaultValue: RANKING_SECONDS.usual,
      description: `How long to search: ${RANKING_SECONDS.most} at most.`,
    })
    seconds: number | null,
    @Ctx() context: Context,
  ): Promise<Ranking> {
    const limit = seconds ?? RANKING_SECONDS.usual;
    return context.remember(`ranking ${id} ${limit}`, async () =>
      findFewestUpsets(context.account, (await loadPredictionsJson(context, id)).json, limit),
    );
  }

  @FieldResolver(() => JsonScalar, { complexity: 500, description: 'The tournament as a problem file.' })
  problem(@Root() { id }: TournamentRow, @Ctx() context: Context): Promise<JsonText> {
    return context.remember(`problem ${id}`, async () => {
      const { json } = await loadSetupJson(context, id);
      return new JsonText(await context.inOrder(() => runSetupTask(context.account, 'writeProblem', json)));
    });
  }
}
