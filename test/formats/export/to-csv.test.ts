import { parse } from 'csv-parse/sync';
import { exportDraw, exportFile } from '../../../src/formats/export/export-draw';
import type { LiveDraw } from '../../../src/model/live/live-draw';
import { after, FIELD, seededDraw } from '../../support/draws';

const csvOf = (draw: LiveDraw) => exportDraw('CSV', { title: '', draw });

describe('the CSV export', () => {
  it('has a row for each match, with the real and the predicted players', () => {
    const start = seededDraw(
      { players: FIELD.slice(0, 4), rivalries: [{ players: ['Ada', 'Di'] }, { players: ['Ada', 'Bo'] }] },
      true,
    );
    expect(csvOf(after(start, 'Di 21-19')).split('\r\n')).toEqual([
      'round,stage,match,player_1,player_2,state,winner,score,predicted_1,predicted_2,predicted_winner,rivalry,line_1,line_2,starts_at,venue,note,status_1,status_2',
      '1,Semi-finals,1,Ada,Di,PLAYED,Di,21-19,Ada,Di,Ada,yes,1,2,,,,,',
      '1,Semi-finals,2,Bo,Cy,READY,,,Bo,Cy,Bo,,3,4,,,,,',
      '2,Final,1,Di,,WAITING,,,Ada,Bo,Ada,predicted,2,,,,,,',
      '2,Third place,2,Ada,,WAITING,,,Di,Cy,Cy,,1,,,,,,',
      '',
    ]);
  });

  it('lets no name or score start a formula', () => {
    const draw = after(
      seededDraw({ players: ['Ada', '=1+1', '+44', '-x', '@SUM(A1)', ' =2', '＝3', 'Bo'] }),
      'Ada =9',
    );
    const cells: string[] = parse(csvOf(draw)).flat();
    expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
    expect(cells).toEqual(expect.arrayContaining(["'=1+1", "'=2", "'=9"]));
  });

  it('lets none start after a semicolon either, where many spreadsheets split', () => {
    const players = ['Ada', 'a;=5+5', 'b; +1', 'c;"=2', 'd;;@x', 'e;＝3;-4', ';=6', 'f;g'];
    const csv = csvOf(after(seededDraw({ players }), 'Ada 1;=9'));
    expect(csv.split(/;|\r\n/).filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell))).toEqual([]);
    expect(parse(csv).flat()).toEqual(expect.arrayContaining(["a;'=5+5", "1;'=9", 'f;g']));
  });

  it('keeps separators and quotes inside their cell', () => {
    const players = ['Lovelace, Ada', 'Bo "B"; C'];
    expect(parse(csvOf(seededDraw({ players })))[1].slice(3, 5)).toEqual(players);
  });

  it('starts with a byte-order mark only as a file', () => {
    const draw = seededDraw({ players: FIELD });
    expect(exportFile('CSV', { title: '', draw })).toBe(`\uFEFF${csvOf(draw)}`);
  });
});
