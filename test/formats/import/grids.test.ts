import { load, refusal } from './importing';

const games = async (...lines) => (await load(['Home,Away,Result', ...lines].join('\n'))).problem;
const ONE_ROUND = ['Ada,Bo,1-0', 'Ada,Cy,1-0', 'Ada,Di,1-1', 'Bo,Cy,1-0', 'Bo,Di,1-0', 'Cy,Di,1-0'];

describe('a grid', () => {
  it.each([
    ['points', ',Ada,Bo,Cy,Di\nAda,,1,1,0.5\nBo,0,,1,1\nCy,0,0,,1\nDi,0.5,0,0,'],
    [
      'letters, with rows in another order',
      'Spring\n\n,Ada,Bo,Cy,Di,Total\nDi,D,L,L,-,0.5\nAda,-,W,W,D,2.5\nBo,L,-,W,W,2\nCy,L,L,-,W,1\nTotal,0.5,1,2,2.5',
    ],
    [
      'numbered columns',
      'Rk.;Name;Rtg;1;2;3;4;Pts.\n1;Ada;2000;*;1;1;½;2,5\n2;Bo;1900;0;*;1;1;2\n3;Cy;1800;0;0;*;1;1\n4;Di;1700;½;0;0;*;0,5',
    ],
    ['one half filled', ',Ada,Bo,Cy,Di\nAda,x,1,1,½\nBo,,x,1,1\nCy,,,x,1\nDi,,,,x'],
    ['names on the right', 'Di,Cy,Bo,Ada,\n½,1,1,,Ada\n1,1,,0,Bo\n1,,0,0,Cy\n,0,0,½,Di'],
    ['points, with no corner cell', 'Ada,Bo,Cy,Di\nAda,0,1,1,0.5\nBo,0,0,1,1\nCy,0,0,0,1\nDi,0.5,0,0,0'],
    ['letters with scores', ',Ada,Bo,Cy,Di\nAda,,W 3-1,W 3-0,D 2-2\nBo,,,W 3-2,W 3-0\nCy,,,,W 3-1\nDi,,,,'],
    ['the lower half', ',Ada,Bo,Cy,Di\nAda,x\nBo,0,x\nCy,0,0,x\nDi,½,0,0,x'],
    ['one half only', ',Bo,Cy,Di\nAda,1,1,½\nBo,,1,1\nCy,,,1'],
    ["the winners' names", ',Ada,Bo,Cy,Di\nAda,,Ada,Ada,draw\nBo,Ada,,Bo,Bo\nCy,Ada,Bo,,Cy\nDi,draw,Bo,Cy,'],
    [
      'won, lost and drawn',
      ',Ada,Bo,Cy,Di\nAda,,1-0-0,1-0-0,0-0-1\nBo,0-1-0,,1-0-0,1-0-0\nCy,0-1-0,0-1-0,,1-0-0\nDi,0-0-1,0-1-0,0-1-0,',
    ],
    [
      'won, drawn and lost',
      ',Ada,Bo,Cy,Di\nAda,,1-0-0,1-0-0,0-1-0\nBo,0-0-1,,1-0-0,1-0-0\nCy,0-0-1,0-0-1,,1-0-0\nDi,0-1-0,0-0-1,0-0-1,',
    ],
  ])('of %s gives what its games give', async (_, text) => {
    const { problem, report } = await load(text);
    expect(report.kind).toBe('HEAD_TO_HEAD');
    expect(problem).toEqual(await games(...ONE_ROUND));
  });

  const MIRRORED = ',Ada,Bo,Cy\nAda,,2-1,2-0\nBo,1-2,,0-1\nCy,0-2,1-0,';

  it('of mirrored scores is wins and losses, counted once', async () => {
    expect((await load(MIRRORED)).problem).toEqual(
      await games('Ada,Bo,H', 'Ada,Bo,H', 'Ada,Bo,A', 'Ada,Cy,H', 'Ada,Cy,H', 'Bo,Cy,A'),
    );
  });

  it('of mirrored scores is single matches if told so', async () => {
    expect((await load(MIRRORED, { kind: 'RESULTS' })).problem).toEqual(
      await games('Ada,Bo,H', 'Ada,Cy,H', 'Bo,Cy,A'),
    );
  });

  it('of home and away scores, under abbreviations, is two matches a pair', async () => {
    const { problem } = await load(
      'Home \\ Away,ALD,BRA,COR\nAldermoor,—,4–0,1–1\nBrackwater,1–0,—,2–0\nCorrow,0–3,0–1,—',
    );
    const [a, b, c] = ['Aldermoor', 'Brackwater', 'Corrow'];
    expect(problem).toEqual(
      await games(`${a},${b},H`, `${a},${c},D`, `${b},${a},H`, `${b},${c},H`, `${c},${a},A`, `${c},${b},A`),
    );
  });

  it.each([
    [
      'one pair that disagrees',
      MIRRORED.replace('0-2', '1-2'),
      /^row 2, column D: "2-0" disagrees with "1-2" in row 4, column B/,
    ],
    ['a score that became a date', MIRRORED.replace('2-1', '02-Jan'), /^row 2, column C: .* is a date/],
    [
      'a name spelt in two ways',
      MIRRORED.replace('\nCy', '\nCyd'),
      /^row 4, column A: "Cyd" has a row but no column/,
    ],
    ['a word', MIRRORED.replace('2-1', 'close'), /^row 2, column C: "close" is not a result/],
  ])('is refused with %s', async (_, text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });

  it('is not made of another table on request', async () => {
    expect((await refusal('Name,Rating\nAda,1\nBo,2', { kind: 'HEAD_TO_HEAD' })).message).toContain(
      'This is not a grid',
    );
  });
});
