/** In an entry list for doubles, each row names the two members of a pair. */
import { shareOf } from '../sheet';
import { isAbout, surestFirst, type Layout } from '../table/layout';
import { hintsAt, readMember, type Side } from '../table/read-heading';
import { holdsNames, isText, type Column } from '../table/table';

/** The sides that the two members of each entry are headed with: "Player 1" and "Player 2", or "Name" and "Partner". */
export function partnerSides(layout: Layout): (Side | undefined)[] | undefined {
  const choices: (Side | undefined)[][] = [
    ['first', 'second'],
    ['first', 'partner'],
    [undefined, 'partner'],
  ];
  return choices.find((sides) => sides.every((side) => nameColumnsOf(layout, side).length > 0));
}

/** "Name, Country, Name, Country" in a ranking. Without a rank, or with a score for each, they would be opponents. */
export function twinMembers(layout: Layout): Column[] {
  const [first, second, third] = layout.free((column) => isAbout('player')(column) && holdsNames(column));
  const count = (...topics: string[]): number => layout.table.columns.filter(isAbout(...topics)).length;
  const areTwins = !!second && !third && first.heading === second.heading.replace(/\.\d$/, '');
  const isRanking = count('seed') === 1 && count('result', 'round', 'date') === 0 && count('score') < 2;
  return areTwins && isRanking && !layout.table.columns.some(({ content }) => content === 'score')
    ? [first, second]
    : [];
}

/** One member's name, or its two halves. */
export function nameColumnsOf(layout: Layout, side: Side | undefined): Column[] {
  const on = (topic: string): Column | undefined =>
    surestFirst(
      layout.free((column) => {
        const { meaning } = column;
        const bare = side === 'partner' ? 'player' : undefined;
        return meaning?.side === side && (meaning?.topic ?? bare) === topic && holdsNames(column);
      }),
    )[0];
  const [first, last] = [on('firstName'), on('lastName') ?? on('player')];
  return last ? (first ? [first, last] : [last]) : [];
}

/**
 * "Player 1, Player 2" may be opponents or partners. They are an entry of a list, and not a match, if the table says
 * what a list says (seeds, ratings, clubs or a team's name) and nothing of what a schedule or a result would.
 */
export function listsPairs(layout: Layout): boolean {
  if (twinMembers(layout).length > 0) return true;
  const sides = partnerSides(layout);
  const { columns } = layout.table;
  const has = (...topics: string[]): boolean =>
    columns.some(({ meaning }) => topics.includes(meaning?.topic ?? ''));
  const isAgainst = columns.some(({ meaning }) =>
    ['winner', 'loser', 'opponent'].includes(meaning?.side ?? ''),
  );
  const hasScores = columns.some(
    (column) =>
      (column.content === 'score' && !column.meaning) ||
      (column.meaning?.topic === 'score' &&
        (column.meaning.side !== undefined || column.content === 'score')),
  );
  if (!sides || isAgainst || hasScores || has('result', 'set')) return false;
  const names = sides.map((side) => nameColumnsOf(layout, side).at(-1)!);
  if (
    columns.some(
      (column) => !names.includes(column) && isText(column) && readMember(column.heading)?.isMarked,
    )
  ) {
    return false;
  }
  if (sides.includes('partner')) return true;
  // White and Black, or Home and Away, are never partners.
  if (names.some(({ heading }) => readMember(heading)?.side)) return false;
  const people = names.flatMap(({ values }) => values);
  if (new Set(people).size < people.length * 0.7) return false;
  if (columns.some((column) => isAbout('seed', 'rating', 'team')(column) && column.values.length > 0)) {
    return true;
  }
  const isSchedule =
    has('round', 'match', 'rivalry', 'earliestRound', 'latestRound', 'weight', 'required') ||
    columns.some(({ heading }) => /^(?:date|day|time|court|table|board)\b/i.test(heading));
  const isDetail = ({ meaning, heading, values, content }: Column): boolean =>
    meaning?.topic === 'rating' ||
    (meaning?.topic === 'player' && content === 'number') ||
    (meaning?.topic === 'label' && !hintsAt('division', heading)) ||
    /p(?:oin)?ts|p[uo]n[kt]|e-?mail|phone|paid/i.test(heading) ||
    shareOf(values, (cell) => /doubles|doppel|^[MWX]D$/i.test(cell)) > 0.5;
  return !isSchedule && columns.some(isDetail);
}
