import { momentInWords } from '../formats/export/annotations';
import type { ListedAmendment } from '../formats/export/export-format';
import { markup, type Markup } from '../formats/export/markup';

/** In UTC, until the page's script puts it into the viewer's time zone. */
export const timeView = (moment: string): Markup =>
  markup`<time datetime="${moment}">${momentInWords(moment)}</time>`;

/** For the head of the page, since the list is below the bracket. */
export function amendmentsLink({ length }: readonly ListedAmendment[] = []): Markup | undefined {
  if (length === 0) return undefined;
  return markup` <a href="#amendments">See ${length === 1 ? 'the amendment' : `the ${length} amendments`}.</a>`;
}

/** Every amendment, newest first. Who made it is for the members only. */
export function amendmentsView(amendments: readonly ListedAmendment[] = []): Markup | undefined {
  if (amendments.length === 0) return undefined;
  const items = amendments
    .toReversed()
    .map(({ createdAt, summary }) => markup`<li>${timeView(createdAt)} <span>${summary}</span></li>\n`);
  return markup`<section class="amendments" id="amendments"><h2>Amendments</h2><ol reversed>\n${items}</ol></section>`;
}
