// Stores a little of everything through a release's API, for record-release.mjs. Extend it as the API grows.
import { setTimeout as sleep } from 'node:timers/promises';

/** All that was stored, but for wording and what depends on the clock. */
export const EVERYTHING = `{
  me { id name email }
  apiTokens { nodes { id name createdAt } }
  tournaments(first: 2, nameContains: "Cup") { nodes {
    id name version createdAt updatedAt problem myRole champion { id } publishedBracket { id }
    players { id name rank rating labels { name value } }
    upsets { nodes { id winner { id } loser { id } } }
    rivalries { id players { id } weight required earliestRound latestRound }
    apartRules { id label untilRound players { id } }
    members { nodes { role joinedAt user { id name } } }
    invitations { nodes { id role createdAt } }
    solveJobs(first: 2, states: [DONE]) { nodes {
      id status seed idempotencyKey createdAt requestedBy { id } bracket { id } conflict { reason minimal }
    } }
    brackets(first: 2) { nodes {
      id name value bound isStale problem publishedAt hasThirdPlaceMatch
      slots { id name rank playerId }
      matches { id round position state score version entrants { id } winner { id } predictedWinner { id } }
      standings { place wins entrant { id } }
      rivalries { rivalryId state isLeftOut }
      resultChanges { nodes { id action result score createdAt by { id } winner { id } match { id } } }
    } }
  } }
}`;

const PASSWORD = 'four calling birds';
const PROBLEM = {
  players: ['Åsa', 'Bo', 'Chloé', '大輔', 'Eli', 'Femi'].map((name, rank) => ({
    name,
    rating: 2000.5 - 70 * rank,
    labels: { town: ['Leith', 'Oban', 'Wick'][rank % 3] },
  })),
  upsets: [['Eli', 'Chloé']],
  rivalries: [
    { players: ['Åsa', 'Bo'], required: true },
    { players: ['Chloé', '大輔'], round: 1, weight: 1.5 },
  ],
  apart: [
    { label: 'town', untilRound: 2 },
    { players: ['Bo', 'Femi'], untilRound: 2 },
  ],
  goal: 'MAX_WEIGHT',
  seeds: 2,
  champion: 'Åsa',
};

function clientOf(url, token) {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
  async function ask(query, variables) {
    const body = JSON.stringify({ query, variables });
    const { data, errors } = await (await fetch(`${url}/graphql`, { method: 'POST', headers, body })).json();
    if (errors) throw new Error(errors[0].message);
    return data;
  }
  async function mutate(name, input, fields = 'id') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input!`;
    return (await ask(`mutation ($input: ${type}) { ${name}(input: $input) { ${fields} } }`, { input }))[
      name
    ];
  }
  return { token, headers, ask, mutate };
}

async function signUp(url, name, invitationCode) {
  const input = { name, email: `${name}@example.com`, password: PASSWORD, invitationCode };
  return clientOf(url, (await clientOf(url).mutate('signUp', input, 'token')).token);
}

async function solve(user, tournamentId) {
  const { id } = await user.mutate('solveTournament', { tournamentId, seed: 7, idempotencyKey: 'first' });
  for (;;) {
    const { solveJob } = await user.ask(`{ solveJob(id: "${id}") { finishedAt bracket { id } } }`);
    if (solveJob.finishedAt) return solveJob.bracket?.id;
    await sleep(50);
  }
}

/** Returns what is needed to reach it all again. */
export async function useRelease(url) {
  const owner = await signUp(url, 'owner');
  const cup = await owner.mutate(
    'createTournament',
    { name: 'Harbour Cup', problem: PROBLEM },
    'id players { id }',
  );
  const tournamentId = cup.id;
  const invite = async (role) =>
    (await owner.mutate('createInvitation', { tournamentId, role }, 'code')).code;
  const reporter = await signUp(url, 'reporter', await invite('REPORTER'));

  const bracketId = await solve(owner, tournamentId);
  await owner.mutate('updateBracket', { bracketId, name: 'Official', hasThirdPlaceMatch: true });
  const { publishBracket: draw } = await owner.ask(
    `mutation { publishBracket(id: "${bracketId}") { publicUrl matches(state: READY) { id entrants { id } } } }`,
  );
  const [played, forfeited] = draw.matches;
  const report = ({ id, entrants }, side, rest) =>
    reporter.mutate('reportResult', { matchId: id, winnerId: entrants[side].id, ...rest });
  await report(played, 0, { score: '2-1' });
  await reporter.mutate('clearResult', { matchId: played.id });
  await report(played, 1, { score: '6-4 7-5' });
  await reporter.mutate('reportResult', { matchId: forfeited.id, winnerId: null });
  await report(forfeited, 0, { forfeit: true });

  // The published draw becomes stale and loses a player, and the next one is of the tournament as it is.
  await owner.mutate('updatePlayers', {
    tournamentId,
    players: [{ playerId: cup.players[1].id, name: 'Bo B.' }],
  });
  await owner.mutate('addPlayers', { tournamentId, players: [{ name: 'Gil', rating: 1500 }] });
  await owner.mutate('removePlayers', { tournamentId, playerIds: [cup.players[3].id] });
  await owner.mutate('saveDraw', {
    tournamentId,
    slots: ['Åsa', null, 'Eli', 'Femi', 'Gil', 'Chloé', null, 'Bo B.'],
  });

  const rivalries = [{ players: ['A', 'C'] }, { players: ['B', 'C'] }];
  const problem = { players: ['A', 'B', 'C', 'D'], rivalries };
  await solve(owner, (await owner.mutate('createTournament', { name: 'Impossible Cup', problem })).id);

  return {
    logIn: { email: 'owner@example.com', password: PASSWORD },
    tokens: [owner.token, (await owner.mutate('createApiToken', { name: 'Scoreboard' }, 'token')).token],
    invitationCode: await invite('VIEWER'),
    bracketId,
    publicPath: new URL(draw.publicUrl).pathname,
  };
}

/** With no worker running: leaves a job in the queue, and notes how the release answers. */
export async function queueSolve(url, used) {
  const owner = clientOf(url, used.tokens[0]);
  const { id: tournamentId } = await owner.mutate('createTournament', { name: 'Waiting', problem: PROBLEM });
  const { id: queuedJobId } = await owner.mutate('solveTournament', { tournamentId });

  const formats = ['svg', 'csv', 'text', 'json', 'seed-list', 'brackets-manager'];
  const downloads = formats.flatMap((format) => [
    `${used.publicPath}/${format}`,
    `/brackets/${used.bracketId}/${format}`,
  ]);
  const routes = {};
  for (const route of ['/', '/healthz', used.publicPath, ...downloads]) {
    const { status, headers } = await fetch(url + route, { headers: owner.headers });
    routes[route] = { status, type: headers.get('content-type') };
  }
  const draw = await (await fetch(`${url}${used.publicPath}/json`)).json();
  return { ...used, queuedJobId, routes, draw, answer: await owner.ask(EVERYTHING) };
}
