import { looksLikeDate } from '../cells/dates';
import { isNumber } from '../cells/numbers';
import { isBlank } from '../cells/placeholders';
import { readScore } from '../cells/scores';
import { saysNotPlayed } from '../cells/status';

export type Content = 'empty' | 'number' | 'score' | 'date' | 'text';

/** A seed such as 16a, or a position such as "3." or "=3". */
const ORDINAL = /^[=#T]?\d+(?:[a-z.)=]|st|nd|rd|th)?$/;
const MOST_CELLS = 60;

export function contentOfCell(cell: string): Content {
  if (isBlank(cell)) return 'empty';
  if (ORDINAL.test(cell) || isNumber(cell)) return 'number';
  if (!/[\d½]/.test(cell)) return saysNotPlayed(cell) ? 'empty' : 'text';
  if (looksLikeDate(cell)) return 'date';
  return readScore(cell) ? 'score' : 'text';
}

/** At most `most` items, spread evenly. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  const stride = Math.ceil(items.length / most);
  return stride <= 1 ? items : items.filter((_, index) => index % stride === 0);
}

/** What most of these cells hold. Text loses a tie, since remarks turn up in any column. */
export function contentOf(cells: readonly string[]): Content {
  const contents = spread(cells, MOST_CELLS).map(contentOfCell);
  const count = (content: Content): number => contents.filter((found) => found === content).length;
  const [most] = (['score', 'number', 'date', 'text'] as const).toSorted((a, b) => count(b) - count(a));
  return count(most) > 0 ? most : 'empty';
}
