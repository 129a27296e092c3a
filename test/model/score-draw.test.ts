import { standardDraw } from '../../src/model/bracket';
import { scoreDraw } from '../../src/model/score-draw';

const players = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo'];

test('the standard draw has 1 against 8 and 4 against 5, and gives the best the byes', () => {
  expect(standardDraw(6, 8)).toEqual([0, null, 3, 4, 1, null, 2, 5]);
});

test('a draw is worth the rivalries that it plays in their rounds', () => {
  const rivalries = [
    { players: ['Ada', 'Bo'], weight: 5 },
    { players: ['Di', 'Ed'], weight: 2, round: 2 },
    { players: ['Cy', 'Flo'], weight: 1 },
  ];
  expect(
    scoreDraw({ players, rivalries, goal: 'MAX_WEIGHT' }, ['Ada', null, 'di', 'Ed', 'Bo', null, 'Cy', 'Flo']),
  ).toEqual({
    value: 6,
    leftOut: [1],
    brokenRules: [],
  });
});

test('each rule that a draw breaks is named', () => {
  const file = {
    players: players.map((name, rank) => ({ name, labels: { club: rank < 4 ? name : 'North' } })),
    seeds: 2,
    apart: [{ label: 'club', untilRound: 3 }],
    champion: 'Bo',
    rivalries: [{ players: ['Cy', 'Di'] }],
  };
  expect(scoreDraw(file, ['Ada', null, 'Bo', 'Cy', 'Di', null, 'Ed', 'Flo']).brokenRules).toEqual([
    { rule: 'BYES', message: 'Bo is ranked 2 and should have a bye.' },
    {
      rule: 'SEEDS',
      message: 'Ada and Bo can meet too early: the top 2 seeds may not meet before the final.',
    },
    {
      rule: 'APART',
      message:
        'Ed and Flo can meet too early: the players whose club is North may not meet before the final.',
    },
    { rule: 'CHAMPION', message: 'Ada is predicted to win, and not Bo.' },
    { rule: 'RIVALRY', message: 'Cy v Di is required and is not played.' },
  ]);
});

test.each([
  [players, 'a list of 8 slots, with null for a bye'],
  [['Ada', 'BYE', 'Bo', null, 'Cy', 'Di', 'Ed', 'Flo'], 'For a bye, write null.'],
  [[null, null, ...players], 'A bye meets a bye'],
  [['Ada', null, 'Ada', null, 'Cy', 'Di', 'Ed', 'Flo'], '"Bo" has no slot'],
  [['Ada', null, 'Bob', null, 'Cy', 'Di', 'Ed', 'Flo'], 'Did you mean "Bo"?'],
])('%j is not a draw', (slots, message) => {
  expect(() => scoreDraw({ players }, slots)).toThrow(message);
});
