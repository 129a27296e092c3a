import fc from 'fast-check';
import { streamOf } from '../../../bench/lots/sample-lots';
import { drawLot, InputError, prepareLot, scoreDraw, solve, type ProblemFile } from '../../../src';
import { brokenRules, isBracket } from '../../../src/model/broken-rules';
import { missesOf } from '../../../src/model/misses';
import { readProblem } from '../../../src/model/reading/read-problem';
import { slotsOf } from '../../../src/solver/lot/terms';
import { Board } from '../../../src/solver/lot/version-1/board';
import { lotRulesOf } from '../../../src/solver/lot/version-1/lot-rules';
import { Pots } from '../../../src/solver/lot/version-1/pots';
import { bestDraw } from '../../support/exhaustive';
import { names, problems, randomProblem, versus } from '../../support/problems';

const CUP: ProblemFile = {
  goal: 'MAX_WEIGHT',
  players: names(12).map((name, rank) => ({
    name,
    rating: 2013 - rank,
    labels: { club: `Quay ${rank % 3}` },
  })),
  seeds: 2,
  apart: [{ label: 'club', required: false }],
  rivalries: [versus(5, 6, { required: true, weight: 77 }), versus(7, 8), versus(9, 11)],
};

function faultOf(terms: unknown, text: unknown = '1') {
  try {
    drawLot(terms, text as string);
  } catch (error) {
    if (error instanceof InputError) return error.faults[0];
    throw error;
  }
}

describe('prepareLot', () => {
  it('has terms just where there is a bracket, and their lots keep the rules and miss least', async () => {
    const property = fc.asyncProperty(problems({ lines: true, preferences: true }), async (file) => {
      const best = bestDraw(readProblem(file));
      const { status, terms, conflict } = await prepareLot(file);
      expect([status, conflict !== undefined]).toEqual(best ? ['OPTIMAL', false] : ['INFEASIBLE', true]);
      if (!best) return;
      const { brokenRules, misplaced, clashes } = scoreDraw(file, drawLot(terms, 'text').slots);
      expect([brokenRules, clashes ? [misplaced, ...clashes] : []]).toEqual([[], best.misses]);
    });
    await fc.assert(property, { numRuns: 60, seed: 1 });
  });

  it('leaves out what the lot does not depend on', async () => {
    const { terms } = await prepareLot(CUP);
    expect(JSON.stringify(terms)).not.toMatch(/Quay|2013|77|rating|label/);
    expect(terms.problem.rivalries.map(({ players }) => players)).toEqual([['P5', 'P6']]);
  });

  it('gives the same lots whatever the seed, and however the same rules are ordered', async () => {
    const apart = [versus(3, 9), versus(4, 5), { players: ['P8', 'P6'] }];
    const reversed = apart.map(({ players }) => ({ players: players.toReversed() })).reverse();
    const first = await prepareLot({ players: names(12), apart }, { seed: 1 });
    const second = await prepareLot({ players: names(12), apart: reversed }, { seed: 2 });
    const otherStart = { ...second.terms, start: drawLot(first.terms, 'another').slots };
    for (const terms of [second.terms, otherStart]) {
      expect(drawLot(terms, '7').slots).toEqual(drawLot(first.terms, '7').slots);
    }
  });

  it('takes a field in which everybody is seeded', async () => {
    const { terms } = await prepareLot({ players: names(6), seeds: 6 });
    expect(terms.problem.apart.map(({ untilRound }) => untilRound)).toEqual([3, 2]);
  });

  it('says so if labels make more groups than terms can hold', async () => {
    const values = Array.from({ length: 20 }, (_, value) => value);
    const players = names(512).map((name, rank) => ({
      name,
      labels: { team: values.map((value) => `${rank % 256} ${value}`) },
    }));
    const file = { players, apart: [{ label: 'team', untilRound: 2 }] };
    await expect(prepareLot(file, { sameRivalriesAs: names(512) })).rejects.toThrow(
      'A lot takes 4096 groups',
    );
  });

  it('can require the rivalries that a solve plays', async () => {
    const { slots, value } = await solve(CUP);
    const { terms } = await prepareLot(CUP, { sameRivalriesAs: slots });
    for (const text of 'abc') expect(scoreDraw(CUP, drawLot(terms, text).slots).value).toBe(value);
  });
});

describe('drawLot', () => {
  it('refuses terms that the method would not have written, and says where', async () => {
    const { terms } = await prepareLot(CUP);
    const { problem, start, misses } = terms;
    const changed = [
      ['', { method: 'other' }],
      ['version', { version: 2 }],
      ['version', { version: 0 }],
      ['steps', { steps: 0 }],
      ['misses[1]', { misses: misses.with(1, 9) }],
      ['start', { start: start.slice(1) }],
      [
        'start',
        {
          start: [
            ...names(8),
            ...names(12)
              .slice(8)
              .flatMap((name) => [name, null]),
          ],
        },
      ],
      ['problem.goal', { problem: { ...problem, goal: 'ALL' } }],
      [
        'problem.apart[0].players[0]',
        {
          problem: {
            ...problem,
            apart: problem.apart.map((entry) => ({ ...entry, players: entry.players.toReversed() })),
          },
        },
      ],
      ['problem.players', { problem: { ...problem, players: 3 } }],
    ] as const;
    expect(changed.map(([, change]) => faultOf({ ...terms, ...change })?.path)).toEqual(
      changed.map(([path]) => path),
    );
    for (const junk of [null, [], 'terms', CUP]) expect(faultOf(junk).message).toContain('not the terms');
  });

  it('refuses terms that allow a clash which one swap would mend', async () => {
    const { terms } = await prepareLot({ players: names(4), apart: [{ ...versus(1, 2), required: false }] });
    expect(faultOf({ ...terms, start: names(4), misses: [0, 1, 0] }).message).toContain('One swap');
  });

  it("depends on a text's words, and on nothing else in it", async () => {
    const { terms } = await prepareLot({ players: names(32) });
    const lotsOf = (texts: string[]) => new Set(texts.map((text) => String(drawLot(terms, text).slots))).size;
    expect(lotsOf(['ball 3 14 0', ' Ball: 03-14-00.\n', 'BALL3,14,0'])).toBe(1);
    expect(lotsOf(['3 14', '14 3', '31 4', '314', '3 140', 'é', 'è'])).toBe(7);
    for (const text of ['', '?!', 3, 'x'.repeat(10_001)]) expect(faultOf(terms, text).path).toBe('text');
  });
});

it('keeps a board in step with the model through any exchanges', () => {
  let legal = 0;
  for (let seed = 0; seed < 100; seed++) {
    const shape = { playerCounts: [4, 7, 8, 13], lines: seed % 2 > 0, preferences: true };
    const problem = readProblem(randomProblem(seed, shape));
    const { size, rounds } = problem;
    const rules = lotRulesOf(problem);
    if (new Set(rules.demands.map(({ loser }) => loser)).size < rules.demands.length) continue;
    const board = new Board(rules, new Pots({ ...rules, places: [] }, [1]), []);
    board.fill(Int32Array.from({ length: size }, (_, entrant) => entrant));
    const stream = streamOf(`${seed}`);
    for (let step = 0; step < 50; step++) {
      board.exchange(stream.below(size), stream.below(size), stream.below(rounds));
      const slots = slotsOf(board.entrants, rules);
      const isLegal = isBracket(problem, slots) && brokenRules(problem, slots).length === 0;
      const misses = missesOf(problem, slots);
      expect([board.total === 0, [...board.misses].slice(0, misses.length)]).toEqual([isLegal, misses]);
      if (isLegal) legal++;
    }
  }
  expect(legal).toBeGreaterThan(200);
});
