import { load, refusal } from './importing';

const wins = (...games) => ['Winner,Loser', ...games].join('\n');

describe('results', () => {
  it('make an upset of the weaker side that leads head to head, and none of a level record', async () => {
    const { problem, names } = await load(
      wins(
        'Ada,Bo',
        'Ada,Bo',
        'Ada,Bo',
        'Ada,Cy',
        'Cy,Ada',
        'Bo,Di',
        'Bo,Di',
        'Bo,Di',
        'Cy,Di',
        'Cy,Di',
        'Di,Ada',
      ),
    );
    expect(names.at(-1)).toBe('Di');
    expect(problem.upsets).toEqual([['Di', 'Ada']]);
  });

  it('rate the players who are there, through their games against outsiders too, and add nobody', async () => {
    const into = { players: ['Bo', 'Ada'], champion: 'Ada' };
    const { problem, names, report } = await load(wins('Ada,Xan', 'Xan,Yul', 'Yul,Bo'), { into });
    expect(names).toEqual(['Ada', 'Bo']);
    expect(problem.champion).toBe('Ada');
    expect(report.unmatchedNames.map(({ name }) => name).sort()).toEqual(['Xan', 'Yul']);
    expect((await load(wins('Ada,Xan'), { into, addPlayers: true })).names).toEqual(['Ada', 'Xan', 'Bo']);
  });

  it('report a likely misspelling before the outsiders', async () => {
    const outsiders = Array.from({ length: 30 }, (_, at) => `Ada,Guest ${at}`);
    const { report, warnings } = await load(wins(...outsiders, '"Reik, Tomas",Ada'), {
      into: { players: ['Ada', 'Tomás Reik'] },
    });
    expect(report.unmatchedNames[0]).toEqual({ name: 'Reik, Tomas', nearest: 'Tomás Reik', isAlike: true });
    expect(warnings).toContain('The file has no game for "Tomás Reik"');
  });

  it('are refused if they name none of the players', async () => {
    expect((await refusal(wins('Adda,Boo'), { into: { players: ['Ada', 'Bo'] } })).message).toContain(
      '"Adda" (nearest: "Ada")',
    );
  });

  it('in a second file replace the ratings and upsets that they speak of, on the scale of the rest', async () => {
    const players = [2400, 2200, 2000, 1800].map((rating, at) => ({
      name: ['Ada', 'Bo', 'Cy', 'Di'][at],
      rating,
    }));
    const into = {
      players,
      upsets: [
        ['Di', 'Ada'],
        ['Cy', 'Bo'],
      ],
    };
    const { problem, ratings } = await load(wins('Bo,Cy', 'Bo,Cy', 'Cy,Bo'), { into });
    expect(ratings).toMatchObject({ Ada: 2400, Di: 1800 });
    expect(ratings.Bo + ratings.Cy).toBeCloseTo(4200, 0);
    expect(ratings.Bo - ratings.Cy).toBeLessThan(120);
    expect(problem.upsets).toEqual([['Di', 'Ada']]);
  });
});

describe('an entry list', () => {
  const rated = {
    players: [
      { name: 'Bo', rating: 1900, labels: { Club: 'South' } },
      { name: 'Ada', rating: 1800 },
    ],
  };

  it('adds the new, updates the rest, and keeps their spelling', async () => {
    const { problem } = await load('Name,Rating,Club\nCy,1850,\nBO,,North', { into: rated });
    expect(problem.players).toEqual([
      { name: 'Bo', rating: 1900, labels: { Club: 'North' } },
      { name: 'Cy', rating: 1850 },
      { name: 'Ada', rating: 1800 },
    ]);
  });

  it('of bare names reorders only a field that has no ratings, and only if it is complete', async () => {
    expect((await load('Ada\nBo', { into: { players: ['Bo', 'Ada'] } })).names).toEqual(['Ada', 'Bo']);
    expect((await load('Cy\nAda', { into: { players: ['Bo', 'Ada'] } })).names).toEqual(['Bo', 'Ada', 'Cy']);
    expect((await load('No.,Name\n1,Ada\n2,Bo', { into: rated })).names).toEqual(['Bo', 'Ada']);
  });

  it('is refused if it would break a rule of the tournament', async () => {
    const { message } = await refusal('Cy\nDi', { into: { ...rated, goal: 'MAX_CHANCE_OF_ALL' } });
    expect(message).toMatch(/does not fit the tournament.*needs a rating for every player/);
  });
});

describe('a problem file', () => {
  it('replaces the tournament, and says so', async () => {
    const file = { players: ['Cy', 'Di'], rivalries: [{ players: ['Cy', 'Di'] }] };
    const { problem, warnings } = await load(JSON.stringify(file), {
      into: { players: ['Ada', 'Bo'], seeds: 2 },
    });
    expect(problem).toEqual(file);
    expect(warnings).toContain('replaces');
  });

  it('is read from inside a code fence', async () => {
    expect((await load('```json\n{\n"players": ["Ada", "Bo"]\n}\n```')).names).toEqual(['Ada', 'Bo']);
  });

  it('is refused with its own faults, or with the row where the JSON breaks', async () => {
    expect((await refusal('{"players": ["Ada", "Bo"], "champion": "Boo"}')).message).toMatch(
      /^champion: .*Did you mean "Bo"/,
    );
    expect((await refusal('{\n"players": ["Ada", "Bo"],\n}')).message).toMatch(
      /^row 3: This is not valid JSON/,
    );
  });
});
