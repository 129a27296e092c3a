/**
 * Random events, run by two organisers at once on two servers. Each acts on what they last saw. A ledger, which knows
 * only what was accepted, says which results the draw must have, and between whom.
 */
import { Random } from '../../../src/solver/random';
import { newMember, newUser, type Client } from '../../support/client';
import { drawOf, newCup, type Cup } from '../../support/cups';
import { randomProblem } from '../../support/problems';
import { startService, useService } from '../../support/service';
import { expectTrueExports, EXPORTS } from '../../support/true-exports';

const EVENTS = Number(process.env.MARQUEE_TEST_EVENTS ?? 6);
const STEPS = 30;

const service = useService();
let second: Awaited<ReturnType<typeof startService>>;
beforeAll(async () => {
  second = await startService({ MARQUEE_WORKERS: '0', DATABASE_URL: service.services.config.databaseUrl });
});
afterAll(() => second.close());

type Entrant = { id: string; name: string; playerId: string | null; status: string };
type Match = Record<'id' | 'state', string> &
  Record<'version' | 'round' | 'position', number> & {
    isThirdPlace: boolean;
    entrants: Entrant[];
    winner: Entrant | null;
    score: string | null;
  };
type View = { version: number; redrawableAfterRound: number | null; slots: Entrant[]; matches: Match[] };

const VIEW = `version publicUrl redrawableAfterRound slots { id name playerId status }
  matches { id version round position isThirdPlace state score entrants { id name } winner { id name } }`;

const hasResult = ({ state }: Match) => ['PLAYED', 'FORFEIT', 'DOUBLE_FORFEIT'].includes(state);
const resultOf = ({ entrants, winner, score }: Match) => ({ entrants, winner, score });
const leadsTo = (earlier: Match, later: Match) =>
  earlier.round < later.round &&
  (later.isThirdPlace || earlier.position >> (later.round - earlier.round) === later.position);

class Day {
  readonly ledger = new Map<string, ReturnType<typeof resultOf>>();
  /** The matches that were changed in this step with leave to clear later results. */
  readonly overturned = new Set<string>();
  private newcomers = 0;

  constructor(
    readonly cup: Cup,
    readonly bracketId: string,
    readonly random: Random,
  ) {}

  /** What one organiser does next: its name, and the way to do it. */
  choose(user: Client, view: View): [string, () => Promise<unknown>] {
    const { random, cup, bracketId } = this;
    const ready = view.matches.filter(({ state }) => state === 'READY');
    const played = view.matches.filter(hasResult);
    const entrants = view.slots.filter(Boolean);
    const entrant = random.pick(entrants);
    const gone = entrants.find(({ status }) => status !== 'ENTERED');
    const losers = played.flatMap((match) => match.entrants.filter(({ id }) => id !== match.winner?.id));
    const loser = entrants.find(({ id }) => id === losers.at(random.below(losers.length + 1))?.id);
    const freeLines = [...view.slots.keys()].filter((slot) => !hasResult(view.matches[slot >> 1]));
    const line = () =>
      1 +
      (random.happens(0.8) && freeLines.length > 0
        ? random.pick(freeLines)
        : random.below(view.slots.length));
    const lines = [line(), line()];
    const versioned = random.happens(0.3) ? { expectedVersion: view.version } : {};
    const amend = (name: string, input: object) => user.mutate(name, { ...input, ...versioned });
    const solveNear = async (redraw: boolean) => {
      const { bracket } = await cup.solve({ near: bracketId, redraw, stallSeconds: 0.02, balance: false });
      if (!bracket) throw Object.assign(new Error('No bracket.'), { code: 'CONFLICT' });
      return amend('adoptLines', { bracketId, fromBracketId: bracket.id });
    };
    const disqualified = random.happens(0.3);

    const choices: [weight: number, name: string, act: () => Promise<unknown>][] = [
      [ready.length > 0 ? 8 : 0, 'report', () => this.report(user, random.pick(ready.slice(0, 3)))],
      [played.length > 0 ? 2 : 0, 'correct', () => this.report(user, random.pick(played))],
      [played.length > 0 ? 2 : 0, 'clear', () => this.clear(user, random.pick(played))],
      [1, 'withdraw', () => amend('withdrawEntrant', { entrantId: entrant.id, disqualified })],
      [gone ? 2 : 0, 'reinstate', () => amend('reinstateEntrant', { entrantId: gone!.id })],
      [freeLines.length > 0 ? 4 : 1, 'swap', () => amend('swapLines', { bracketId, lines })],
      [
        freeLines.length > 0 ? 3 : 1,
        'reserve',
        () => this.placeReserve((playerId) => amend('placeEntrant', { bracketId, line: lines[0], playerId })),
      ],
      [
        loser?.playerId ? (freeLines.length > 0 ? 6 : 1) : 0,
        'lucky loser',
        () => amend('placeEntrant', { bracketId, line: lines[0], playerId: loser!.playerId }),
      ],
      [
        entrant.playerId ? 1 : 0,
        'relink',
        () => this.enterAgain(entrant).then(() => amend('relinkEntrants', { bracketId })),
      ],
      [1, 'mend', () => solveNear(false)],
      [view.redrawableAfterRound ? 12 : 0, 'redraw', () => solveNear(true)],
    ];
    const [, name, act] = random.pick(
      choices.flatMap((choice) => Array<typeof choice>(choice[0]).fill(choice)),
    );
    return [name, act];
  }

  private async report(user: Client, match: Match) {
    const { random } = this;
    const winner = random.happens(0.05) ? null : random.pick(match.entrants);
    const score = `${random.below(1000)}-0`;
    await this.changeResult(user, 'reportResult', match, { winnerId: winner?.id ?? null, score });
    this.ledger.set(match.id, { entrants: match.entrants, winner, score });
  }

  private async clear(user: Client, match: Match) {
    await this.changeResult(user, 'clearResult', match);
    this.ledger.delete(match.id);
  }

  private async changeResult(user: Client, name: string, { id, version }: Match, input = {}) {
    const clearLaterResults = this.random.happens(0.5);
    await user.mutate(name, { matchId: id, expectedVersion: version, clearLaterResults, ...input });
    if (clearLaterResults) this.overturned.add(id);
  }

  /** One who is not placed leaves again, or every later mend would lack a line for them. */
  private async placeReserve(place: (playerId: string) => Promise<unknown>) {
    const playerId = await this.cup.enter(`Reserve ${++this.newcomers}`, { rating: 1800 });
    await place(playerId).catch(async (error) => {
      await this.cup.edit('removePlayers', { playerIds: [playerId] });
      throw error;
    });
  }

  private async enterAgain({ name, playerId }: Entrant) {
    await this.cup.edit('removePlayers', { playerIds: [playerId] });
    await this.cup.enter(name, { rating: 1900 });
  }

  /** Only an accepted change to an earlier result, with leave to do so, may have cleared one. */
  expectResultsIn({ matches }: View) {
    const overturned = matches.filter(({ id }) => this.overturned.has(id));
    for (const match of matches) {
      if (!hasResult(match) && overturned.some((earlier) => leadsTo(earlier, match))) {
        this.ledger.delete(match.id);
      }
    }
    this.overturned.clear();
    expect(new Map(matches.filter(hasResult).map((match) => [match.id, resultOf(match)]))).toEqual(
      this.ledger,
    );
  }
}

async function expectWholeArchive(owner: Client, cup: Cup, bracketId: string) {
  const archive = await owner.call(
    `{ exportTournament(id: "${cup.id}", bracketIds: ["${bracketId}"]) { contentBase64 } }`,
  );
  const fields = 'value json: export(format: JSON) svg: export(format: SVG) csv: export(format: CSV)';
  const { brackets } = await owner.mutate(
    'importTournament',
    archive,
    `brackets(first: 1) { nodes { ${fields} } }`,
  );
  expect(brackets.nodes).toEqual([await drawOf(owner, bracketId).read(fields)]);
}

test(
  'no result is lost, and none is credited to someone who did not play the match',
  async () => {
    const accepted = new Set<string>();
    for (let seed = 1; seed <= EVENTS; seed++) {
      const random = new Random(seed);
      const owner = await newUser(service);
      const shape = {
        playerCounts: [6, 7, 8, 11, 16],
        goals: ['MAX_WEIGHT' as const],
        rules: seed % 3 === 0,
        lines: true,
      };
      const cup = await newCup(owner, randomProblem(seed, shape));
      const users = [owner, await newMember(second, cup.id, 'ORGANISER')];
      const draw = await cup.draw();
      await draw.publish();
      await draw.update({ hasThirdPlaceMatch: seed % 2 === 0 });
      const day = new Day(cup, draw.id, random);

      const first = await draw.read(VIEW);
      let [view, older]: View[] = [first, first];
      for (let step = 1; step <= STEPS; step++) {
        const plans = users.map((user) => day.choose(user, random.happens(0.2) ? older : view));
        const ends = await Promise.allSettled(plans.map(([, act]) => act()));
        ends.forEach((end, index) => {
          if (end.status === 'fulfilled') accepted.add(plans[index][0]);
          else if (!['CONFLICT', 'BAD_USER_INPUT', 'NOT_FOUND'].includes(end.reason.code)) throw end.reason;
        });
        const read = await draw.read(`${VIEW} ${EXPORTS}`);
        [older, view] = [view, read];
        day.expectResultsIn(view);
        expectTrueExports(read);
      }

      const idsIn = ({ matches }: View) => matches.map(({ id }) => id).sort();
      expect([view, idsIn(view)]).toMatchObject([{ publicUrl: first.publicUrl }, idsIn(first)]);
      const page = await (await fetch(first.publicUrl)).text();
      expect(page.match(/<li><time/g)).toHaveLength(view.version - 1);
      await expectWholeArchive(owner, cup, draw.id);
    }
    expect(accepted.size).toBe(11);
  },
  EVENTS * 40_000,
);
