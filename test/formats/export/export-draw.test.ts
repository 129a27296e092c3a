import fc from 'fast-check';
import { exportDraw } from '../../../src/formats/export/export-draw';
import { EXPORT_FORMATS } from '../../../src/formats/export/export-format';
import { percentage } from '../../../src/formats/export/percentage';
import { readDraw } from '../../../src/model/reading/read-draw';
import { after, FIELD, liveDraws, seededDraw, withResult } from '../../support/draws';

describe.each(EXPORT_FORMATS)('the %s export', (format) => {
  it('holds no weight, rating or label', () => {
    const draw = seededDraw({
      players: FIELD.map((name, rank) => ({
        name,
        rating: 2718 - rank,
        labels: { contact: 'ada@example.com' },
      })),
      goal: 'MAX_WEIGHT',
      rivalries: [{ players: ['Ada', 'Hal'], weight: 31415 }],
    });
    expect(exportDraw(format, { title: 'Cup', draw })).not.toMatch(/31415|2718|example\.com|"weight"/);
  });

  it('passes no control character of a title or a score to a terminal', () => {
    const draw = withResult(seededDraw({ players: FIELD }), {
      round: 1,
      position: 0,
      winner: 0,
      score: '\u001B[2J',
    });
    expect(exportDraw(format, { title: 'Cup\u001B[2J', draw })).not.toContain('\u001B');
  });

  it('names every player at any point of a tournament', () => {
    const property = fc.property(liveDraws([2, 3, 4, 7, 8, 15, 64]), (draw) => {
      const text = exportDraw(format, { title: 'Cup', draw });
      expect(new Set(text.match(/\bP\d+\b/g)).size).toBe(draw.problem.players.length);
      expect(text).not.toMatch(/undefined|NaN|Infinity/);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

describe('the JSON export', () => {
  const players = FIELD.slice(0, 3).map((name) => ({ name, rating: 1500 }));
  const draw = seededDraw({ players, rivalries: [{ players: ['Ada', 'Bo'] }] });
  const jsonOf = (live = draw) => JSON.parse(exportDraw('JSON', { title: 'Cup', draw: live }));

  it('has slots that can be read as a draw again', () => {
    expect(readDraw(draw.problem, jsonOf().slots)).toEqual(draw.slots);
  });

  it('has the matches, the standings and the rivalries', () => {
    expect(jsonOf().rivalries).toEqual([
      { players: ['Ada', 'Bo'], round: 2, state: 'POSSIBLE', chance: 0.5 },
    ]);
    const { matches, standings } = jsonOf(after(draw, 'Cy', 'Cy 2-0'));
    expect(matches[2]).toEqual({
      round: 2,
      stage: 'Final',
      match: 1,
      startsAt: null,
      venue: null,
      note: null,
      entrants: ['Ada', 'Cy'],
      state: 'PLAYED',
      winner: 'Cy',
      score: '2-0',
      isRivalry: false,
      predicted: ['Ada', 'Bo'],
      predictedWinner: 'Ada',
      isPredictedRivalry: true,
      lines: [1, 4],
    });
    expect(standings[0]).toEqual({ name: 'Cy', rank: 3, place: 1, round: 2, wins: 2 });
  });
});

it('rounds no chance to 0% or 100% unless it is so', () => {
  expect([0, 1e-9, 0.125, 0.996, 1 - 2e-16].map(percentage)).toEqual(['0%', '<1%', '13%', '>99%', '100%']);
});
