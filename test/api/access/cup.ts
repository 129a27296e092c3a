import type { Server } from '../../../cli/start-server';
import type { Role } from '../../../src/platform/database';
import { claimJob } from '../../../src/solve-jobs/claim-job';
import { finishJob } from '../../../src/solve-jobs/finish-job';
import { runLotTask } from '../../../src/solver/lot/lot-task';
import type { User } from '../../support/client';

export const PLAYERS = ['Quillon', 'Ravenna', 'Sorrel', 'Tamsin'];

function once<Value>(make: () => Promise<Value>) {
  let made: Promise<Value> | undefined;
  return () => (made ??= make());
}

/** A tournament with a member in each role, and a second owner. What hangs from it is made when a test first asks. */
export async function newCup({ services }: Server, members: Record<Role, User>, partner: User) {
  const { OWNER: owner, ...others } = members;
  const problem = {
    players: PLAYERS.map((name, rank) => ({
      name,
      rating: 2000 - 100 * rank,
      labels: { club: `Club ${rank}` },
    })),
    upsets: [['Tamsin', 'Sorrel']],
    rivalries: [{ players: ['Quillon', 'Ravenna'] }],
    apart: [{ players: ['Quillon', 'Ravenna'], untilRound: 2 }],
    places: [{ players: ['Quillon'], lines: [1] }],
  };
  const { id, players, upsets, rivalries, apartRules, placeRules } = await owner.mutate(
    'createTournament',
    { name: 'Quillon Cup', problem },
    'id players { id } upsets { nodes { id } } rivalries { id } apartRules { id } placeRules { id }',
  );
  await services.db.membership.createMany({
    data: [...Object.entries(others), ['OWNER', partner] as const].map(([role, user]) => ({
      tournamentId: id,
      userId: user.id,
      role: role as Role,
    })),
  });

  const create = (name: string, input: object, fields?: string) =>
    once(() => owner.mutate(name, { tournamentId: id, ...input }, fields));
  const bracket = create('saveDraw', { slots: ['Quillon', 'Tamsin', 'Ravenna', 'Sorrel'] });
  const match = once(async () => {
    const publish = 'mutation ($id: ID!) { publishBracket(id: $id) { matches { id entrants { id } } } }';
    const [first] = (await owner.call(publish, await bracket())).matches;
    return { matchId: first.id, winnerId: first.entrants[0].id };
  });
  return {
    id,
    playerIds: players.map((player: { id: string }) => player.id),
    upsetId: upsets.nodes[0].id,
    rivalryId: rivalries[0].id,
    ruleId: apartRules[0].id,
    placeRuleId: placeRules[0].id,
    partnerId: partner.id,
    job: create('solveTournament', {}),
    invitation: create('createInvitation', { role: 'VIEWER' }),
    lot: once(async () => {
      const job = (await claimJob(services, (await owner.mutate('prepareLot', { tournamentId: id })).id))!;
      await finishJob(services, job, await runLotTask(problem, {}, {}));
      return services.db.lot.findFirstOrThrow({ where: { tournamentId: id }, select: { id: true } });
    }),
    bracket,
    otherBracket: create('saveDraw', { slots: ['Quillon', 'Sorrel', 'Ravenna', 'Tamsin'] }),
    published: () => match().then(bracket),
    match,
    played: once(async () => ({ matchId: (await owner.mutate('reportResult', await match())).id })),
  };
}

export type Cup = Awaited<ReturnType<typeof newCup>>;
