import fs from 'node:fs/promises';
import path from 'node:path';
import { Router } from 'express';
import { packagePath } from '../platform/package-path';
import { packBody, sendBody, type Body } from './body';
import { sendPage } from './send-page';

const BUILT = packagePath('dist/web');
const APP_ALLOWS = ["style-src 'self'", "img-src 'self'"];

interface BuiltApp {
  readonly page: string;
  readonly assets: ReadonlyMap<string, Body>;
}

/** All at once, so that a build which runs meanwhile cannot leave a page without its scripts. */
async function readApp(): Promise<BuiltApp> {
  const read = (file: string): Promise<string> => fs.readFile(path.join(BUILT, file), 'utf8');
  const assets = new Map<string, Body>();
  for (const name of await fs.readdir(path.join(BUILT, 'assets'))) {
    assets.set(name, packBody(await read(`assets/${name}`)));
  }
  return { page: await read('index.html'), assets };
}

/** The organiser's app. Every address under /app gets its one page, and the app then shows what is there. */
export function appRouter(): Router {
  let reading: Promise<BuiltApp> | undefined;
  const app = (): Promise<BuiltApp> =>
    (reading ??= readApp().catch((error: unknown) => {
      reading = undefined;
      throw error;
    }));
  const router = Router();

  router.get('/app/assets/:name', async ({ params: { name } }, response, next) => {
    const asset = (await app()).assets.get(name);
    if (!asset) return next('router');
    // A file's name holds a digest of its content.
    response.set('Cache-Control', 'public, max-age=31536000, immutable').type(path.extname(name));
    sendBody(response, asset);
  });

  router.get('/app{/*rest}', async (request, response) => {
    // Links are relative, so that a proxy may put the service under any path.
    const root = '../'.repeat(request.path.split('/').length - 2);
    const page = (await app()).page.replaceAll('"./assets/', `"${root}app/assets/`);
    sendPage(response, packBody(page), APP_ALLOWS);
  });

  return router;
}
