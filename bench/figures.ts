/** Summing up measurements, and printing them as Markdown that can go into docs/performance.md as it is. */

/** Each cell of a table has a problem from each of these. */
export const SEEDS = [1, 2, 3];

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);

/** To three significant digits, but a whole part is never rounded: 0.0123, 12.3, 1,234. */
export const figure = (value: number): string =>
  value.toLocaleString('en-GB', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

export function printHeading(title: string, method: string): void {
  console.log(`\n## ${title}\n\n${method}\n`);
}

/** Prints the head of a table. Rows follow one by one, so that a long run shows its progress. */
export function printHead(...columns: string[]): void {
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`);
}
