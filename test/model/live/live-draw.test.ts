import fc from 'fast-check';
import { forecast } from '../../../src/model/live/forecast';
import { finalOf, liveDraw, matchAt } from '../../../src/model/live/live-draw';
import { hasResult, stageName, whyNoResult } from '../../../src/model/live/match';
import { isPlayed, playOut } from '../../../src/model/play-out';
import { after, FIELD, liveDraws, seededDraw } from '../../support/draws';

const [ADA, BO, CY, DI, ED] = FIELD.keys();
const four = seededDraw({ players: FIELD.slice(0, 4) }, true);
const six = seededDraw({ players: FIELD.slice(0, 6) });
const eight = seededDraw({ players: FIELD }, true);

describe('a draw under real results', () => {
  it('sends those with a bye through at once', () => {
    expect(six.matches.map(({ state }) => state)).toEqual([
      ...['BYE', 'READY', 'BYE', 'READY'],
      ...['WAITING', 'WAITING', 'WAITING'],
    ]);
    expect(matchAt(six, { round: 2, position: 0 }).entrants).toEqual([ADA, undefined]);
  });

  it('advances the real winner, and keeps the prediction beside them', () => {
    const draw = after(six, 'Ed 3-2');
    expect(draw.matches[1]).toMatchObject({ state: 'PLAYED', winner: ED, predictedWinner: DI, score: '3-2' });
    expect(draw.matches[4]).toMatchObject({ state: 'READY', entrants: [ADA, ED], predicted: [ADA, DI] });
  });

  it('advances the opponent of one who forfeits', () => {
    const draw = after(four, 'Di by forfeit');
    expect(draw.matches[0].state).toBe('FORFEIT');
    expect(finalOf(draw).entrants).toEqual([DI, undefined]);
  });

  it('gives a walkover to the next opponent after a double forfeit, once that opponent is known', () => {
    const waiting = after(eight, 'Ada out');
    expect(waiting.matches[4]).toMatchObject({ state: 'WAITING', entrants: [null, undefined] });
    const draw = after(waiting, 'Ed');
    expect(draw.matches[4]).toMatchObject({ state: 'WALKOVER', winner: ED });
    expect(finalOf(draw).entrants).toEqual([ED, undefined]);
  });

  it('passes the walkover on when nobody reaches a match', () => {
    const draw = after(eight, 'Ada out', 'Di out', 'Bo', 'Cy', 'Bo');
    expect(draw.matches.slice(4).map(({ state, winner }) => [state, winner])).toEqual([
      ['VOID', null],
      ['PLAYED', BO],
      ['WALKOVER', BO],
      ['WALKOVER', CY],
    ]);
  });

  it('takes the final and the match for third place in either order', () => {
    const semis = after(four, 'Ada', 'Cy');
    expect(semis.matches[3]).toMatchObject({ isThirdPlace: true, entrants: [DI, BO], predicted: [DI, CY] });
    expect(after(semis, 'Cy', 'Di')).toEqual(after(semis, 'Di', 'Cy'));
    expect(semis.matches.map((match) => stageName(match, 2)).slice(1)).toEqual([
      'Semi-finals',
      'Final',
      'Third place',
    ]);
  });

  it.each([2, 3])('has no match for third place among %i players', (count) => {
    const draw = seededDraw({ players: FIELD.slice(0, count) }, true);
    expect(draw.matches).toHaveLength(draw.problem.size - 1);
  });

  it('ignores a result whose winner is not in the match, or whose match is not ready', () => {
    const results = [
      { round: 1, position: 0, winner: BO },
      { round: 2, position: 0, winner: ADA },
    ];
    expect(liveDraw(four.problem, four.slots, results, four)).toEqual(four);
  });

  it('says why a match takes no result', () => {
    expect(whyNoResult(six.matches[0])).toMatch(/is a bye/);
    expect(whyNoResult(six.matches[4])).toMatch(/entrants .* are not known/);
    expect(whyNoResult(after(six, 'Di out').matches[4])).toMatch(/is a walkover/);
    expect(whyNoResult(six.matches[1])).toBeUndefined();
    expect(whyNoResult(after(six, 'Di').matches[1])).toBeUndefined();
  });

  it('predicts what the play-out does, whatever the results', () => {
    const property = fc.property(liveDraws(), ({ problem, slots, matches }) => {
      const played = playOut(problem, slots);
      const main = matches.slice(0, problem.size - 1);
      expect(main.map(({ predictedWinner }) => predictedWinner)).toEqual(played.winners.slice(1).flat());
      const marked = matches.flatMap(({ predictedRivalry }) => predictedRivalry ?? []);
      const expected = problem.rivalries.flatMap((rivalry, index) =>
        isPlayed(rivalry, played) ? [index] : [],
      );
      expect(new Set(marked)).toEqual(new Set(expected));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('a forecast', () => {
  it('goes on from the results, without those who are out', () => {
    expect(finalOf(forecast(after(eight, 'Hal')))).toMatchObject({ entrants: [DI, BO], winner: BO });
  });

  it('settles every match and changes no result', () => {
    const property = fc.property(liveDraws(), (draw) => {
      forecast(draw).matches.forEach(({ winner }, index) => {
        expect(winner).not.toBeUndefined();
        if (hasResult(draw.matches[index])) expect(winner).toBe(draw.matches[index].winner);
      });
    });
    fc.assert(property, { seed: 2 });
  });
});
