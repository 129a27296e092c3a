/** What a change of a draw breaks, costs and gains. */
import type { ReactNode } from 'react';
import { theRound } from '../lib/rounds';
import { count, percentage, versus } from '../lib/words';
import { Icon } from '../ui/icon';
import { isDrawn, type Draw, type Rivalry } from './draw';

interface Effect {
  readonly isLoss: boolean;
  readonly words: string;
}

export const pairOf = ({ entrants }: Rivalry): string => versus(entrants.map(({ name }) => name));

/** The losses come first. */
function effectsOf(before: Draw, after: Draw): Effect[] {
  const earlier = new Map(before.rivalries.map((rivalry) => [rivalry.rivalryId, rivalry]));
  // A must that is left out is told with the rivalries.
  const broken = ({ brokenRules }: Draw): string[] =>
    brokenRules.filter(({ rule }) => rule !== 'RIVALRY').map(({ message }) => message);
  const missed = ({ missedPreferences }: Draw): string[] => missedPreferences.map(({ message }) => message);
  return [
    ...ofRules(
      broken(before),
      broken(after),
      (number) => `${count(number, 'broken rule holds', 'broken rules hold')} again.`,
    ),
    ...after.rivalries.flatMap(
      (rivalry) => ofRivalry(earlier.get(rivalry.rivalryId), before, rivalry, after) ?? [],
    ),
    ...ofRules(
      missed(before),
      missed(after),
      (number) =>
        `${count(number, 'earlier warning no longer applies', 'earlier warnings no longer apply')}.`,
    ),
  ].sort((a, b) => Number(b.isLoss) - Number(a.isLoss));
}

function ofRules(before: string[], after: string[], mended: (number: number) => string): Effect[] {
  const [old, now] = [new Set(before), new Set(after)];
  const gone = before.filter((message) => !now.has(message)).length;
  const added = after.filter((message) => !old.has(message)).map((words) => ({ isLoss: true, words }));
  return gone > 0 ? [...added, { isLoss: false, words: mended(gone) }] : added;
}

function ofRivalry(old: Rivalry | undefined, before: Draw, now: Rivalry, after: Draw): Effect | undefined {
  const roundIn = (rivalry: Rivalry | undefined, draw: Draw): number | undefined =>
    rivalry?.match && isDrawn(rivalry, draw) ? draw.matchById.get(rivalry.match.id)?.round : undefined;
  const [was, is] = [roundIn(old, before), roundIn(now, after)];
  const pair = pairOf(now);
  if (!is) {
    return was
      ? { isLoss: true, words: `${pair}${now.required ? ', a must,' : ''} is no longer drawn.` }
      : undefined;
  }
  if (!was) return { isLoss: false, words: `${pair} is now drawn, in ${theRound(is, after.rounds)}.` };

  const [from, to] = [old!.chanceNow ?? 0, now.chanceNow ?? old!.chanceNow ?? 0];
  const changes = [
    was !== is && `moves to ${theRound(is, after.rounds)}`,
    percentage(from) !== percentage(to) && `goes from a chance of ${percentage(from)} to ${percentage(to)}`,
  ].filter(Boolean);
  return changes.length > 0 ? { isLoss: to < from, words: `${pair} ${changes.join(', and ')}.` } : undefined;
}

export function Effects({ before, after, most }: { before: Draw; after: Draw; most: number }): ReactNode {
  const effects = effectsOf(before, after);
  if (effects.length === 0) {
    effects.push({ isLoss: false, words: 'It breaks no rule, and costs no rivalry.' });
  }
  return (
    <ul className="effects">
      {effects.slice(0, most).map(({ isLoss, words }) => (
        <li key={words} className={isLoss ? 'tone-warning' : 'tone-good'}>
          <Icon name={isLoss ? 'alert' : 'check'} />
          {words}
        </li>
      ))}
      {effects.length > most && <li className="quiet-text">And {effects.length - most} more.</li>}
    </ul>
  );
}
