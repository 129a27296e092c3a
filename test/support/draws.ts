import fc from 'fast-check';
import { standardDraw, type Slots } from '../../src/model/bracket';
import { liveDraw, type LiveDraw } from '../../src/model/live/live-draw';
import { hasResult, type Result } from '../../src/model/live/match';
import type { ProblemFile } from '../../src/model/problem-file';
import { readProblem } from '../../src/model/reading/read-problem';
import { Random } from '../../src/solver/random';
import { randomProblem } from './problems';

export const FIELD = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal'];

/** The standard seeded draw, with no results. Of eight: Ada v Hal, Di v Ed, Bo v Gus, Cy v Flo. */
export function seededDraw(file: ProblemFile, thirdPlace = false) {
  const problem = readProblem(file);
  return liveDraw(problem, standardDraw(problem.players.length, problem.size), [], { thirdPlace });
}

export const resultsOf = ({ matches }: LiveDraw): Result[] =>
  matches
    .filter(hasResult)
    .map((match) => ({ ...match, winner: match.winner ?? null, forfeit: match.state === 'FORFEIT' }));

export const withResult = (draw: LiveDraw, result: Result) =>
  liveDraw(draw.problem, draw.slots, [...resultsOf(draw), result], draw);

/** Enters results in turn: "Ada", "Ada 3-1", "Ada by forfeit", or "Ada out" for a double forfeit in Ada's match. */
export const after = (start: LiveDraw, ...reports: string[]) =>
  reports.reduce((draw, report) => {
    const [, name, how] = /^(\S+) ?(.*)$/.exec(report)!;
    const rank = draw.problem.players.findIndex((player) => player.name === name);
    const match = draw.matches.find(({ state, entrants }) => state === 'READY' && entrants.includes(rank));
    if (!match) throw new Error(`${name} has no match to play.`);
    const score = /\d/.test(how) ? how : undefined;
    return withResult(draw, {
      ...match,
      winner: how === 'out' ? null : rank,
      forfeit: how === 'by forfeit',
      score,
    });
  }, start);

export function randomSlots(playerCount: number, size: number, random: Random): Slots {
  const ranks = random.shuffle(Array.from({ length: playerCount }, (_, rank) => rank));
  const pairs = Array.from({ length: size / 2 }, (_, pair) =>
    random.shuffle([ranks[pair], ranks.at(size / 2 + pair) ?? null]),
  );
  return random.shuffle(pairs).flat();
}

/** Any draw of a small rated problem, at any point of its tournament, forfeits and all. */
export const liveDraws = (playerCounts = [2, 3, 4, 5, 6, 7, 8, 11, 16]) =>
  fc.noShrink(fc.noBias(fc.nat())).map((seed) => {
    const random = new Random(seed);
    const problem = readProblem(randomProblem(seed, { playerCounts }));
    const slots = randomSlots(problem.players.length, problem.size, random);
    let draw = liveDraw(problem, slots, [], { thirdPlace: random.next() < 0.5 });
    for (let left = random.below(problem.size + 2); left > 0; left--) {
      const ready = draw.matches.filter(({ state }) => state === 'READY');
      if (ready.length === 0) break;
      const match = random.pick(ready);
      const winner = random.next() < 0.15 ? null : random.pick(match.entrants)!;
      draw = withResult(draw, { ...match, winner, forfeit: random.next() < 0.15 });
    }
    return draw;
  });

/** Names that have broken other brackets: markup, formulas, great length, and scripts of every width. */
export const AWKWARD_NAMES = [
  '<b>Ada</b> & "Bo"',
  '=1+1',
  'Maximiliana Wolfeschlegelsteinhausen-Bergerdorff of Llanfair',
  'W'.repeat(60),
  '李娜'.repeat(30),
  'نادي الاتحاد الرياضي للألعاب الجماعية والفردية',
  'श्री वेंकटेश्वर खेल संघ तिरुपति आंध्र प्रदेश',
  'สมาคมกีฬาแห่งกรุงเทพมหานคร',
  'சென்னை விளையாட்டு மன்றம்',
  'Щёлково Южные Мушкетёры',
  '🏆'.repeat(40),
  '𒐫'.repeat(8),
  'm'.repeat(200),
];

const GIVEN_NAMES = 'Ines Tomás Mei Rafael Noor Jonas Priya Oskar Lena Yusuf Clara Emil Hugo Finn Zoë Amara';
const SURNAMES =
  'Varga Okafor Lindqvist Brandt Halvorsen Achterberg Castellan Delacroix Marchetti Whitlock Torvik';

/** Up to 176 invented players, all different. */
export const inventedNames = (count: number) =>
  Array.from(
    { length: count },
    (_, index) => `${GIVEN_NAMES.split(' ')[index % 16]} ${SURNAMES.split(' ')[index % 11]}`,
  );
