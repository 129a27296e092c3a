import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { packagePath } from '../../src/platform/package-path';
import { marquee, useFiles } from '../support/command';
import { eventually } from '../support/eventually';
import { ENDLESS, QUICK } from '../support/jobs';
import { names, versus } from '../support/problems';
import { MarqueeProcess } from '../support/process';

const write = useFiles();
const IMPOSSIBLE = { players: names(4), rivalries: [versus(1, 3), versus(2, 3)] };
/** The two who have byes must meet at once, so both byes are in one half. */
const LOPSIDED = { players: names(6), rivalries: [versus(1, 2, { round: 2 })] };
const ON_A_TERMINAL = { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' };
const outcomesIn = (stdout: string) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('marquee solve', () => {
  it('draws the bracket, and says what was left out and how likely the rest is', async () => {
    const file = write('cup.json', {
      players: names(4).map((name) => ({ name, rating: 1500 })),
      goal: 'MAX_WEIGHT',
      rivalries: [versus(1, 3, { weight: 2, round: 1 }), versus(2, 3)],
    });
    const { code, stdout, stderr } = await marquee('solve', file, write('hopeless.json', IMPOSSIBLE));
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(stdout).toMatch(/^cup\n\nLine +Semi-finals +Final +Champion/);
    expect(stdout).toMatch(/Rivalries played.*\n {2}P1 v P3 +Semi-finals +100%/);
    expect(stdout).toMatch(/Left out.*\n {2}P2 v P3 +25%/);
    expect(stdout).toMatch(/Final +Title\n {2}P1 +50% +25%/);
    expect(stdout).toContain('OPTIMAL: 1 of 2 rivalries played, weight 2');
    expect(stdout).toMatch(/hopeless\n\nINFEASIBLE.*\nP3 is predicted to lose to both P1 and P2/);
  });

  it('prints one outcome a line with --json, by the algorithm that is named', async () => {
    const files = [write('a.json', QUICK), write('b.json', IMPOSSIBLE)];
    const { code, stdout } = await marquee('solve', ...files, '--json', '--algorithm', 'subset-dp');
    expect(code).toBe(0);
    expect(outcomesIn(stdout)).toMatchObject([
      { status: 'OPTIMAL', value: 2, algorithm: 'SUBSET_DP' },
      { status: 'INFEASIBLE', conflict: { rivalries: [0, 1] } },
    ]);
  });

  it('reports the faults of every file, and solves nothing', async () => {
    const { code, stdout, stderr } = await marquee(
      'solve',
      write('good.json', QUICK),
      write('typo.json', { players: ['Ada', 'Bo'], rivalries: [{ players: ['Ada', 'Boo'] }] }),
      write('comma.json', '{\n  "players": ["Ada", "Bo",]\n}'),
      write('large.json', { players: names(64) }),
      path.join(path.dirname(write('any.json', '')), 'missing.json'),
      '--algorithm=SUBSET_DP',
    );
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/typo\.json: rivalries\[0\]\.players\[1\]: .*Did you mean "Bo"/),
      expect.stringMatching(/comma\.json: line 2, column 27: .*remove the comma/),
      expect.stringMatching(/large\.json: .*SUBSET_DP.*EXIT_ROUNDS/),
      expect.stringMatching(/missing\.json: There is no such file/),
    ]);
  });

  it('names each flag that will not do', async () => {
    const flags = ['--time-limit=soon', '--stall=0', '--seed=1.5', '--algorithm=GUESS', '--format=PDF'];
    const { code, stderr } = await marquee('solve', write('cup.json', QUICK), ...flags);
    expect(code).toBe(2);
    expect(stderr.match(/^--[\w-]+/gm)?.sort()).toEqual([
      '--algorithm',
      '--format',
      '--seed',
      '--stall',
      '--time-limit',
    ]);
  });

  it('ends a search that has stopped improving, long before its time limit', async () => {
    const flags = ['--json', '--time-limit=3600', '--stall=0.1'];
    const { stdout } = await marquee('solve', write('long.json', ENDLESS), ...flags);
    expect(outcomesIn(stdout)).toMatchObject([{ status: 'FEASIBLE' }]);
  });

  it('solves more files than it keeps problems for', async () => {
    const files = [...Array(100).fill(write('a.json', { players: names(2) })), write('b.json', QUICK)];
    const { stdout } = await marquee('solve', ...files);
    expect(stdout).toMatch(/\nb\n[^]*OPTIMAL: 2 of 2 rivalries played.*\n$/);
  });

  it('shows progress on a terminal, and keeps the best bracket at Ctrl-C', async () => {
    const files = [write('long.json', ENDLESS), write('next.json', QUICK)];
    const run = new MarqueeProcess(['solve', ...files, '--json', '--time-limit=50'], ON_A_TERMINAL);
    await eventually(() => expect(run.stderr).toMatch(/\d s · .+ · best [\d.]+ · bound [\d.]+/));
    expect(await run.stop('SIGINT')).toBe(130);
    expect(outcomesIn(run.stdout)).toMatchObject([{ status: 'FEASIBLE', slots: expect.any(Array) }]);
    expect(run.stderr).toContain('1 of 2 files not solved');
  });

  it('reads standard input, and ends quietly when its reader has had enough', async () => {
    const child = spawn(process.execPath, [packagePath('dist/cli/marquee.js'), 'solve', '-']);
    const [closed, stderr] = [once(child, 'close'), text(child.stderr)];
    child.stdin.end(JSON.stringify({ players: names(2048) }));
    const [start] = await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(String(start)).toContain('Round of 2048');
    expect([(await closed)[0], await stderr]).toEqual([0, '']);
  });
});

describe('marquee solve, exporting', () => {
  it('puts nothing but the export on standard output', async () => {
    const run = await marquee(
      'solve',
      write('cup.json', QUICK),
      '--format=json',
      '--title=Open',
      '--third-place',
    );
    expect(JSON.parse(run.stdout)).toMatchObject({ title: 'Open', matches: { length: 8 } });
    expect(run.stderr).toContain('OPTIMAL');
  });

  it('writes a file for each bracket into a folder, and none where there is no bracket', async () => {
    const files = [write('a.json', QUICK), write('b.json', IMPOSSIBLE)];
    const folder = path.dirname(files[0]);
    const { code, stdout } = await marquee('solve', ...files, '--json', '--format=SVG', '--out', folder);
    expect([code, outcomesIn(stdout).length]).toEqual([0, 2]);
    expect(fs.readdirSync(folder)).toEqual(['a.json', 'a.svg']);
    expect(fs.readFileSync(path.join(folder, 'a.svg'), 'utf8')).toMatch(/^<svg /);
  });

  it('goes on to the next file after an export that is refused', async () => {
    const files = [write('a.json', LOPSIDED), write('b.json', { players: names(6) })];
    const folder = path.dirname(files[1]);
    const { code, stderr } = await marquee('solve', ...files, '--format=SEED_LIST', '--out', folder);
    expect([code, fs.readdirSync(folder)]).toEqual([2, ['b.json', 'b.seeds.txt']]);
    expect(stderr).toContain('a.json: --format: No seed list');
  });

  it('still shows a bracket that has no seed list', async () => {
    const { code, stdout, stderr } = await marquee(
      'solve',
      write('cup.json', LOPSIDED),
      '--format=SEED_LIST',
    );
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(/Champion[^]*--format: No seed list gives this draw/);
  });
});
