/** The examples of docs/events.md, each held against what its sport's rule book asks, in that book's own terms. */
import fs from 'node:fs';
import { scoreDraw, solve } from '../src';
import { packagePath } from '../src/platform/package-path';

const read = (file: string) => fs.readFileSync(packagePath(file), 'utf8');
const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

async function drawOf(example: string) {
  const problem = JSON.parse(read(`examples/${example}.json`));
  const outcome = await solve(problem);
  expect(outcome.status).toBe('OPTIMAL');
  expect(scoreDraw(problem, outcome.slots).brokenRules).toEqual([]);
  const names = problem.players.map((player) => player.name ?? player);
  /** From the top; 0 is a bye. */
  const ranks = outcome.slots.map((name) => names.indexOf(name) + 1);
  const lineOf = (rank: number) => ranks.indexOf(rank) + 1;
  return {
    ...outcome,
    ranks,
    /** The lines of the ranks from `first` to `last`, rising. */
    linesOf: (first: number, last = first) =>
      range(first, last)
        .map(lineOf)
        .sort((a, b) => a - b),
    opponentOf: (rank: number) => ranks[(lineOf(rank) - 1) ^ 1],
    /** The best rank in the section of so many lines in which this rank stands. */
    bestNear(rank: number, lines: number) {
      const top = lineOf(rank) - 1 - ((lineOf(rank) - 1) % lines);
      return Math.min(...ranks.slice(top, top + lines).filter(Boolean));
    },
    labelsOf: (rank: number, label: string) => [problem.players[rank - 1].labels[label]].flat(),
  };
}

const CHECKS: Record<string, (draw: Awaited<ReturnType<typeof drawOf>>) => void> = {
  'badminton-doubles'({ linesOf, opponentOf, labelsOf }) {
    expect([linesOf(1), linesOf(2), linesOf(3, 4), linesOf(5, 8)]).toEqual([
      [1],
      [32],
      [16, 17],
      [8, 9, 24, 25],
    ]);
    expect(range(1, 4).map(opponentOf)).toEqual([0, 0, 0, 0]);
    for (const rank of range(1, 27).filter(opponentOf)) {
      for (const club of labelsOf(rank, 'club')) {
        expect(labelsOf(opponentOf(rank), 'club')).not.toContain(club);
      }
    }
  },

  'grand-slam'({ bestNear, leftOut, clashes }) {
    // In the fourth round the seeds 13 to 16 meet 1 to 4, and in the third 25 to 32 meet 1 to 8.
    const met = (first: number, last: number, lines: number) =>
      range(first, last)
        .map((rank) => bestNear(rank, lines))
        .sort((a, b) => a - b);
    expect([met(13, 16, 16), met(9, 12, 16)]).toEqual([range(1, 4), range(5, 8)]);
    expect([met(25, 32, 8), met(17, 24, 8)]).toEqual([range(1, 8), range(9, 16)]);
    expect([leftOut, clashes[0]]).toEqual([[], 0]);
  },

  'tennis-printed-lines'({ linesOf }) {
    expect([linesOf(1), linesOf(2), linesOf(3, 4), linesOf(5, 8)]).toEqual([
      [1],
      [32],
      [9, 24],
      [8, 16, 17, 25],
    ]);
    expect(linesOf(29, 32)).toEqual([4, 13, 20, 29]);
  },

  judo({ bestNear, opponentOf }) {
    expect([8, 7, 6, 5].map((rank) => bestNear(rank, 8))).toEqual([1, 2, 3, 4]);
    expect([4, 3].map((rank) => bestNear(rank, 16))).toEqual([1, 2]);
    expect(range(1, 8).map(opponentOf)).toEqual(Array(8).fill(0));
  },

  'champions-league'({ opponentOf, bestNear }) {
    const pairOf = (rank: number) => Math.ceil(rank / 2);
    expect(range(1, 8).map(opponentOf)).toEqual(Array(8).fill(0));
    // 9 and 10 play off against 23 and 24, and go on to meet 7 and 8; and so on inwards.
    for (const rank of range(9, 16)) {
      expect([pairOf(opponentOf(rank)), pairOf(bestNear(rank, 4))]).toEqual([
        17 - pairOf(rank),
        9 - pairOf(rank),
      ]);
    }
  },

  ncaa({ ranks }) {
    const seedLines = ranks.map((rank) => Math.ceil(rank / 4));
    for (const top of [0, 16, 32, 48]) {
      expect(seedLines.slice(top, top + 16).sort((a, b) => a - b)).toEqual(range(1, 16));
    }
    for (let slot = 0; slot < 64; slot += 2) expect(seedLines[slot] + seedLines[slot + 1]).toBe(17);
  },

  'table-tennis'({ linesOf, labelsOf }) {
    const members = range(1, 16).filter((rank) => labelsOf(rank, 'association').includes('Aldoria'));
    const quarters = members.map((rank) => (linesOf(rank)[0] - 1) >> 2);
    expect([members.length, new Set(quarters.slice(0, 4)).size]).toEqual([5, 4]);
    expect(quarters[0] >> 1).not.toBe(quarters[1] >> 1);
  },

  'no-early-rematch'({ opponentOf, missedPreferences }) {
    expect([opponentOf(1), opponentOf(4), missedPreferences]).toEqual([7, 6, []]);
  },

  'mend-a-draw'({ ranks, misplaced }) {
    const moved = [1, 8, 5, 4, 3, 6, 7, 2].filter((rank, slot) => ranks[slot] !== rank);
    expect([moved.length, misplaced]).toEqual([2, 2]);
  },
};

test.each(Object.entries(CHECKS))('%s', async (example, check) => check(await drawOf(example)));

test('every example on the page has its check', () => {
  const linked = [...read('docs/events.md').matchAll(/examples\/([\w-]+)\.json\)/g)].map(([, name]) => name);
  expect(linked.sort()).toEqual(Object.keys(CHECKS).sort());
});

test("the problems on the problem file's page have brackets", async () => {
  const blocks = [...read('docs/problem-file.md').matchAll(/^```json\n(.*?)^```/gms)];
  const outcomes = await Promise.all(blocks.map(([, json]) => solve(JSON.parse(json))));
  expect(outcomes.map(({ status }) => status)).toEqual(['OPTIMAL', 'OPTIMAL']);
  expect(outcomes[1].slots).toMatchObject({ 0: 'Ada', 1: null, 7: 'Bo' });
});
