import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Router } from 'express';
import { markup } from '../formats/export/markup';
import { printable } from '../model/names';
import type { Database } from '../platform/database';
import { FairQueue } from '../platform/fair-queue';
import { Refusal } from '../platform/refusal';
import { SharedResults } from '../platform/shared-results';
import { SharedWork } from '../platform/shared-work';
import { termsFileName } from '../solver/lot/lot-in-words';
import {
  findPublicLots,
  findPublicTerms,
  readTermsFile,
  type LotsOfTournament,
} from '../tournaments/lots/public-lots';
import { packBody, sendBody, type Body } from './body';
import { announcedInWords, lotsView } from './lots-view';
import { DRAW_PAGE_ALLOWS } from './pages';
import { sendPage, writePage, type Page } from './send-page';

const MOST_BYTES = 2 ** 25;

const FRAME = { root: '..', styles: ['theme.css', 'draw.css', 'phone.css', 'print.css'], scripts: [] };

const NO_LOT: Page = {
  ...FRAME,
  title: 'No lot here',
  body: markup`<main><header><h1>No lot is shown here</h1><p>Ask the organiser for the address.</p></header></main>`,
};

/** It does not link to the draw, whose address is a key that the organiser can withdraw. */
function lotPage(publicId: string, { title: given, lots }: LotsOfTournament): Page {
  const title = printable(given);
  const own = lots.find((lot) => lot.publicId === publicId);
  return {
    ...FRAME,
    title,
    body: markup`<main><header><h1><bdi>${title}</bdi></h1><p>${announcedInWords(lots)}</p></header>
${lotsView(lots, own, 'the one at this address')}</main>`,
  };
}

/** A lot's public page, which is there before any draw is, and its terms. A crowd shares the reading. */
export function lotRouter(db: Database): Router {
  const readings = new FairQueue({ slots: 2, slotsEach: 1, waitingEach: 200 });
  const pages = new SharedWork<Page>();
  const files = new SharedResults<Body>(MOST_BYTES, ({ plain }) => plain.length);
  const router = Router();

  router.get('/lots/:publicId', async ({ params: { publicId }, path }, response) => {
    if (path.endsWith('/')) return response.redirect(308, `../${encodeURIComponent(publicId)}`);
    const page = await pages.run(publicId, async () => {
      const found = await readings.run(publicId, () => findPublicLots(db, publicId));
      return found ? lotPage(publicId, found) : NO_LOT;
    });
    sendPage(response.status(page === NO_LOT ? 404 : 200), packBody(writePage(page)), DRAW_PAGE_ALLOWS);
  });

  router.get('/lots/:publicId/terms', async ({ params: { publicId } }, response) => {
    const found = await readings.run(publicId, () => findPublicTerms(db, publicId));
    if (!found) {
      throw new Refusal('NOT_FOUND', 'No terms are published here. They appear once the lot is drawn.');
    }
    const file = await files.get(publicId, async () => {
      const plain = Buffer.from(await readTermsFile(db, publicId));
      return { plain, gzipped: await promisify(gzip)(plain), etag: `W/"${found.sha256}"` };
    });
    response
      .attachment(termsFileName(found.sha256))
      .set('Content-Security-Policy', "default-src 'none'; sandbox");
    sendBody(response, file);
  });

  return router;
}
