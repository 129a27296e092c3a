import { describeRivalry } from '../../model/broken-rules';
import { listInWords } from '../../model/names';
import type { Problem, Rivalry } from '../../model/problem';
import type { Rule } from '../../model/rules/rule';
import type { Obstacle } from '../exit-rounds/bounds';
import { isMinimal, type Core } from '../shrink';
import { causeOfDefeat, describeObstacle, type Cause } from './cause';

const MOST_NAMED = 8;

/** Why these demands cannot be played under these rules, and what to do about it. */
export function reasonFor(
  problem: Problem,
  core: Core<Rivalry>,
  rules: readonly Rule[],
  cause: Cause,
): string {
  const whole = typeof cause === 'object' && wholeReason(problem, cause);
  if (whole) return whole;

  const clauses = rules.map((rule) => rule.inWords());
  const under = clauses.length > 0 ? ` while ${joinClauses(clauses)}` : '';
  const orRelax = ['', ', or relax that rule'][clauses.length] ?? ', or relax one of those rules';
  if (core.items.length === 0) return rulesAlone(problem, rules, clauses);

  const because = typeof cause === 'object' ? describeObstacle(problem, core.items, cause) : cause;
  // The list in words shows only its first few.
  const wanted = listInWords(
    core.items.map((rivalry, index) => (index < MOST_NAMED ? describeRivalry(problem, rivalry) : '')),
    MOST_NAMED,
  );
  const count = core.items.length;
  const cannot = count === 1 ? 'cannot' : count === 2 ? 'cannot both' : 'cannot all';
  const drop =
    count === 1 ? 'Drop it' : `Drop ${count === 2 ? 'one' : isMinimal(core) ? 'any one' : 'some'} of them`;
  return `${wanted} ${cannot} be played${under}: ${because}. ${drop}${orRelax}.${remediesOf(rules)}`;
}

/** The obstacles that need no list of rivalries and rules to be understood. */
function wholeReason(problem: Problem, obstacle: Obstacle): string | undefined {
  const name = (rank: number): string => problem.players[rank].name;
  switch (obstacle.kind) {
    case 'two losses': {
      const [a, b] = obstacle.demands.map(({ winner }) => winner).sort((x, y) => x - y);
      const loser = name(obstacle.demands[0].loser);
      return `${loser} is predicted to lose to both ${name(a)} and ${name(b)}, and can lose only once. Drop one of the two rivalries.`;
    }
    case 'champion loses': {
      const [{ winner, loser }] = obstacle.demands;
      return `${name(loser)} must be champion, but is predicted to lose to ${name(winner)}. Drop that rivalry, or the champion.`;
    }
    case 'cycle': {
      const wins = listInWords(
        obstacle.demands.map(({ winner, loser }) => `${name(winner)} beats ${name(loser)}`),
        MOST_NAMED,
      );
      return `The predictions go round in a circle: ${wins}, so each of these matches would have to come after the next. Drop one of them.`;
    }
    case 'group too large': {
      const { members, untilRound } = obstacle.group;
      const rule = problem.rules.find(({ constraints }) => constraints.groups?.includes(obstacle.group))!;
      const room = problem.size >> (untilRound - 1);
      return `${capitalise(rule.inWords())}, but there are ${members.length} of them and only ${room} can be kept apart for so long. Let them meet earlier.${remediesOf([rule])}`;
    }
    default:
      return undefined;
  }
}

function rulesAlone(problem: Problem, rules: readonly Rule[], clauses: readonly string[]): string {
  const { players, champion } = problem;
  if (champion === undefined || !rules.some(({ name }) => name === 'CHAMPION')) {
    const which = rules.length === 1 ? 'this rule' : 'one of these rules';
    return `There is no bracket in which ${joinClauses(clauses)}. Relax ${which}.${remediesOf(rules)}`;
  }
  const others = clauses.filter((_, index) => rules[index].name !== 'CHAMPION');
  const under = others.length > 0 ? ` in which ${joinClauses(others)}` : '';
  const remedy = `Choose another champion${others.length > 0 ? ', or relax a rule' : ''}`;
  return `${players[champion].name} is not predicted to win any bracket${under}: ${causeOfDefeat(problem, champion)}. ${remedy}.${remediesOf(rules)}`;
}

/** Where a clause has an "and" of its own, a comma shows where the next one starts. */
function joinClauses(clauses: readonly string[]): string {
  const isPlain = clauses.every((clause) => !clause.includes(' and '));
  const before = clauses.map((clause, index) =>
    !isPlain && index === clauses.length - 2 ? `${clause},` : clause,
  );
  return listInWords(before, MOST_NAMED);
}

/** A further sentence for each kind of remedy that the rules offer. */
function remediesOf(rules: readonly Rule[]): string {
  const remedies = new Set(rules.flatMap(({ remedy }) => remedy ?? []));
  return [...remedies].map((remedy) => ` Or ${remedy}.`).join('');
}

const capitalise = (text: string): string => text[0].toUpperCase() + text.slice(1);
