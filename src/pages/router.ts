import { Router, type RequestHandler, type Response } from 'express';
import type { Caller } from '../accounts/access';
import { Refusal } from '../platform/refusal';
import type { Services } from '../platform/services';
import { appRouter } from './app-router';
import { assetPath } from './asset-path';
import { packBody } from './body';
import { DrawStreams } from './draw-streams';
import { readFormat, sendDownload } from './download';
import { lotRouter } from './lot-router';
import { DRAW_PAGE_ALLOWS, EXPLORER_ALLOWS, EXPLORER_PAGE } from './pages';
import { RenderedDraws } from './rendered-draws';
import { sendPage, writePage } from './send-page';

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

/** All that a browser opens: the app, GraphiQL, the public page and downloads. Live pages end when `closing` aborts. */
export function pagesRouter(
  services: Services,
  closing: AbortSignal,
  callerOf: (response: Response) => Caller | undefined,
): Router {
  const explorer = packBody(writePage(EXPLORER_PAGE));
  const draws = new RenderedDraws(services.db);
  const streams = new DrawStreams(services, draws, closing);
  const router = Router();
  router.use(discreet, appRouter(), lotRouter(services.db));

  router.get('/', (_request, response) => sendPage(response, explorer, EXPLORER_ALLOWS));

  router.get('/assets/:name', (request, response, next) => {
    const file = assetPath(request.params.name);
    // The package may be installed under a folder such as .npm or .pnpm.
    if (file) response.sendFile(file, { dotfiles: 'allow' });
    else next();
  });

  router.get('/draws/:publicId', async ({ params: { publicId }, path }, response) => {
    if (path.endsWith('/')) return response.redirect(308, `../${encodeURIComponent(publicId)}`);
    const found = await draws.findPublished(publicId);
    const { page } = await draws.pageOf(publicId, found);
    sendPage(response.status(found ? 200 : 404), page, DRAW_PAGE_ALLOWS, found?.embeddingSites);
  });

  router.get('/draws/:publicId/events', async (request, response) => {
    if (request.method === 'HEAD') return void response.type('text/event-stream').end();
    const shown = request.get('Last-Event-ID') ?? request.query.shown;
    const showing = {
      version: typeof shown === 'string' ? shown : undefined,
      takesPatches: 'patches' in request.query,
    };
    await streams.admit(request.params.publicId, showing, response);
  });

  router.get('/draws/:publicId/:format', async ({ params: { publicId, format } }, response) => {
    const wanted = readFormat(format);
    const found = await draws.findPublished(publicId);
    if (!found) {
      throw new Refusal('NOT_FOUND', 'No draw is published here. Ask the organiser for the address.');
    }
    sendDownload(response, await draws.download(found, wanted));
  });

  router.get('/brackets/:id/:format', async ({ params: { id, format } }, response) => {
    const caller = callerOf(response);
    if (!caller) {
      throw new Refusal(
        'UNAUTHENTICATED',
        'This download needs a token. Send it as "Authorization: Bearer …".',
      );
    }
    const found = await draws.find(caller, id);
    if (!found) throw Refusal.notFound('bracket');
    sendDownload(response, await draws.download(found, readFormat(format)));
  });

  return router;
}
