import stringWidth from 'string-width';
import { exportDraw } from '../../../src/formats/export/export-draw';
import { after, AWKWARD_NAMES, FIELD, seededDraw } from '../../support/draws';

describe('the text export', () => {
  it('draws seeds, byes, results, predictions and rivalries', () => {
    const start = seededDraw({ players: FIELD.slice(0, 3), rivalries: [{ players: ['Ada', 'Cy'] }] });
    expect(exportDraw('TEXT', { title: 'Cup', draw: after(start, 'Cy 2-1') }).split('\n')).toEqual([
      'Cup',
      '',
      'Line   Semi-finals   Final        Champion',
      '',
      '   1.  1 Ada ─────┐',
      '                  ├─ Ada ──────┐',
      '   2.    bye ─────┘            │',
      '                             * ├─ (Ada)',
      '   3.  2 Bo ──────┐            │',
      '                  ├─ Cy [2-1] ─┘',
      '   4.  3 Cy ──────┘',
      '',
      '(Name) is a prediction. * marks a rivalry.',
      '',
    ]);
  });

  it.each([{ seeds: 2 }, { tiers: [1, 2] }])('numbers only the seeded players under %j', (rule) => {
    const text = exportDraw('TEXT', { title: '', draw: seededDraw({ players: FIELD, ...rule }) });
    expect(text.match(/\d \w+/gm)).toEqual(['1 Ada', '2 Bo']);
  });

  it('names forfeits, walkovers and the match for third place', () => {
    const draw = after(seededDraw({ players: FIELD.slice(0, 4) }, true), 'Ada out', 'Cy by forfeit');
    const text = exportDraw('TEXT', { title: '', draw });
    expect(text).toContain('nobody [both forfeited]');
    expect(text).toContain('Cy [forfeit]');
    expect(text).toContain('Third place: nobody v Bo ─ Bo [walkover]');
  });

  it('keeps a score of five sets whole', () => {
    const score = '6-4 3-6 6-7(7) 7-6(3) 70-68';
    const draw = after(seededDraw({ players: FIELD }), `Hal ${score}`);
    expect(exportDraw('TEXT', { title: '', draw })).toContain(`Hal [${score}]`);
  });

  it('keeps every name whole, and its lines in columns, in any script', () => {
    const text = exportDraw('TEXT', { title: '', draw: seededDraw({ players: AWKWARD_NAMES }) });
    for (const name of AWKWARD_NAMES) expect(text).toContain(name);
    const corners = text.split('\n').flatMap((line) => line.match(/^.*[┐┘]/) ?? []);
    expect(new Set(corners.map((line) => stringWidth(line))).size).toBe(4);
  });
});
