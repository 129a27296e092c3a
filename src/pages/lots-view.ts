import { markup, type Markup } from '../formats/export/markup';
import { drawCommand, termsFileName, UNPROVEN_MISSES, WAYS_IN_WORDS } from '../solver/lot/lot-in-words';
import type { PublicLot } from '../tournaments/lots/public-lots';
import { timeView } from './amendments-view';

const SERVERS_TEXT =
  'This lot was not announced, and the server chose its text. Drawing it again shows that the bracket follows from the terms, but not that it was the only lot drawn.';
const ORGANISERS_TEXT =
  'The organiser typed the text. Check that it is what the source gave, and that nobody could know it at the time of the announcement.';

const row = (term: string, detail: Markup | string): Markup => markup`<dt>${term}</dt><dd>${detail}</dd>`;

function lotView(lot: PublicLot, heading: string): Markup {
  const { publicId, sha256, source, announcedAt, text, drawnAt, way, missesLeast } = lot;
  const rows = [row('SHA-256 of the terms', markup`<code>${sha256}</code>`)];
  if (announcedAt) {
    rows.unshift(row('Announced', timeView(announcedAt.toISOString())));
    rows.push(row('Source of the text', markup`<bdi>${source!}</bdi>`));
  }
  if (text === null) rows.push(row('Drawn', 'Not yet. The terms are published with the text.'));
  else {
    rows.push(
      row('Drawn', timeView(drawnAt!.toISOString())),
      row('Text', markup`<code>${text}</code>`),
      row('Terms', markup`<a href="../lots/${publicId}/terms" download>${termsFileName(sha256)}</a>`),
      row('To draw it again', markup`<code>${drawCommand(sha256, text)}</code>`),
    );
  }
  if (way) rows.push(row('Method', WAYS_IN_WORDS[way]));
  const notes = [
    text !== null && (announcedAt ? ORGANISERS_TEXT : SERVERS_TEXT),
    !missesLeast && UNPROVEN_MISSES,
  ].filter((note) => note !== false);
  return markup`<article><h3>${heading}</h3><dl>${rows}</dl>${notes.map((note) => markup`<p>${note}</p>`)}</article>\n`;
}

/** Said at the top of a page, so that nobody can draw until they like it and show only the last. */
export function announcedInWords(lots: readonly PublicLot[]): string {
  const count = lots.filter(({ announcedAt }) => announcedAt).length;
  if (count === 0) return 'No lot was announced for this tournament.';
  return `${count === 1 ? 'One lot was' : `${count} lots were`} announced for this tournament.`;
}

/** `own` is the lot that the page is about, and `ownWords` say so in its heading. */
export function lotsView(
  lots: readonly PublicLot[],
  own: PublicLot | undefined,
  ownWords: string,
): Markup | undefined {
  if (lots.length === 0) return undefined;
  const articles = lots.map((lot, index) => {
    const name = lot.announcedAt ? `Announced lot ${index + 1}` : 'Unannounced lot';
    return lotView(lot, lot === own ? `${name}: ${ownWords}` : name);
  });
  return markup`<section class="lots" id="lots"><h2>Lots</h2>\n${articles}</section>`;
}
