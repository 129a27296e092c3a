import { Client, PASSWORD } from './client';
import { drawOf, newCup } from './cups';
import { startService } from './service';

/** Starts a service on a database, and expects an account, a solve, its events, a result and their times to be right. */
export async function runsAnEvent(databaseUrl: string) {
  const service = await startService({ DATABASE_URL: databaseUrl });
  try {
    const account = { name: 'Ada', email: 'ada@example.com', password: PASSWORD };
    const ada = new Client(
      service.url,
      (await new Client(service.url).mutate('signUp', account, 'token')).token,
    );
    const players = [{ name: '李娜', rating: 1234.567890123456 }, { name: 'Bo' }];
    const cup = await newCup(ada, { players });
    expect((await cup.problem()).players).toEqual(players);

    const { id } = await cup.edit('solveTournament', {}, 'id');
    const events = ada.subscribe(
      `subscription { solveJobChanged(id: "${id}") { createdAt finishedAt bracket { id } } }`,
    );
    let job = await events.next();
    while (!job.finishedAt) job = await events.next();
    await events.close();

    const draw = drawOf(ada, job.bracket.id);
    await draw.publish();
    expect(await draw.report(1, 0, 'Bo')).toMatchObject({ state: 'PLAYED' });
    const { createdAt } = await cup.read('createdAt');
    const [stored] = (await service.services.pool.query('SELECT extract(epoch FROM "createdAt") FROM "User"'))
      .rows;
    for (const time of [
      ...[createdAt, job.createdAt, job.finishedAt].map(Date.parse),
      1000 * stored.extract,
    ]) {
      expect(Math.abs(time - Date.now())).toBeLessThan(600_000);
    }
  } finally {
    await service.close();
  }
}
