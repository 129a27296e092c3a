import { newUser, type User } from '../../support/client';
import { EIGHT, faultAt, FOUR, namesOf, newCup, type Cup } from '../../support/cups';
import { useService } from '../../support/service';

const service = useService({ MARQUEE_WORKERS: '0' });
let owner: User;
beforeAll(async () => {
  owner = await newUser(service);
});

const ranking = async (cup: Cup) => namesOf((await cup.read('players { name }')).players);

describe('importing a file', () => {
  const RESULTS = 'Winner,Loser,Court\nAda,Bo,1\nAda,Cy,2\nBo,Cy,1\nCy,Di,3\n';
  const send = (cup: Cup, text: string, options = {}, fields = 'warnings') =>
    cup.edit(
      'importFile',
      { fileName: 'upload.csv', contentBase64: Buffer.from(text).toString('base64'), ...options },
      fields,
    );

  it('rates and ranks the players, and reports how it read the file', async () => {
    const report = await send(
      await newCup(owner),
      RESULTS,
      {},
      'kind columns { letter role } tournament { version players { name rating } }',
    );
    expect(report).toMatchObject({
      kind: 'RESULTS',
      columns: [{ role: 'WINNER' }, { role: 'LOSER' }, { letter: 'C', role: 'IGNORED' }],
    });
    expect(report.tournament).toEqual({
      version: 2,
      players: FOUR.map((name) => ({ name, rating: expect.any(Number) })),
    });
  });

  it('previews in a dry run exactly what it then does', async () => {
    const cup = await newCup(owner);
    const preview = await send(
      cup,
      RESULTS,
      { dryRun: true },
      'problem tournament { version players { name } }',
    );
    expect(preview.tournament).toEqual({ version: 1, players: [] });
    await send(cup, RESULTS);
    expect(await cup.problem()).toEqual(preview.problem);
  });

  it('keeps the ids of what stays, and adds nothing the second time', async () => {
    const cup = await newCup(owner, { players: FOUR.toReversed(), rivalries: [{ players: ['Ada', 'Di'] }] });
    const { rivalries } = await cup.read('rivalries { id }');
    await send(cup, RESULTS);
    await send(cup, RESULTS);
    expect(await cup.read('version players { id } rivalries { id }')).toEqual({
      version: 2,
      players: FOUR.map((name) => ({ id: cup.ids[name] })),
      rivalries,
    });
  });

  it('passes the options on', async () => {
    const cup = await newCup(owner, { players: ['Ada', 'Bo'] });
    const columns = [
      { column: 'A', role: 'LOSER' },
      { column: 'B', role: 'WINNER' },
    ];
    await send(cup, 'x;y\nAda;Bo\nBo;Cy\n', {
      kind: 'RESULTS',
      columns,
      separator: ';',
      addPlayers: true,
      sheet: null,
    });
    expect((await ranking(cup)).slice(0, 1)).toEqual(['Cy']);
  });

  it('changes nothing when it fails', async () => {
    const cup = await newCup(owner, { players: FOUR });
    await expect(send(cup, '{"players": ["Ada", "ada"]}')).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      faults: [{}],
    });
    await expect(send(cup, RESULTS, { expectedVersion: 5 })).rejects.toMatchObject({ code: 'CONFLICT' });
    for (const contentBase64 of ['data:text/csv;base64,QWRh', 'QQ==QWRh']) {
      await expect(send(cup, '', { contentBase64 })).rejects.toMatchObject(faultAt('contentBase64'));
    }
    expect(await cup.read('version')).toEqual({ version: 1 });
  });

  it('loses nothing to other imports at the same time', async () => {
    const cup = await newCup(owner);
    await Promise.all([0, 2, 4, 6].map((from) => send(cup, EIGHT.slice(from, from + 2).join('\n'))));
    expect((await ranking(cup)).sort()).toEqual(EIGHT);
  });
});
