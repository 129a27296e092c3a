import fc from 'fast-check';
import { dependentResults } from '../../../src/model/live/dependent-results';
import { liveDraw, matchAt, type LiveDraw } from '../../../src/model/live/live-draw';
import { hasResult, type Seat } from '../../../src/model/live/match';
import { after, FIELD, liveDraws, resultsOf, seededDraw } from '../../support/draws';

const [ADA, BO, , DI, ED] = FIELD.keys();
const eight = seededDraw({ players: FIELD }, true);
const finished = after(eight, 'Ada', 'Di', 'Bo', 'Cy', 'Ada', 'Bo', 'Ada', 'Cy');
const [FIRST_SEMI, FINAL, THIRD_PLACE] = [4, 6, 7];

const dependents = (draw: LiveDraw, index: number, winner: Seat) =>
  dependentResults(draw, draw.matches[index], winner).map((match) => draw.matches.indexOf(match));

describe('the results that depend on a match', () => {
  it('are the final and the match for third place, for a semi-final', () => {
    expect(dependents(finished, FIRST_SEMI, DI)).toEqual([FINAL, THIRD_PLACE]);
    expect(dependents(finished, FIRST_SEMI, undefined)).toEqual([FINAL, THIRD_PLACE]);
  });

  it('follow the path to the final, and leave the other half alone', () => {
    expect(dependents(finished, 1, ED)).toEqual([FIRST_SEMI, FINAL, THIRD_PLACE]);
  });

  it('are none for the final, or when the winner stays', () => {
    expect(dependents(finished, FINAL, BO)).toEqual([]);
    expect(dependents(finished, FIRST_SEMI, ADA)).toEqual([]);
  });

  it('reach past a walkover', () => {
    const draw = after(eight, 'Ada out', 'Di', 'Bo', 'Cy', 'Bo', 'Di');
    expect(dependents(draw, 1, ED)).toEqual([FINAL]);
    expect(dependents(draw, 0, ADA)).toEqual([FINAL]);
  });

  it('spare a match that the same two still reach', () => {
    // With Di and Ed both out, Ada walks over into the same final.
    expect(dependents(finished, 1, null)).toEqual([FIRST_SEMI, THIRD_PLACE]);
  });

  it('are exactly those whose entrants change', () => {
    const property = fc.property(liveDraws(), fc.nat(), fc.nat(3), (draw, pick, side) => {
      const results = resultsOf(draw);
      fc.pre(results.length > 0);
      const changed = matchAt(draw, results[pick % results.length]);
      const winner = [...changed.entrants, null, undefined][side];
      const gone = dependentResults(draw, changed, winner);
      const kept = results.filter((result) => ![changed, ...gone].includes(matchAt(draw, result)));
      const entered = winner === undefined ? [] : [{ ...changed, winner }];
      const now = liveDraw(draw.problem, draw.slots, [...kept, ...entered], draw);
      for (const match of draw.matches.filter(hasResult)) {
        const isSamePair = matchAt(now, match).entrants.every((seat, at) => seat === match.entrants[at]);
        expect(isSamePair).toBe(!gone.includes(match));
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
