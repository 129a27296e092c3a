import { createHash } from 'node:crypto';
import { captionOf } from '../formats/export/caption';
import { EXPORT_FORMATS, type ExportFormat, type TitledDraw } from '../formats/export/export-format';
import { markup, type Markup } from '../formats/export/markup';
import { NUMBERS_KEY } from '../formats/export/shown-matches';
import { seedOrder } from '../formats/export/to-seed-list';
import { finalOf, playerCountOf, type LiveDraw } from '../model/live/live-draw';
import { printable } from '../model/names';
import type { PublicLot } from '../tournaments/lots/public-lots';
import { amendmentsLink, amendmentsView } from './amendments-view';
import { bracketView } from './bracket-view';
import { formatInPath } from './download';
import { announcedInWords, lotsView } from './lots-view';
import { rivalriesView } from './rivalries-view';

/** All of the public page that can change. */
export interface DrawView {
  readonly title: string;
  readonly content: Markup;
  /** The same for the same content, whichever process made it. */
  readonly version: string;
}

/** What the page has besides its draw. */
export interface Publicity {
  readonly publicId: string;
  readonly bracketId: string;
  readonly lots: readonly PublicLot[];
}

const DOWNLOAD_NAMES: Record<ExportFormat, string> = {
  SVG: 'Poster (SVG)',
  CSV: 'Spreadsheet (CSV)',
  TEXT: 'Text',
  JSON: 'JSON',
  SEED_LIST: 'Seed list',
  BRACKETS_MANAGER: 'brackets-manager',
};

const viewOf = (title: string, content: Markup): DrawView => ({
  title,
  content,
  version: createHash('sha256').update(content.text).digest('base64url').slice(0, 22),
});

/** The same for an address that was withdrawn and for one that never was. */
export const NO_DRAW_VIEW = viewOf(
  'No draw here',
  markup`<header><h1>No draw is published here</h1><p>It may have been withdrawn. Ask the organiser for the address.</p></header>`,
);

export function drawView({ publicId, bracketId, lots }: Publicity, titled: TitledDraw): DrawView {
  const { title: given, draw, schedules, amendments } = titled;
  const ownLot = lots.find((lot) => lot.bracketId === bracketId);
  const title = printable(given);
  const downloads = EXPORT_FORMATS.filter((format) => format !== 'SEED_LIST' || seedOrder(draw)).map(
    (format) =>
      markup`<a href="./${publicId}/${formatInPath(format)}" download>${DOWNLOAD_NAMES[format]}</a>`,
  );
  return viewOf(
    title,
    markup`<header>
<h1><bdi>${title}</bdi></h1>
<p data-part>${playerCountOf(draw)} players. ${progress(draw)} ${captionOf(titled)}${amendmentsLink(amendments)}${lots.length > 0 && markup` <a href="#lots">${announcedInWords(lots)}</a>`}</p>
<p class="key"><span class="won">Winner</span><span class="predicted">Prediction</span><b>★ Rivalry</b><span>${NUMBERS_KEY}</span></p>
</header>
${bracketView(title, draw, schedules)}
${rivalriesView(draw)}
${amendmentsView(amendments)}
${lotsView(lots, ownLot, 'it gave this draw')}
<footer><h2>Download</h2><nav aria-label="Downloads">${downloads}</nav><h2>On a large screen</h2><nav aria-label="Views"><a href="?venue">Venue view</a></nav></footer>`,
  );
}

function progress(draw: LiveDraw): Markup {
  const { winner } = finalOf(draw);
  if (typeof winner === 'number') {
    const name = markup`<strong><bdi>${draw.problem.players[winner].name}</bdi></strong>`;
    const isDisqualified = draw.withdrawals.get(winner)?.isDisqualified;
    return isDisqualified ? markup`${name} won the final, and was disqualified.` : markup`Won by ${name}.`;
  }
  const matches = draw.matches.filter(({ state }) => state !== 'BYE');
  const decided = matches.filter((match) => match.winner !== undefined).length;
  return decided === 0 ? markup`No results yet.` : markup`${decided} of ${matches.length} matches decided.`;
}
