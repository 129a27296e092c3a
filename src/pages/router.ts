import { Router, type RequestHandler } from 'express';
import { authenticate } from '../accounts/authenticate';
import { Refusal } from '../platform/refusal';
import type { Services } from '../platform/services';
import { findDraw } from '../tournaments/brackets/find-draw';
import { assetPath } from './asset-path';
import { DrawStreams } from './draw-streams';
import { Download, readFormat } from './download';
import { NO_DRAW_VIEW } from './draw-view';
import { drawPage, EXPLORER_PAGE } from './pages';
import { PublicDraws } from './public-draws';
import { sendPage } from './send-page';

/** A draw's address is its only key, so it must reach no other site, search engine or shared cache. */
const discreet: RequestHandler = (_request, response, next) => {
  response.set({
    'Cache-Control': 'private, no-cache',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'X-Robots-Tag': 'noindex',
  });
  next();
};

/** All that a browser opens: GraphiQL, the public page and downloads. Live pages are let go when `closing` aborts. */
export function pagesRouter(services: Services, closing: AbortSignal): Router {
  const { db, pool } = services;
  const draws = new PublicDraws(db);
  const streams = new DrawStreams(services, draws, closing);
  const router = Router();
  router.use(discreet);

  router.get('/', (_request, response) => sendPage(response, EXPLORER_PAGE));

  router.get('/assets/:name', (request, response, next) => {
    const file = assetPath(request.params.name);
    // The package may be installed under a folder such as .npm or .pnpm.
    if (file) response.sendFile(file, { dotfiles: 'allow' });
    else next();
  });

  router.get('/draws/:publicId', async ({ params: { publicId }, path }, response) => {
    if (path.endsWith('/')) return response.redirect(308, `../${encodeURIComponent(publicId)}`);
    const view = await draws.view(publicId);
    sendPage(response.status(view === NO_DRAW_VIEW ? 404 : 200), drawPage(view));
  });

  router.get('/draws/:publicId/events', async (request, response) => {
    if (request.method === 'HEAD') return void response.type('text/event-stream').end();
    const shown = request.get('Last-Event-ID') ?? request.query.shown;
    await streams.admit(request.params.publicId, typeof shown === 'string' ? shown : undefined, response);
  });

  router.get('/draws/:publicId/:format', async ({ params: { publicId, format } }, response) => {
    const download = await draws.download(publicId, readFormat(format));
    if (!download) {
      throw new Refusal('NOT_FOUND', 'No draw is published here. Ask the organiser for the address.');
    }
    download.send(response);
  });

  router.get('/brackets/:id/:format', async ({ params: { id, format }, headers }, response) => {
    const caller = await authenticate(pool, headers.authorization);
    if (!caller) {
      response.set('WWW-Authenticate', 'Bearer');
      throw new Refusal(
        'UNAUTHENTICATED',
        'This download needs a token. Send it as "Authorization: Bearer …".',
      );
    }
    const found = await findDraw(db, caller, id);
    if (!found) throw Refusal.notFound('bracket');
    new Download(readFormat(format), found).send(response);
  });

  return router;
}
