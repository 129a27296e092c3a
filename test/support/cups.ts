import { standardDraw } from '../../src/model/bracket';
import { roundsFor } from '../../src/model/problem';
import type { ProblemFile } from '../../src/model/problem-file';
import type { Client } from './client';
import { eventually } from './eventually';

type Fields = Record<string, unknown>;
type Named = { id: string; name: string };

export const EIGHT = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal'];
export const FOUR = EIGHT.slice(0, 4);

export const namesOf = (list: ({ name: string } | null)[]) => list.map((each) => each && each.name);

/** A tournament made through the API, with short ways to read and edit it. `ids` has its first players by name. */
export async function newCup(owner: Client, problem?: ProblemFile, name = 'Cup') {
  const created = await owner.mutate('createTournament', { name, problem }, 'id players { id name }');
  const id: string = created.id;
  const players: Named[] = created.players;
  const cup = {
    id,
    ids: Object.fromEntries(players.map((player) => [player.name, player.id])),
    read: (fields: string) => owner.call(`query ($id: ID!) { tournament(id: $id) { ${fields} } }`, { id }),
    problem: async () => (await cup.read('problem')).problem,
    edit: (mutation: string, input: Fields, fields = '__typename') =>
      owner.mutate(mutation, { tournamentId: id, ...input }, fields),
    /** Adds a player at the end of the list, and returns their id. */
    enter: async (name: string, rest: Fields = {}): Promise<string> =>
      (await cup.edit('addPlayers', { players: [{ name, ...rest }] }, 'id'))[0].id,
    /** Runs a job to its end, and gives these fields of it. */
    async solve(input: Fields, fields = 'bracket { id }') {
      const job = await cup.edit('solveTournament', input, 'id');
      return eventually(async () => {
        const read = await owner.call(`query ($id: ID!) { solveJob(id: $id) { state ${fields} } }`, job);
        expect(read.state).toBe('DONE');
        return read;
      });
    },
    /** Saves these slots, or else the standard seeded draw. */
    async draw(slots?: (string | null)[]) {
      const standard = standardDraw(players.length, 2 ** roundsFor(players.length));
      slots ??= standard.map((rank) => (rank === null ? null : players[rank].name));
      return drawOf(owner, (await cup.edit('saveDraw', { slots }, 'id')).id);
    },
  };
  return cup;
}

export type Cup = Awaited<ReturnType<typeof newCup>>;

/** The standard draw, published. Four play Ada v Di and Bo v Cy; eight Ada v Hal, Di v Ed, Bo v Gus and Cy v Flo. */
export async function published(
  owner: Client,
  players: ProblemFile['players'] = FOUR,
  rules: Partial<ProblemFile> = {},
) {
  const cup = await newCup(owner, { players, ...rules });
  const draw = await cup.draw();
  await draw.publish();
  return { cup, draw };
}

/** Four players, played out: Di beats Ada and then Bo, and Cy comes third if that is played for. */
export async function finished(owner: Client, hasThirdPlaceMatch = false) {
  const { cup, draw } = await published(owner);
  await draw.update({ hasThirdPlaceMatch });
  await draw.report(1, 0, 'Di');
  await draw.report(1, 1, 'Bo', { score: '3-0' });
  await draw.report(2, 0, 'Di');
  if (hasThirdPlaceMatch) await draw.report(2, 1, 'Cy');
  return { cup, draw };
}

/** Short ways to read a bracket and report on it. A match is known by its round and position. */
export function drawOf(user: Client, id: string) {
  const read = (fields: string) => user.call(`query ($id: ID!) { bracket(id: $id) { ${fields} } }`, { id });
  const match = async (round: number, position: number, fields = 'id') =>
    (await read(`matches(round: ${round}) { ${fields} }`)).matches[position];
  return {
    id,
    read,
    match,
    publish: (replaceResults = false) =>
      user.call(
        `mutation ($id: ID!) { publishBracket(id: $id, replaceResults: ${replaceResults}) { publicUrl } }`,
        { id },
      ),
    withdraw: () => user.call('mutation ($id: ID!) { withdrawBracket(id: $id) { publicUrl } }', { id }),
    remove: () => user.call('mutation ($id: ID!) { deleteBracket(id: $id) }', { id }),
    update: (input: Fields) =>
      user.mutate('updateBracket', { bracketId: id, ...input }, 'name hasThirdPlaceMatch'),
    async report(round: number, position: number, winner: string | null, rest: Fields = {}) {
      const { matches, slots } = await read(`matches(round: ${round}) { id } slots { id name }`);
      const winnerId = winner && slots.find((entrant: Named | null) => entrant?.name === winner).id;
      const input = { matchId: matches[position].id, winnerId, ...rest };
      return user.mutate('reportResult', input, 'state winner { name } score version');
    },
    clear: async (round: number, position: number, rest: Fields = {}) =>
      user.mutate('clearResult', { matchId: (await match(round, position)).id, ...rest }, 'state'),
    lines: async () => namesOf((await read('slots { name }')).slots),
    /** An amendment that names the bracket. */
    amend: (name: string, input: Fields = {}) => user.mutate(name, { bracketId: id, ...input }, 'version'),
    /** An amendment that names an entrant, here by their line. */
    async amendLine(name: string, line: number, input: Fields = {}) {
      const entrantId = (await read('slots { id }')).slots[line - 1].id;
      return user.mutate(name, { entrantId, ...input }, 'version');
    },
    /** The amendments, oldest first. */
    record: async (fields = 'summary') =>
      (await read(`amendments(first: 100) { nodes { ${fields} } }`)).amendments.nodes.reverse(),
    /** Each match as "Ada v Di: Ada", with ? for what is not known. */
    async sheet(): Promise<string[]> {
      const { matches } = await read('matches { entrants { name } winner { name } }');
      const shown = (entrant: Named | null) => entrant?.name ?? '?';
      return matches.map(
        ({ entrants, winner }: { entrants: Named[]; winner: Named }) =>
          `${entrants.map(shown).join(' v ')}: ${shown(winner)}`,
      );
    },
  };
}

/** Matches a refusal of bad input whose one fault is at this path. */
export const faultAt = (path: string, message = /./) => ({
  code: 'BAD_USER_INPUT',
  faults: [{ path, message: expect.stringMatching(message) }],
});
