import { newMember, newUser, Client, PASSWORD, type User } from '../support/client';
import { cutConnections } from '../support/database';
import { eventually } from '../support/eventually';
import { useService } from '../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
const JOB = 'subscription ($id: ID!) { solveJobChanged(id: $id) { state tournament { name } } }';
const CANCEL = 'mutation ($id: ID!) { cancelSolveJob(id: $id) { id } }';

async function queuedJob() {
  const owner = await newUser(service);
  const { id: tournamentId } = await owner.mutate('createTournament', {
    name: 'Cup',
    problem: { players: ['Ada', 'Bo'] },
  });
  const job = await owner.mutate('solveTournament', { tournamentId });
  async function followAs(client: Client) {
    const events = client.subscribe(JOB, job);
    expect(await events.next()).toEqual({ state: 'QUEUED', tournament: { name: 'Cup' } });
    return events;
  }
  return { owner, tournamentId, job, followAs };
}

test('each event reads afresh, and the subscription ends with the job', async () => {
  const { owner, tournamentId, job, followAs } = await queuedJob();
  const events = await followAs(owner);
  await owner.mutate('updateTournament', { tournamentId, name: 'Vase' });
  await owner.call(CANCEL, job);
  expect(await events.next()).toEqual({ state: 'CANCELLED', tournament: { name: 'Vase' } });
  expect(await events.next()).toBeUndefined();
});

test("a removed member's subscription ends, and the others' go on", async () => {
  const { owner, tournamentId, job, followAs } = await queuedJob();
  const viewer = await newMember(service, tournamentId, 'VIEWER');
  const [removed, staying] = [await followAs(viewer), await followAs(owner)];
  await owner.mutate('removeMember', { tournamentId, userId: viewer.id }, 'role');
  await expect(removed.next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await owner.call(CANCEL, job);
  expect(await staying.next()).toMatchObject({ state: 'CANCELLED' });
});

test('deleting the tournament ends it', async () => {
  const { owner, tournamentId, followAs } = await queuedJob();
  const events = await followAs(owner);
  await owner.call('mutation ($id: ID!) { deleteTournament(id: $id) }', { id: tournamentId });
  await expect(events.next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test.each([
  ['logging out', async (user: User) => ({ token: user.token, end: () => user.call('mutation { logOut }') })],
  [
    'revoking its API token',
    async (user: User) => {
      const { token, apiToken } = await user.mutate(
        'createApiToken',
        { name: 'Scoreboard' },
        'token apiToken { id }',
      );
      return {
        token,
        end: () => user.call('mutation ($id: ID!) { revokeApiToken(id: $id) { id } }', apiToken),
      };
    },
  ],
  [
    'a change of password elsewhere',
    async (user: User) => {
      const { token } = await user.mutate('logIn', { email: user.email, password: PASSWORD }, 'token');
      return {
        token,
        end: () =>
          user.mutate('changePassword', { currentPassword: PASSWORD, newPassword: 'a new password' }),
      };
    },
  ],
])('%s ends it', async (_, prepare) => {
  const { owner, followAs } = await queuedJob();
  const { token, end } = await prepare(owner);
  const events = await followAs(new Client(service.url, token));
  await end();
  await expect(events.next()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('a client that leaves while nothing changes leaves no watcher behind', async () => {
  const { owner, followAs } = await queuedJob();
  const watch = jest.spyOn(service.services.events, 'watch');
  const events = await followAs(owner);
  const [[, signal]] = watch.mock.calls;
  watch.mockRestore();
  expect(signal!.aborted).toBe(false);
  await events.close();
  await eventually(() => expect(signal!.aborted).toBe(true));
});

test('a change that was never heard arrives once the database connection is back', async () => {
  const { owner, job, followAs } = await queuedJob();
  const events = await followAs(owner);
  await service.services.db.solveJob.update({ where: job, data: { state: 'CANCELLED' } });
  await cutConnections(service.services.config.databaseUrl!);
  expect(await events.next()).toMatchObject({ state: 'CANCELLED' });
});
