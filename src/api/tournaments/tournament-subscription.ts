import { Resolver, Root, Subscription, type SubscribeResolverData } from 'type-graphql';
import { topics } from '../../platform/events';
import { Refusal } from '../../platform/refusal';
import { findTournament } from '../../tournaments/find-tournaments';
import { IdArg } from '../arguments';
import type { Context } from '../context';
import { follow } from '../follow';
import { Tournament } from './tournament';

async function followTournament({
  args: { id },
  context,
}: SubscribeResolverData<unknown, { id: string }, Context>): Promise<AsyncIterable<Tournament>> {
  const { db, pool, caller } = context;
  if (!(await findTournament(pool, caller, id))) throw Refusal.notFound('tournament');
  return follow(context, {
    what: 'tournament',
    tournamentId: id,
    topic: topics.publication(id),
    read: () => db.tournament.findUnique({ where: { id } }),
  });
}

@Resolver()
export class TournamentSubscription {
  @Subscription(() => Tournament, {
    description:
      'The tournament as it is now, and again whenever it is edited or a draw is published or withdrawn.',
    subscribe: followTournament,
  })
  tournamentChanged(@IdArg('tournament') _id: string, @Root() tournament: Tournament): Tournament {
    return tournament;
  }
}
