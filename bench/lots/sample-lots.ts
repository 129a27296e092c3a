import { createHash } from 'node:crypto';
import type { Slots } from '../../src/model/bracket';
import { slotsOf, type Terms } from '../../src/solver/lot/terms';
import { Drawing, effortFor, type Effort, type LotWay } from '../../src/solver/lot/version-1/draw';
import { Stream } from '../../src/solver/lot/version-1/stream';

export const streamOf = (seed: string): Stream => new Stream(createHash('sha256').update(seed).digest());

/** Lots by the method, or with another effort than its own: no `tries` forces the chain, and endless ones an exact lot. */
export function sampleLots(
  { rules, written, start }: Terms,
  count: number,
  changes: Partial<Effort> = {},
): { brackets: Slots[]; ways: Set<LotWay> } {
  const effort = { ...effortFor(rules), ...changes };
  const stream = streamOf(JSON.stringify(effort));
  const lots = Array.from({ length: count }, () =>
    new Drawing(rules, written.misses, stream, undefined, effort).draw(start),
  );
  return {
    brackets: lots.map(({ entrants }) => slotsOf(entrants, rules)),
    ways: new Set(lots.map(({ way }) => way)),
  };
}
