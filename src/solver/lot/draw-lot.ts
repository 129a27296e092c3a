import { createHash, randomBytes } from 'node:crypto';
import type { Slots } from '../../model/bracket';
import { brokenRules, isBracket } from '../../model/broken-rules';
import { compareMisses, missesOf } from '../../model/misses';
import { digestOf, namesIn, readTerms, slotsOf, type Terms } from './terms';
import { Drawing, type LotWay } from './version-1/draw';
import { Stream } from './version-1/stream';
import { wordsOf } from './version-1/text';

export interface Lot {
  /** Names from top to bottom; null is a bye. */
  readonly slots: readonly (string | null)[];
  /** Whether it is exact, or came from a chain. */
  readonly way: LotWay;
  /** Of the terms that it was drawn from, to hold against the one that was announced. */
  readonly sha256: string;
}

/** The lot that these terms and this text give, on any machine and in any release. Throws an InputError. */
export function drawLot(terms: unknown, text: string): Lot {
  return lotOf(readTerms(terms), text);
}

/** `onLeg` is called every few milliseconds of a long lot, and may throw to abandon it. */
export function lotOf(terms: Terms, text: string, onLeg?: () => void): Lot {
  const { slots, way } = drawerOf(terms)(text, onLeg);
  return { slots: namesIn(slots, terms.problem), way, sha256: digestOf(terms) };
}

/** Draws any number of lots from one set of terms. */
export function drawerOf(terms: Terms): (text: string, onLeg?: () => void) => { slots: Slots; way: LotWay } {
  const { written, problem, rules, start } = terms;
  // The start is no part of the key: trying other starts must not be a way to try other lots.
  const opening = createHash('sha256').update(`marquee-lot 1\n${JSON.stringify(written.problem)}\n`);
  return (text, onLeg) => {
    const stream = new Stream(opening.copy().update(wordsOf(text)).digest());
    const { entrants, way } = new Drawing(rules, written.misses, stream, onLeg).draw(start);
    const slots = slotsOf(entrants, rules);
    const isLegal = isBracket(problem, slots) && brokenRules(problem, slots).length === 0;
    if (!isLegal || compareMisses(missesOf(problem, slots), written.misses) > 0) {
      throw new Error('The lot drew a bracket that breaks its terms.');
    }
    return { slots, way };
  };
}

/** 128 bits, as a number that can be read out. */
export const randomText = (): string => BigInt(`0x${randomBytes(16).toString('hex')}`).toString();
