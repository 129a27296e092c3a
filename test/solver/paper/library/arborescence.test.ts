import fc from 'fast-check';
import { arborescenceToBracket } from '../../../../src/solver/paper/library/arborescence-to-bracket';
import { bracketToArborescence } from '../../../../src/solver/paper/library/bracket-to-arborescence';
import { Random } from '../../../../src/solver/random';
import { names, problems } from '../../../support/problems';
import { beating } from '../fields';

const four = { players: names(4), upsets: [beating(4, 1)] };

describe('Proposition 1', () => {
  it('lists the matches of a bracket as arcs, from round 1 to the final', () => {
    expect(bracketToArborescence(four, ['P1', 'P4', 'P2', 'P3'])).toEqual([
      beating(4, 1),
      beating(2, 3),
      beating(2, 4),
    ]);
  });

  it('turns the arcs of any bracket, in any order, into a bracket with the same arcs', () => {
    const returns = fc.property(problems({ playerCounts: [2, 4, 8, 32] }), fc.nat(), (file, seed) => {
      const random = new Random(seed);
      const arcs = bracketToArborescence(file, random.shuffle(names(file.players.length)));
      expect(bracketToArborescence(file, arborescenceToBracket(file, random.shuffle([...arcs])))).toEqual(
        arcs,
      );
    });
    fc.assert(returns, { seed: 1 });
  });

  it('takes, of all sets of three arcs among four players, just those of the three brackets', () => {
    const arcs = names(4).flatMap((a) => names(4).map((b): [string, string] => [a, b]));
    const triples = arcs.flatMap((a, i) =>
      arcs.slice(0, i).flatMap((b, j) => arcs.slice(0, j).map((c) => [a, b, c])),
    );
    const brackets = triples.flatMap((triple) => {
      try {
        return [arborescenceToBracket(four, triple).join(' ')];
      } catch (error) {
        expect(error.name).toBe('InputError');
        return [];
      }
    });
    expect(brackets.sort()).toEqual(['P1 P2 P3 P4', 'P1 P3 P2 P4', 'P2 P3 P4 P1']);
  });

  it.each([
    ['too few arcs', [beating(1, 2)], /arcs: Expected a list of 3/],
    [
      'a stranger',
      [beating(1, 2), beating(3, 4), beating(1, 5)],
      /arcs\[2\]\[1\]: "P5" is not one of the players/,
    ],
    [
      'an arc against the predictions',
      [beating(1, 4), beating(2, 3), beating(1, 2)],
      /"P4" is predicted to beat "P1"/,
    ],
    ['a second loss', [beating(1, 3), beating(2, 3), beating(1, 2)], /"P3" already loses to "P1"/],
    [
      'a tree that is not binomial',
      [beating(1, 2), beating(2, 3), beating(3, 4)],
      /whom "P1" beats do not fit/,
    ],
  ])('says what is wrong with %s', (_, arcs, message) => {
    expect(() => arborescenceToBracket(four, arcs)).toThrow(message);
  });

  it('refuses a field with byes, both ways', () => {
    const three = { players: names(3) };
    expect(() => bracketToArborescence(three, ['P1', null, 'P2', 'P3'])).toThrow(/Make it 2 or 4/);
    expect(() => arborescenceToBracket(three, [beating(2, 3), beating(1, 2)])).toThrow(/Make it 2 or 4/);
  });
});
