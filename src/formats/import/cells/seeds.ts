import { LONGEST_VALUE } from './fold';

/** One number, or a range that players share, with at most a short code or a word on either side. */
const SEED = /^\D{0,14}?(\d{1,6})(?:\.? ?(?:[-–/]|to) ?\d{1,4})?\D{0,14}$/;

/** Reads 3, [3], =3, 3rd, 3/4, 5-8, W03 and "Seed 3". Q1 and LL2 number the unseeded. */
export function readSeed(cell: string): number | undefined {
  if (cell.length > LONGEST_VALUE || isEntryCode(cell)) return undefined;
  const digits = SEED.exec(cell.normalize('NFKC'))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** How an unseeded player got into the draw: as a qualifier, a wild card, a lucky loser and so on. */
export const isEntryCode = (cell: string): boolean =>
  /^[([]?(?:q|wc|ll|alt|pr|se|da|qualifier|wild ?card) ?\d{0,2}[)\]]?$/i.test(cell);

/** Takes the seeds off names such as "Ada [1]" and "Cy [3/4]". Undefined if the brackets hold something else. */
export function splitSeeds(names: readonly string[]): { name: string; seed?: number }[] | undefined {
  const split = names.map((name) => {
    const [, stem, seed] = /^(.+) \[(\d\d?)(?:[-/]\d\d?)?\]$/.exec(name) ?? [];
    return stem ? { name: stem, seed: Number(seed) } : { name };
  });
  const areSeeds = [1, 2].every((top) => split.some(({ seed }) => seed === top));
  return areSeeds && new Set(split.map(({ name }) => name)).size === new Set(names).size ? split : undefined;
}
