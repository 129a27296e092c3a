import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../../src/platform/package-path';
import { solve } from '../../src/solver/solve';
import { MarqueeProcess, useFolders } from '../support/process';

const newFolder = useFolders();
const example = (name) => packagePath(`examples/${name}`);

function save(name, content) {
  const file = path.join(newFolder(), name);
  fs.writeFileSync(file, content);
  return file;
}

async function run(...args) {
  const command = new MarqueeProcess(['import', ...args]);
  const code = await command.ended;
  return { code, stdout: command.stdout, stderr: command.stderr };
}

describe('marquee import', () => {
  it('turns a season and its rivalries into a problem in which all five are played', async () => {
    const { code, stdout, stderr } = await run(example('season.csv'), example('rivalries.csv'));
    expect(code).toBe(0);
    expect(stderr).toContain('Read 240 results among 16 names');
    expect(await solve(JSON.parse(stdout))).toMatchObject({ status: 'OPTIMAL', value: 5 });
  });

  it('applies its flags to the files, but not to the problem that it starts from', async () => {
    const results = save('results.csv', 'When;Up, or level;Down\n01/02/2025;Ada;Flo\n01/03/2025;Gil;Ada');
    const { stdout, stderr } = await run(
      ...['--into', example('derby-cup.json'), results, '--kind', 'results', '--add-players'],
      ...['--columns', 'Up, or level=winner,C=loser', '--columns', 'When=date'],
      ...['--since', '2025-02-15', '--date-order', 'day-first'],
    );
    const { players, rivalries } = JSON.parse(stdout);
    expect(players.slice(0, 2).map(({ name }) => name)).toEqual(['Gil', 'Ada']);
    expect(rivalries).toHaveLength(2);
    expect(stderr).toContain('Warning: Skipped row 2: before 2025-02-15.');
  });

  it('names the file, the row and the flag when it refuses, and prints no problem', async () => {
    const { code, stdout, stderr } = await run(
      example('entries.csv'),
      save('derbies.txt', 'Ines Varga v Tomas Reik'),
    );
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(
      /derbies\.txt: row 1, column A: .*Did you mean "Tomás Reik"\?.* --add-players option/,
    );
  });

  it.each([
    [['missing.csv'], 'missing.csv: There is no such file.'],
    [['--since', 'May', 'missing.csv'], '--since: Expected a date'],
    [['--columns', 'Elo', 'missing.csv'], '--columns: Write "Elo" as COLUMN=ROLE'],
  ])('exits 2 on %j', async (args, message) => {
    expect(await run(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe('the example problems', () => {
  it.each(fs.readdirSync(example('')).filter((name) => name.endsWith('.json')))(
    '%s is solved as its name says',
    async (name) => {
      const { status } = await solve(JSON.parse(fs.readFileSync(example(name), 'utf8')));
      expect(status).toBe(name === 'impossible.json' ? 'INFEASIBLE' : 'OPTIMAL');
    },
  );
});
