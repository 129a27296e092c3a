import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { drawLot, prepareLot, scoreDraw, type ProblemFile } from '../../src';
import { marquee, useFiles } from '../support/command';
import { names, versus } from '../support/problems';

const write = useFiles();
const beside = (file: string, name: string) => path.join(path.dirname(file), name);

const CUP: ProblemFile = {
  goal: 'MAX_WEIGHT',
  players: names(14).map((name, rank) => ({ name, rating: 2000 - 25 * rank + 60 * (rank % 2) })),
  predictions: 'RATINGS',
  seeds: 4,
  rivalries: [versus(5, 6, { required: true }), versus(7, 8), versus(9, 10), versus(11, 12)],
};

describe('marquee lot', () => {
  it('writes terms whose digest it prints, and draws from them what the library does', async () => {
    const prepared = await marquee('lot', 'prepare', write('cup.json', CUP));
    const sha256 = createHash('sha256').update(prepared.stdout).digest('hex');
    expect(prepared.stderr).toContain(`SHA-256 of the terms: ${sha256}`);
    expect(prepared.stderr).toContain('The order of their ratings, but not the ratings.');

    const terms = write('terms.json', prepared.stdout);
    const drawn = await marquee(
      'lot',
      'draw',
      terms,
      '03,',
      '14',
      '--json',
      '--sha256',
      sha256.toUpperCase(),
    );
    expect(JSON.parse(drawn.stdout)).toEqual(drawLot(JSON.parse(prepared.stdout), '3 14'));
  });

  it('exports a lot as one, with no chances from the order that stands for the ratings', async () => {
    const terms = write('prepared.json', await prepareLot(CUP));
    const svg = await marquee('lot', 'draw', terms, 'x', '--format', 'svg');
    expect(svg.stdout).toContain('This draw was drawn by lot.');
    expect(svg.stderr).toContain('Exact: every bracket');
    expect(svg.stderr).not.toMatch(/Chance|%/);
  });

  it('prepares and draws at once, with a new text each time, and can keep the rivalries of a solve', async () => {
    const file = write('cup.json', CUP);
    const solved = write('solved.json', (await marquee('solve', file, '--json')).stdout);
    const kept = beside(file, 'terms.json');
    const first = await marquee('lot', file, '--json', '--same-rivalries-as', solved, '--terms', kept);
    const { text, slots } = JSON.parse(first.stdout);
    expect(scoreDraw(CUP, slots)).toMatchObject({ value: 4, brokenRules: [] });
    expect(drawLot(JSON.parse(fs.readFileSync(kept, 'utf8')), text).slots).toEqual(slots);

    const { stdout } = await marquee('lot', file);
    expect(stdout).toMatch(/^Text: \d{20,}\nThe text was chosen here/m);
    expect(stdout).not.toContain(text);
  });

  it('gives the conflict, and no terms, where there is no bracket', async () => {
    const file = write('cup.json', { players: names(4), rivalries: [versus(1, 3), versus(2, 3)] });
    const out = beside(file, 'terms.json');
    const { code, stdout } = await marquee('lot', 'prepare', file, '--json', '--out', out);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'INFEASIBLE', conflict: { rivalries: [0, 1] } });
    expect([code, fs.existsSync(out)]).toEqual([0, false]);
  });

  it('replaces no file with terms, and reports every fault at once', async () => {
    const out = write('terms.json', 'announced');
    const file = write('cup.json', { players: ['Ada'] });
    const { code, stderr } = await marquee('lot', 'prepare', file, '--out', out, '--seed', 'x');
    expect(stderr).toMatch(/^--out: .* exists.*\n--seed: .*\n.*cup\.json: players: /);
    expect([code, fs.readFileSync(out, 'utf8')]).toEqual([2, 'announced']);
  });

  it('refuses terms other than those announced, a problem file, and a text with no words', async () => {
    const terms = write('terms.json', (await prepareLot(CUP)).terms);
    const other = await marquee('lot', 'draw', terms, '?', '--sha256', 'abc');
    expect(other).toMatchObject({ code: 2, stdout: '' });
    expect(other.stderr).toMatch(/not "abc".*\ntext: The text needs a letter or a digit/);
    const { stderr } = await marquee('lot', 'draw', write('cup.json', CUP), '1');
    expect(stderr).toContain('These are not the terms of a lot');
  });
});
