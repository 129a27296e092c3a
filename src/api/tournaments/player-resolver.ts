import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { editSetup } from '../../tournaments/editing/edit-setup';
import type { PlayerView } from '../../tournaments/setup/views';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { loadTournament } from './loaders';
import { Label, Player } from './player';
import {
  AddPlayersInput,
  RemovePlayersInput,
  ReorderPlayersInput,
  UpdatePlayersInput,
} from './player-inputs';
import { Tournament } from './tournament';

@Resolver(() => Player)
export class PlayerResolver {
  @FieldResolver(() => [Label], {
    description:
      'What they belong to, by the name of the label. One with several values is listed once for each.',
  })
  labels(@Root() { labels }: PlayerView): Label[] {
    return Object.keys(labels)
      .sort()
      .flatMap((name) => [labels[name]].flat().map((value) => ({ name, value })));
  }

  @Mutation(() => [Player], { description: 'Adds players, and returns them in the order given.' })
  addPlayers(
    @InputArg(() => AddPlayersInput, 'The tournament, and the players to add to it.') input: AddPlayersInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Player[]> {
    return editSetup(db, caller, 'addPlayers', input);
  }

  @Mutation(() => [Player], {
    description: 'Renames, rates, labels or moves players, and returns them in the order given.',
  })
  updatePlayers(
    @InputArg(() => UpdatePlayersInput, 'The players, and what to change about each.')
    input: UpdatePlayersInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Player[]> {
    return editSetup(db, caller, 'updatePlayers', input);
  }

  @Mutation(() => Tournament, {
    description: 'Removes players with their upsets and rivalries. Saved brackets stay whole.',
  })
  async removePlayers(
    @InputArg(() => RemovePlayersInput, 'The players to remove.') input: RemovePlayersInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    await editSetup(context.db, context.caller, 'removePlayers', input);
    return loadTournament(context, input.tournamentId);
  }

  @Mutation(() => Tournament, {
    description: 'Ranks the players anew. Upsets hold in any order; other pairs follow the ranking.',
  })
  async reorderPlayers(
    @InputArg(() => ReorderPlayersInput, 'The tournament, and its new ranking.') input: ReorderPlayersInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    await editSetup(context.db, context.caller, 'reorderPlayers', input);
    return loadTournament(context, input.tournamentId);
  }
}
