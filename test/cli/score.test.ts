import { marquee, useFiles } from '../support/command';
import { FIELD } from '../support/draws';

const write = useFiles();
const problem = () =>
  write('cup.json', {
    players: ['[A] Ada', ...FIELD.slice(1, 6)],
    seeds: 2,
    rivalries: [{ players: ['Cy', 'Ed'] }],
  });

describe('marquee score', () => {
  it('reads one name a line, and lists the rules that the draw breaks', async () => {
    const draw = write('draw.txt', '[A] Ada\r\nBYE\r\n\r\nbo\r\n-\r\nCy\r\nEd\r\nDi\r\nFlo\r\n');
    const { code, stdout } = await marquee('score', problem(), draw);
    expect(code).toBe(0);
    expect(stdout).toContain('This draw breaks 1 of the rules: 1 of 1 rivalry played, weight 1.');
    expect(stdout).toContain('[A] Ada and Bo can meet too early');
  });

  it('lists each missed preference, with who and in which round', async () => {
    const file = write('wishes.json', {
      players: FIELD.slice(0, 4),
      places: [{ players: ['Bo'], lines: [4], required: false }],
      apart: [{ players: ['Ada', 'Di'], required: false }],
    });
    const { stdout } = await marquee('score', file, write('draw.json', ['Ada', 'Di', 'Bo', 'Cy']));
    expect(stdout.split('\n').slice(-6, -1)).toEqual([
      'Missed preferences: 1 misplaced and 1 clash in round 1',
      '  Bo is on line 3, and was wanted on line 4.',
      expect.stringMatching(/^ {2}Ada can meet Di in round 1, though .* before the final\.$/),
      '',
      'This draw keeps every rule and misses some preferences: no rivalries were asked for.',
    ]);
  });

  it('agrees with the outcome of a solve', async () => {
    const solved = await marquee('solve', problem(), '--json');
    const { stdout } = await marquee('score', problem(), write('outcome.json', solved.stdout), '--json');
    const { slots, value } = JSON.parse(solved.stdout);
    expect(JSON.parse(stdout)).toEqual({ slots, value, leftOut: [], brokenRules: [] });
  });

  it('refuses a draw that is not of these players', async () => {
    const draw = write('draw.json', ['[A] Ada', null, 'Bo', null, 'Cy', 'Ed', 'Di', 'Flow']);
    const { code, stderr } = await marquee('score', problem(), draw);
    expect(code).toBe(2);
    expect(stderr).toMatch(/draw\.json: slots\[7\]: .*Did you mean "Flo"/);
  });
});

describe('the comparison with fair lots', () => {
  const players = [2400, 2000, 1600, 1600].map((rating, rank) => ({ name: FIELD[rank], rating }));
  const score = (file: object, ...flags: string[]) =>
    marquee('score', write('cup.json', file), write('draw.json', FIELD.slice(0, 4)), ...flags);

  it('says who pays for a rivalry', async () => {
    const { stdout } = await score({ players, rivalries: [{ players: ['Ada', 'Bo'] }] }, '--compare', '60');
    // They meet at once in a third of all lots, and otherwise if both win: 1/3 + 2/3 × 100/101 × 10/11 = 0.933.
    expect(stdout).toMatch(/Expected weight of the rivalries: 0\.9\d ± 0\.0\d → 1\.00/);
    expect(stdout).toMatch(/- Bo +6\d% ± 1\.\d → 9% /);
  });

  it('is in the report unless it is turned off, and in the JSON only if it is asked for', async () => {
    expect((await score({ players })).stdout).toContain('fair lots');
    expect((await score({ players }, '--compare', '0')).stdout).not.toContain('fair lots');
    expect((await score({ players }, '--json')).stdout).not.toContain('comparedWithLots');
    const { comparedWithLots } = JSON.parse((await score({ players }, '--json', '--compare', '60')).stdout);
    expect(comparedWithLots.lotCount).toBe(1000);
    expect(comparedWithLots.players.at(-1).name).toBe('Bo');
  });

  it('leaves the score standing if no lot keeps the rules, and needs ratings', async () => {
    const impossible = await score({ players, champion: 'Di' });
    expect(impossible.code).toBe(0);
    expect(impossible.stdout).toMatch(/Not compared with fair lots.*\n\nThis draw breaks 1/);
    const unrated = await score({ players: FIELD.slice(0, 4) }, '--compare', '1');
    expect(unrated).toMatchObject({ code: 2, stderr: expect.stringContaining('needs a rating') });
  });
});
