import type { Schedule } from '../formats/export/export-format';
import { markup, type Markup } from '../formats/export/markup';
import {
  championTitle,
  shownMatches,
  type ShownMatch,
  type ShownSide,
} from '../formats/export/shown-matches';
import { usualEms } from '../formats/export/svg/fit-text';
import { roundName } from '../model/bracket';
import type { LiveDraw } from '../model/live/live-draw';
import { ownLines, type MatchPlace } from '../model/live/match';
import { matchIndex } from '../model/live/play-results';
import { timeView } from './amendments-view';
import { sheetsOf, type Sheet } from './sheets';

/** A name wider than this, in ems, is set smaller. It wraps in any case. */
const LONG_NAME_EMS = 14;

/** What sight tells from weight and slant, a screen reader is told in words. */
const SPOKEN: Partial<Record<ShownSide['kind'], string>> = { WON: 'won', PREDICTED: 'predicted' };

type ScheduledMatch = ShownMatch & { readonly schedule: Schedule | undefined };

/** The matches of a draw, in sheets. */
export function bracketView(title: string, draw: LiveDraw, schedules: readonly Schedule[] = []): Markup {
  const { rounds, size } = draw.problem;
  const matches = shownMatches(draw).map((match, index) => ({ ...match, schedule: schedules.at(index) }));
  const sheets = sheetsOf(rounds);
  const isCut = sheets.length > 1;

  const cell = (place: MatchPlace): Markup =>
    place.round === rounds
      ? podium(matches[size - 2], matches.at(size - 1))
      : markup`<div class="cell" data-part>${matchBox(matches[matchIndex(size, place)])}</div>\n`;
  const column = (places: readonly MatchPlace[]): Markup =>
    markup`<section class="round"><h3>${roundName(places[0].round, rounds)}</h3>\n${places.map(cell)}</section>`;
  const sheet = ({ name, columns }: Sheet, index: number): Markup =>
    markup`<section class="sheet" id="sheet-${index + 1}">${[
      isCut
        ? markup`<h2>${name}${index > 0 && markup` <bdi class="running-title">${title}</bdi>`}</h2>`
        : markup`<h2 class="spoken">Bracket</h2>`,
      markup`<div class="rounds">${columns.map(column)}</div>`,
    ]}</section>\n`;

  const links = sheets.map(({ name }, index) => markup`<a href="#sheet-${index + 1}">${name}</a>`);
  return markup`${isCut && markup`<nav aria-label="Parts of the bracket">${links}</nav>`}\n${sheets.map(sheet)}`;
}

/** The final, between the champion and the match for third place. */
const podium = (final: ScheduledMatch, thirdPlace: ScheduledMatch | undefined): Markup =>
  markup`<div class="cell podium" data-part>${[
    matchBox(final),
    markup`<div class="champion"><h4>${championTitle(final)}</h4>${side({ ...final.winner, seed: undefined })}</div>`,
    thirdPlace && markup`<div class="third"><h4>Third place</h4>${matchBox(thirdPlace)}</div>`,
  ]}</div>\n`;

function matchBox(match: ScheduledMatch): Markup {
  const { sides, isRivalry, note } = match;
  const rows = sides.map((shown, row) => side(shown, ownLines(match)?.[row]));
  const remarks = [isRivalry && markup`<b>★ Rivalry</b>`, note && markup`<bdi>${note}</bdi>`];
  return markup`<div class="match${isRivalry && ' rivalry'}"><div class="box">${rows}${scheduleView(match.schedule)}</div><p class="remarks">${remarks}</p></div>`;
}

function scheduleView(schedule: Schedule | undefined): Markup | undefined {
  const { startsAt, venue, note } = schedule ?? {};
  const parts = [
    startsAt && timeView(startsAt),
    venue && markup`<bdi>${venue}</bdi>`,
    note && markup`<bdi>${note}</bdi>`,
  ];
  const shown = parts.flatMap((part) => (part ? [' · ', part] : [])).slice(1);
  return shown.length === 0 ? undefined : markup`<p class="schedule">${shown}</p>`;
}

const side = ({ kind, name, seed }: ShownSide, line?: number): Markup =>
  markup`<div class="side ${kind.toLowerCase()}">${[
    line !== undefined &&
      markup`<span class="line"><span class="spoken">Line </span>${line}<span class="spoken">: </span></span>`,
    markup`<span class="seed">${seed}</span>`,
    markup`<bdi class="name${usualEms(name) > LONG_NAME_EMS && ' long'}">${name}</bdi>`,
    SPOKEN[kind] && markup`<span class="spoken"> (${SPOKEN[kind]})</span>`,
  ]}</div>`;
