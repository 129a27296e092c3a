import type { Command } from 'commander';
import { addOutputFlags } from './draws/output-flags';
import type { ScoreFlags } from './draws/score-files';

export function addScoreCommand(program: Command): void {
  const command = program
    .command('score')
    .summary('judge a draw that was made elsewhere')
    .description("Gives a draw's value, its chances and the rules that it breaks.")
    .argument('<problem>', 'a problem file')
    .argument('<draw>', 'the slots from top to bottom: one name or "bye" a line, or a JSON list')
    .option(
      '--compare <seconds>',
      'with ratings, compare it with fair lots for this long (default: 3; with --json, 0)',
    );

  addOutputFlags(command, 'print the score as one line of JSON').action(
    async (problem: string, draw: string, flags: ScoreFlags) => {
      const { scoreFiles } = await import('./draws/score-files');
      await scoreFiles(problem, draw, flags);
    },
  );
}
