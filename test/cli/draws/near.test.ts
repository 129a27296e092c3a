import { exportDraw } from '../../../src/formats/export/export-draw';
import { marquee, useFiles } from '../../support/command';
import { after, FIELD, seededDraw } from '../../support/draws';

const write = useFiles();
const exported = (...reports: string[]) =>
  JSON.parse(exportDraw('JSON', { title: 'Cup', draw: after(seededDraw({ players: FIELD }), ...reports) }));
const near = (problem: object, draw: unknown, ...flags: string[]) =>
  marquee(
    'solve',
    write('cup.json', { players: FIELD, ...problem }),
    '--near',
    write('draw', draw),
    ...flags,
  );

describe('marquee solve --near', () => {
  it('puts a reserve on the line of a player who has gone, in a list of names', async () => {
    const { stdout } = await near({ players: ['Ada', 'Bo', 'Ivy'] }, 'Ada\nbye\nCy\nbo\n', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'OPTIMAL',
      slots: ['Ada', null, 'Ivy', 'Bo'],
      moves: [
        { name: 'Ivy', fromLine: null, toLine: 3 },
        { name: 'Cy', fromLine: 3, toLine: null },
      ],
    });
  });

  it('keeps the results and times of an export, and adds to its amendments', async () => {
    const draw = exported('Hal 2-1');
    draw.matches[6].venue = 'Court 1';
    const { stdout, stderr } = await near(
      { rivalries: [{ players: ['Hal', 'Cy'], round: 2 }] },
      draw,
      '--format',
      'json',
    );
    const { matches, amendments } = JSON.parse(stdout);
    expect(matches[0]).toMatchObject({ entrants: ['Ada', 'Hal'], winner: 'Hal', score: '2-1' });
    expect(matches[4].predicted).toEqual(['Hal', 'Cy']);
    expect(matches[6].venue).toBe('Court 1');
    expect(amendments).toMatchObject([{ kind: 'ADOPTION' }]);
    expect(stderr).toMatch(/Cy moved from line 7 to line [34].*OPTIMAL: 2 moves; 1 of 1 rivalry played/s);
  });

  it('pairs the survivors afresh with --redraw, or says what stands in the way', async () => {
    const draw = exported('Hal', 'Di', 'Bo', 'Cy');
    const rivalries = [{ players: ['Ada', 'Di'] }, { players: ['Hal', 'Cy'] }];
    const { stdout } = await near({ rivalries }, draw, '--redraw');
    expect(stdout).toMatch(/paired afresh for the semi-finals: .*(Hal v Cy|Cy v Hal)/);
    const refused = await near(
      { rivalries: [...rivalries, { players: ['Hal', 'Bo'] }] },
      draw,
      '--redraw',
      '--json',
    );
    expect(JSON.parse(refused.stdout)).toMatchObject({
      status: 'INFEASIBLE',
      conflict: { rivalries: [1, 2] },
    });
  });

  it.each([
    ['slots: Expected a list of 2, 4, 8', FIELD.slice(1)],
    ['slots[1]: "ada" is in the draw twice', FIELD.with(1, 'ada')],
    ['matches[0]: The slots and the earlier results', { ...exported('Hal'), slots: FIELD }],
    ['0 lines free for "Ed"', FIELD.slice(0, 4)],
  ])('refuses a draw with "%s"', async (message, draw) => {
    expect(await near({}, draw)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
