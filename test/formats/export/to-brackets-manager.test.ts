import { BracketsManager } from 'brackets-manager';
import { InMemoryDatabase } from 'brackets-memory-db';
import fc from 'fast-check';
import { exportDraw } from '../../../src/formats/export/export-draw';
import { dependentResults } from '../../../src/model/live/dependent-results';
import { forecast } from '../../../src/model/live/forecast';
import { liveDraw, type LiveDraw } from '../../../src/model/live/live-draw';
import { hasResult } from '../../../src/model/live/match';
import { after, FIELD, liveDraws, seededDraw } from '../../support/draws';

const [READY, ARCHIVED] = [2, 5];
const tablesOf = (draw: LiveDraw) => JSON.parse(exportDraw('BRACKETS_MANAGER', { title: 'Cup', draw }));

async function imported(draw: LiveDraw) {
  const manager = new BracketsManager(new InMemoryDatabase());
  await manager.import(tablesOf(draw));
  return manager;
}

/** Plays whatever the package says is ready, as predicted, until nothing is. */
async function playToTheEnd(manager: BracketsManager, { problem }: LiveDraw) {
  for (;;) {
    const { match: matches } = await manager.export();
    const next = matches.find(({ status }) => status === READY);
    if (!next) return matches;
    const topWins = problem.predictions.beats(Number(next.opponent1!.id), Number(next.opponent2!.id));
    await manager.update.match({ id: next.id, [topWins ? 'opponent1' : 'opponent2']: { result: 'win' } });
  }
}

describe('the export for brackets-manager', () => {
  it('is what the package itself makes of the same draw', async () => {
    const property = fc.asyncProperty(liveDraws(), async ({ problem, slots, thirdPlace }) => {
      const tables = tablesOf(liveDraw(problem, slots, [], { thirdPlace }));
      const storage = new InMemoryDatabase();
      await storage.insert('participant', tables.participant);
      const manager = new BracketsManager(storage);
      await manager.create.stage({
        tournamentId: 0,
        name: 'Cup',
        type: 'single_elimination',
        seedingIds: [...slots],
        settings: { seedOrdering: ['natural'], consolationFinal: thirdPlace },
      });
      expect(tables).toEqual(await manager.export());
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('plays on from any point of a tournament to the same end', async () => {
    const property = fc.asyncProperty(liveDraws(), async (draw) => {
      const matches = await playToTheEnd(await imported(draw), draw);
      const expected = forecast(draw).matches;
      const sides = matches.map(({ opponent1, opponent2 }) => [opponent1, opponent2]);
      expect(sides.map((pair) => pair.map((side) => side && side.id))).toEqual(
        expected.map((match) => match.entrants),
      );
      const final = draw.problem.size - 2;
      expect(sides[final].find((side) => side?.result === 'win')?.id ?? null).toBe(expected[final].winner);
    });
    await fc.assert(property, { seed: 2, numRuns: 150 });
  });

  it('gives the final standings, with byes, results so far and third place', async () => {
    const draw = after(seededDraw({ players: FIELD.slice(0, 6) }, true), 'Ed 1-3', 'Flo by forfeit', 'Ed');
    const manager = await imported(draw);
    await playToTheEnd(manager, draw);
    const standings = await manager.get.finalStandings(0);
    expect(standings.map(({ name }) => name)).toEqual(['Bo', 'Ed', 'Ada', 'Flo', 'Di', 'Cy']);
  });

  it('carries a plain score and a forfeit, and no score that it would have to guess', () => {
    const { match } = tablesOf(
      after(seededDraw({ players: FIELD }), 'Hal 3–1', 'Di by forfeit', 'Bo 6-4 7-5'),
    );
    expect(match[0]).toMatchObject({
      opponent1: { score: 1, result: 'loss' },
      opponent2: { score: 3, result: 'win' },
    });
    expect(match[1]).toMatchObject({ opponent1: { result: 'win' }, opponent2: { forfeit: true } });
    expect(match[2].opponent1).toEqual({ id: 1, position: 5, result: 'win' });
  });

  it('lets the package correct the latest result, and not one that later results rest on', async () => {
    const manager = await imported(after(seededDraw({ players: FIELD }), 'Ada', 'Di', 'Bo', 'Ada'));
    const reverse = (id: number) => manager.update.match({ id, opponent2: { result: 'win' } });
    await expect(reverse(0)).rejects.toThrow(/locked/);
    await reverse(2);
    expect((await manager.export()).match[5].opponent1).toMatchObject({ id: FIELD.indexOf('Gus') });
  });

  it('plays on after a withdrawal, which is a forfeit there', async () => {
    const { problem, slots } = seededDraw({ players: FIELD });
    const withdrawals = new Map([[0, { fromRound: 1, isDisqualified: false }]]);
    const draw = liveDraw(problem, slots, [], { withdrawals });
    const matches = await playToTheEnd(await imported(draw), draw);
    expect(matches[0]).toMatchObject({ opponent1: { forfeit: true }, opponent2: { result: 'win' } });
    expect(matches[6]).toMatchObject({ opponent1: { id: 3 }, opponent2: { id: 1, result: 'win' } });
  });

  it('locks a result behind a walkover', async () => {
    const draw = after(seededDraw({ players: FIELD }), 'Ada', 'Di out', 'Bo', 'Cy', 'Bo', 'Ada');
    const manager = await imported(draw);
    await expect(manager.update.match({ id: 0, opponent2: { result: 'win' } })).rejects.toThrow(/locked/);
  });

  it('locks just the results on which others depend', () => {
    const property = fc.property(liveDraws([8, 11, 16]), (draw) => {
      const { match: rows } = tablesOf(draw);
      draw.matches.forEach((match, id) => {
        if (!hasResult(match)) return;
        expect(rows[id].status === ARCHIVED).toBe(dependentResults(draw, match, undefined).length > 0);
      });
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
