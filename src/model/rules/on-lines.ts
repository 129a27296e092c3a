import type { Place } from '../constraints';
import { straysFrom } from '../misses';
import { listInWords } from '../names';
import type { Rule } from './rule';

const MOST_NAMED = 8;

/** "line 9", "line 9 or 24", "one of lines 1 to 16", "one of 12 lines (3, 7, 11, …)". */
export function linesInWords(slots: readonly number[]): string {
  const lines = slots.map((slot) => slot + 1).sort((a, b) => a - b);
  const runs: { first: number; last: number }[] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run?.last === line - 1) run.last = line;
    else runs.push({ first: line, last: line });
  }
  const parts = runs.flatMap(({ first, last }) =>
    last - first > 1 ? [`${first} to ${last}`] : [...new Set([first, last])].map(String),
  );
  if (parts.length > MOST_NAMED) return `one of ${lines.length} lines (${lines.slice(0, 4).join(', ')}, …)`;
  const list = listInWords(parts, Infinity, 'or');
  return parts.length < lines.length ? `one of lines ${list}` : `line ${list}`;
}

/** What the rules share that put players on lines. `subject` opens a clause about some of them: "Ada and Bo". */
export function onLines(
  kind: Pick<Rule, 'name' | 'noun' | 'remedy'>,
  place: Place,
  subject: (members: readonly number[]) => string,
): Rule {
  const { slots } = place;
  let lines: string | undefined;
  const inWords = (members: readonly number[]): string => {
    lines ??= linesInWords(slots);
    return `${subject(members)} must ${members.length > 1 ? 'each ' : ''}stand on ${lines}`;
  };
  return {
    ...kind,
    constraints: { places: [place] },
    inWords: () => inWords(place.members),
    violations: ({ slotOf }) =>
      straysFrom(place, slotOf).map((rank) => `${inWords([rank])}, but is on line ${slotOf[rank] + 1}.`),
    byPlayer: {
      players: place.members,
      only: (members) => onLines(kind, { members, slots }, subject),
    },
  };
}
