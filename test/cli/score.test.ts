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
