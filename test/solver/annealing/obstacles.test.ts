import { isPlayed, playOut } from '../../../src/model/play-out';
import { standardDrawOf } from '../../../src/model/problem';
import { readProblem } from '../../../src/model/reading/read-problem';
import { BracketTree } from '../../../src/solver/local-search/bracket-tree';
import { Obstacles } from '../../../src/solver/local-search/obstacles';
import { PredictedPlay } from '../../../src/solver/local-search/predicted-play';
import { Random } from '../../../src/solver/random';
import { randomProblem } from '../../support/problems';

test('a rivalry has no obstacle just when it is played, and a swap is foreseen rightly', () => {
  let played = 0;
  for (let seed = 0; seed < 40; seed++) {
    const problem = readProblem(randomProblem(seed, { playerCounts: [8, 13, 32], rules: false }));
    const random = new Random(seed);
    const tree = new BracketTree(problem, standardDrawOf(problem));
    const play = new PredictedPlay(problem, tree);
    const obstacles = new Obstacles(problem.rivalries, tree, play);
    for (let swap = 0; swap < 30; swap++) {
      const sections = tree.size >> random.below(tree.rounds - 1);
      const [a, b] = [sections + random.below(sections), sections + random.below(sections)];
      if (!tree.canSwap(a, b)) continue;
      const foreseen = problem.rivalries.map((rivalry) => obstacles.count(rivalry, a, b));
      tree.swap(a, b);
      play.reload();
      expect(problem.rivalries.map((rivalry) => obstacles.count(rivalry))).toEqual(foreseen);
      const outcome = playOut(problem, tree.toSlots());
      expect(foreseen.map((count) => count === 0)).toEqual(
        problem.rivalries.map((r) => isPlayed(r, outcome)),
      );
      played += foreseen.filter((count) => count === 0).length;
    }
  }
  expect(played).toBeGreaterThan(200);
});
