/** A chance for people to read. Only the impossible is 0%, and only the certain 100%. */
export function percentage(chance: number): string {
  if (chance > 0 && chance < 0.01) return '<1%';
  // Chances that add up to 1 may miss it by a rounding error.
  if (chance > 0.99 && chance < 1 - 1e-12) return '>99%';
  return `${Math.round(100 * chance)}%`;
}
