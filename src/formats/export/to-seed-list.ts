/**
 * A tool with standard seeding puts the k-th name in a fixed slot, and the byes opposite the first names. Turning a
 * section of a bracket upside down changes nobody's path, so the draw is laid over the standard one section by
 * section. The standard one shares its byes evenly between the halves of every section: a draw fits if it does too.
 * Where the rules speak of lines nothing may be turned, so the list is read straight off the standard draw's lines.
 */
import { standardOrder, standardSlots, type Slots } from '../../model/bracket';
import { hasLines } from '../../model/constraints';
import { InputError } from '../../model/input-error';
import type { LiveDraw } from '../../model/live/live-draw';
import { namerOfLines } from './annotations';
import type { TitledDraw } from './export-format';

const playersIn = (slots: Slots): number[] => slots.filter((rank) => rank !== null);

const halves = <Item>(items: readonly Item[]): [Item[], Item[]] => [
  items.slice(0, items.length / 2),
  items.slice(items.length / 2),
];

/** Ranks in the order in which to enter them; undefined if no order gives this draw. */
export const seedOrder = ({ problem, slots }: LiveDraw): number[] | undefined =>
  hasLines(problem) ? orderOfLines(slots) : orderOfPaths(slots);

function orderOfLines(draw: Slots): number[] | undefined {
  const playerCount = playersIn(draw).length;
  const seededSlots = standardSlots(draw.length).slice(0, playerCount);
  const order = playersIn(seededSlots.map((slot) => draw[slot]));
  return order.length === playerCount ? order : undefined;
}

function orderOfPaths(draw: Slots): number[] | undefined {
  const order = Array<number>(playersIn(draw).length);

  function lay(slots: Slots, seeds: readonly number[]): boolean {
    const wanted = (section: readonly number[]): number =>
      section.filter((seed) => seed < order.length).length;
    if (playersIn(slots).length !== wanted(seeds)) return false;
    if (slots.length === 1) {
      if (slots[0] !== null) order[seeds[0]] = slots[0];
      return true;
    }
    const [upper, lower] = halves(seeds);
    // The upper half has the better seed, so it takes the stronger player where the byes leave a choice.
    const sections = halves(slots).sort((a, b) => Math.min(...playersIn(a)) - Math.min(...playersIn(b)));
    if (playersIn(sections[0]).length !== wanted(upper)) sections.reverse();
    return lay(sections[0], upper) && lay(sections[1], lower);
  }

  return lay(draw, standardOrder(draw.length)) ? order : undefined;
}

/** One name a line, in the order that gives this draw in a tool with standard seeding. */
export function toSeedList({ draw }: TitledDraw): string {
  const order = seedOrder(draw);
  if (!order) {
    const habit = hasLines(draw.problem)
      ? 'puts the byes on the lines of the missing ranks, as "byes": "STANDARD_LINES" does'
      : 'spreads the byes evenly over the halves, the quarters and so on';
    throw InputError.at(
      'format',
      `No seed list gives this draw: standard seeding ${habit}, and this draw does not. ` +
        'Place the players by hand from the TEXT or CSV export, or use BRACKETS_MANAGER.',
    );
  }
  const nameOf = namerOfLines(draw);
  return order.map((rank) => `${nameOf(rank)}\n`).join('');
}
