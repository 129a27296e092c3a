import type { ProblemFile } from '../../src/model/problem-file';
import { newUser } from './client';
import { seededDraw } from './draws';

const MATCHES = 'query ($id: ID!) { bracket(id: $id) { matches { id entrants { id name } } } }';

/** A new organiser's tournament, with the standard seeded draw saved and published. */
export async function publishedDraw(
  service: Parameters<typeof newUser>[0],
  file: ProblemFile,
  name = 'Club Cup',
) {
  const organiser = await newUser(service);
  const { problem, slots } = seededDraw(file);
  const { id: tournamentId } = await organiser.mutate('createTournament', { name, problem: file });
  const names = slots.map((rank) => (rank === null ? null : problem.players[rank].name));
  const { id } = await organiser.mutate('saveDraw', { tournamentId, slots: names });
  const { publicUrl } = await organiser.call(
    'mutation ($id: ID!) { publishBracket(id: $id) { publicUrl } }',
    { id },
  );

  return {
    organiser,
    tournamentId,
    id,
    url: publicUrl as string,
    /** Reports a win in the latest match that this player has reached. */
    async win(player: string, score?: string) {
      const { matches } = await organiser.call(MATCHES, { id });
      const isPlayer = (entrant: { name: string } | null) => entrant?.name === player;
      const match = matches.findLast(({ entrants }: { entrants: [] }) => entrants.some(isPlayer));
      await organiser.mutate('reportResult', {
        matchId: match.id,
        winnerId: match.entrants.find(isPlayer).id,
        score,
      });
    },
    withdraw: () => organiser.call('mutation ($id: ID!) { withdrawBracket(id: $id) { id } }', { id }),
  };
}
