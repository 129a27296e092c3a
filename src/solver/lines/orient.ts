import type { Slots } from '../../model/bracket';
import type { Lines } from './lines';
import type { SectionType } from './section-types';

/** The same matches with sections turned upside down so that everybody is on their lines, if that can be done. */
export function orient(slots: Slots, playerCount: number, lines: Lines): Slots | undefined {
  const size = slots.length;
  /** By section and type: whether the section fits as it is, turned, or not at all. */
  const known = new Map<number, 'straight' | 'turned' | undefined>();
  const wayOf = (section: number, { id, halves, starts }: SectionType): 'straight' | 'turned' | undefined => {
    if (!halves) {
      return lines.allows(slots[section - size] ?? playerCount, starts[0]) ? 'straight' : undefined;
    }
    const key = id * size + section;
    if (!known.has(key)) {
      const fits = (first: number): boolean =>
        Boolean(wayOf(first, halves[0]) && wayOf(first ^ 1, halves[1]));
      known.set(key, fits(2 * section) ? 'straight' : fits(2 * section + 1) ? 'turned' : undefined);
    }
    return known.get(key);
  };
  const layOut = (section: number, type: SectionType): Slots => {
    if (!type.halves) return [slots[section - size]];
    const first = wayOf(section, type) === 'straight' ? 2 * section : 2 * section + 1;
    return [...layOut(first, type.halves[0]), ...layOut(first ^ 1, type.halves[1])];
  };
  const { types } = lines;
  return wayOf(1, types.root) && types.toSlots(layOut(1, types.root));
}
