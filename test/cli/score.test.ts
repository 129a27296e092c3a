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
