import { meetingRound, slotsByRank } from '../../src/model/bracket';
import { missesOf } from '../../src/model/misses';
import { readProblem } from '../../src/model/reading/read-problem';
import { listMisses } from '../../src/model/score';
import { Random } from '../../src/solver/random';
import { names } from '../support/problems';

test('clashes are the pairs of a group who meet too early and are no rivals, and each is listed once', () => {
  let excused = 0;
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const players = names(17 + random.below(16));
    const group = random.shuffle([...players.keys()]).slice(0, 2 + random.below(15));
    const pairs = group.flatMap((a, index) => group.slice(0, index).map((b) => [a, b]));
    const rivals = pairs.filter(() => random.below(4) === 0);
    const untilRound = 2 + random.below(4);
    const named = (ranks: number[]) => ranks.map((rank) => players[rank]);
    const problem = readProblem({
      players,
      rivalries: rivals.map((pair) => ({ players: named(pair) })),
      apart: [{ players: named(group), untilRound, required: false }],
    });
    // After a redraw, those who have been beaten are on no line.
    const slots = random.shuffle(
      Array.from({ length: 32 }, (_, rank) => (rank < players.length - 2 ? rank : null)),
    );
    const slotOf = slotsByRank(slots, players.length);

    const expected = [0, 0, 0, 0, 0, 0];
    for (const pair of pairs.filter((pair) => pair.every((rank) => slotOf[rank] >= 0))) {
      const round = meetingRound(slotOf[pair[0]], slotOf[pair[1]]);
      if (round >= untilRound) continue;
      if (rivals.includes(pair)) excused++;
      else expected[round]++;
    }
    expect(missesOf(problem, slots)).toEqual(expected);

    const listed = [0, 0, 0, 0, 0, 0];
    for (const { round, count, ranks } of listMisses(problem, slots)) {
      listed[round!] += count;
      const atMatch = group.filter((rank) => slotOf[rank] >> round! === slotOf[ranks[0]] >> round!);
      expect(ranks).toEqual(atMatch.sort((a, b) => slotOf[a] - slotOf[b]));
    }
    expect(listed).toEqual(expected);
  }
  expect(excused).toBeGreaterThan(100);
});
