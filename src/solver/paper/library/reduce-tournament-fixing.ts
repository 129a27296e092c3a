import { LIMITS } from '../../../model/limits';
import { nameKey } from '../../../model/names';
import type { Player, Problem } from '../../../model/problem';
import type { ProblemFile } from '../../../model/problem-file';
import { InputReader } from '../../../model/reading/input-reader';
import { readFullField } from './read-full-field';

/**
 * Theorem 1's reduction. Given a field and a `champion`, it returns a problem with twice the players and only
 * rivalries, which has a bracket exactly when that player can be made champion of the field.
 *
 * The new players are dummies, weaker than everyone, but the first of them upsets the favourite. That match is
 * demanded, and so is a dummy for each of the first dummy's other rounds. No dummy but the first beats a real
 * player, so the whole field must stand in the section that the favourite wins: one half of the bracket.
 */
export function reduceTournamentFixing(file: unknown): ProblemFile {
  const problem = readFullField(file);
  const favourite = readFavourite(problem);
  const names = problem.players.map(({ name }) => name);
  const dummies = nameDummies(problem.players);
  const victims = Array.from({ length: problem.rounds }, (_, height) => dummies[2 ** height]);
  return {
    players: [...names, ...dummies],
    upsets: [
      ...problem.predictions.upsets.map(({ winner, loser }): [string, string] => [
        names[winner],
        names[loser],
      ]),
      [dummies[0], names[favourite]],
    ],
    rivalries: [...victims, names[favourite]].map((victim) => ({ players: [dummies[0], victim] })),
  };
}

function readFavourite({
  players,
  champion,
  rivalries,
  rules,
  preferredGroups,
  preferredPlaces,
}: Problem): number {
  const reader = new InputReader();
  if (champion === undefined) reader.fault('champion', 'Name the player who is to be made champion.');
  if (2 * players.length > LIMITS.players) {
    const message = `The reduction doubles the players, so it takes ${LIMITS.players / 2} at most. Leave some out.`;
    reader.fault('players', message, 'LIMIT_EXCEEDED');
  }
  const extras = new Set(rules.map(({ name }) => name.toLowerCase()));
  extras.delete('champion');
  if (preferredGroups.length > 0) extras.add('apart');
  if (preferredPlaces.length > 0) extras.add('places');
  if (rivalries.length > 0) extras.add('rivalries');
  for (const key of extras) reader.fault(key, `Tournament Fixing asks only who can win. Remove "${key}".`);
  reader.finish();
  return champion!;
}

/** As many as there are players: "Dummy 1", "Dummy 2", and so on, passing over any name that a player has. */
function nameDummies(players: readonly Player[]): string[] {
  const taken = new Set(players.map(({ name }) => nameKey(name)));
  const dummies: string[] = [];
  for (let number = 1; dummies.length < players.length; number++) {
    if (!taken.has(nameKey(`Dummy ${number}`))) dummies.push(`Dummy ${number}`);
  }
  return dummies;
}
