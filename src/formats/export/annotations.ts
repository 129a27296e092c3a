/** What the page and the exports say beside the bracket: when and where matches are played, and what was amended. */
import type { LiveDraw } from '../../model/live/live-draw';
import { stageName, type MatchPlace } from '../../model/live/match';
import type { Schedule } from './export-format';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** "6 Mar 2027, 14:30 UTC". A file does not know its reader's time zone. */
export function momentInWords(moment: string): string {
  const date = new Date(moment);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}, ${moment.slice(11, 16)} UTC`;
}

/** Empty if nothing has been set. */
export const scheduleInWords = (schedule: Schedule | undefined): string =>
  [schedule?.startsAt && momentInWords(schedule.startsAt), schedule?.venue, schedule?.note]
    .filter(Boolean)
    .join(' · ');

/** "Semi-finals, match 2", or "Final". */
export const matchInWords = (place: MatchPlace, rounds: number): string =>
  stageName(place, rounds) + (place.round < rounds ? `, match ${place.position + 1}` : '');

/** Other tools put a name on one line only, so to them a lucky loser is a second player. */
export function namerOfLines({ problem, standIns }: LiveDraw): (rank: number) => string {
  const luckyLosers = new Set(standIns.values());
  return (rank) => problem.players[rank].name + (luckyLosers.has(rank) ? ' (lucky loser)' : '');
}
