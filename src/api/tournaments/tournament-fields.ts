import { Arg, Args, ArgsType, Ctx, Field, FieldResolver, Float, ID, Int, Resolver, Root } from 'type-graphql';
import { nameKey } from '../../model/names';
import type { ProblemFile } from '../../model/problem-file';
import type { Tournament as TournamentRow } from '../../platform/database';
import { findFewestUpsets, RANKING_SECONDS } from '../../tournaments/find-fewest-upsets';
import { arcsOf } from '../../tournaments/setup/predictions-of';
import { toProblemFile } from '../../tournaments/setup/to-problem-file';
import { apartRulesOf, playersOf, rivalriesOf, upsetsOf } from '../../tournaments/setup/views';
import { PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { JsonScalar } from '../scalars';
import { ApartRule } from './apart-rule';
import { loadApartRules, loadPlayers, loadRivalries, loadUpsets, loadWholeSetup } from './loaders';
import { Player } from './player';
import { Rivalry } from './rivalry';
import { Tournament } from './tournament';
import { Ranking, UpsetConnection, type Upset } from './upset';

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
  ): Promise<Player[]> {
    const players = playersOf(await loadPlayers(context, id));
    const wanted = nameKey(text ?? '');
    return wanted ? players.filter(({ name }) => nameKey(name).includes(wanted)) : players;
  }

  @FieldResolver(() => Player, {
    nullable: true,
    description: 'Who must win under the predictions; null for anyone.',
  })
  async champion(@Root() { id }: TournamentRow, @Ctx() context: Context): Promise<Player | undefined> {
    const setup = await loadPlayers(context, id);
    return playersOf(setup).find((player) => player.id === setup.championId);
  }

  @FieldResolver(() => [Rivalry], { description: 'The matches that are wanted, oldest first.' })
  async rivalries(
    @Root() { id }: TournamentRow,
    @Arg('playerId', () => ID, { nullable: true, description: "Only this player's." })
    playerId: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<Rivalry[]> {
    const rivalries = rivalriesOf(await loadRivalries(context, id));
    return playerId
      ? rivalries.filter(({ firstId, secondId }) => [firstId, secondId].includes(playerId))
      : rivalries;
  }

  @FieldResolver(() => [ApartRule], { description: 'The keep-apart rules, oldest first.' })
  async apartRules(@Root() { id }: TournamentRow, @Ctx() context: Context): Promise<ApartRule[]> {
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
    const { playerId } = args;
    return paginate(args, async ({ after = '', take }) => {
      const setup = await loadUpsets(context, id);
      const later = setup.upsets.filter(
        (upset) =>
          upset.id > after && (!playerId || upset.winnerId === playerId || upset.loserId === playerId),
      );
      return upsetsOf({ ...setup, upsets: later.slice(0, take) });
    });
  }

  @FieldResolver(() => Int, {
    complexity: 100,
    description: 'How many predictions go against the present ranking.',
  })
  async upsetCount(@Root() { id }: TournamentRow, @Ctx() context: Context): Promise<number> {
    return arcsOf(await loadUpsets(context, id)).filter(({ winner, loser }) => winner > loser).length;
  }

  @FieldResolver(() => Ranking, {
    complexity: 30_000,
    description:
      'The ranking that the fewest predictions go against. Adopt it with `reorderPlayers` and `keepPredictions`.',
  })
  async fewestUpsets(
    @Root() { id }: TournamentRow,
    @Arg('timeLimitSeconds', () => Float, {
      nullable: true,
      defaultValue: RANKING_SECONDS.usual,
      description: `How long to search: ${RANKING_SECONDS.most} at most.`,
    })
    seconds: number | null,
    @Ctx() context: Context,
  ): Promise<Ranking> {
    return findFewestUpsets(await loadUpsets(context, id), seconds ?? undefined);
  }

  @FieldResolver(() => JsonScalar, { complexity: 500, description: 'The tournament as a problem file.' })
  async problem(@Root() { id }: TournamentRow, @Ctx() context: Context): Promise<ProblemFile> {
    return toProblemFile(await loadWholeSetup(context, id));
  }
}
