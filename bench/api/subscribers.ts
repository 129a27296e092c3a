import { EventEmitter, once } from 'node:events';
import type { Lab } from './lab';
import { inTurns, median, ms, timeEach, type Action, type Figure } from './load';
import { Organiser } from './organiser';
import { playable } from './problems';

const CROWD = 200;
const FOLLOW = 'subscription ($id: ID!) { bracketChanged(id: $id) { matches(state: PLAYED) { score } } }';
const MATCHES = 'query ($id: ID!) { bracket(id: $id) { matches(state: READY) { id entrants { id } } } }';
const REPORT = 'mutation ($input: ReportResultInput!) { reportResult(input: $input) { id } }';

/** Publishes a draw for so many subscribers, and returns what reports a result and waits until all have heard of it. */
async function followedBy(ada: Organiser, count: number): Promise<Action> {
  const problem = playable(1024);
  const id = await ada.saveDraw(await ada.create(problem), problem);
  await ada.call('mutation ($id: ID!) { publishBracket(id: $id) { id } }', { id });
  const { matches } = await ada.call<{ matches: { id: string; entrants: { id: string }[] }[] }>(MATCHES, {
    id,
  });

  const progress = new EventEmitter();
  const heard = new Set<number>();
  let reported = 0;
  const everyoneHears = once(progress, 'heard');
  for (let index = 0; index < count; index++) {
    const hear = (event: { matches: unknown[] }): void => {
      if (event.matches.length === reported && heard.add(index).size === count) progress.emit('heard');
    };
    ada.follow(FOLLOW, { id }, hear, (error) => progress.emit('error', error));
  }
  await everyoneHears;

  return () => {
    const { id: matchId, entrants } = matches[reported++];
    heard.clear();
    return Promise.all([
      once(progress, 'heard'),
      ada.call(REPORT, { input: { matchId, winnerId: entrants[0].id } }),
    ]);
  };
}

/** Each subscriber has a socket of their own, and none may miss a result. */
export async function* subscribers(lab: Lab): AsyncGenerator<Figure> {
  const ada = await Organiser.signUp((await lab.start('serve', await lab.newDatabase())).url);
  const [toCrowd, toOne] = [await followedBy(ada, CROWD), await followedBy(ada, 1)];
  const [crowd, one] = (
    await inTurns(
      15,
      () => timeEach(1, toCrowd),
      () => timeEach(1, toOne),
    )
  ).map(median);
  await ada.leave();
  yield {
    name: `A result among 1,024 players reaches ${CROWD} subscribers, to one`,
    measured: `${ms(crowd)} and ${ms(one)}`,
    ratio: crowd / one,
    target: { atMost: 10 },
  };
}
