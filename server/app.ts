import { join } from 'node:path';
import compression from 'compression';
import express, { type Express, type RequestHandler, Router } from 'express';
import type { Logger } from 'pino';
import { PACKAGE_ROOT } from '../catalog/package-root.ts';
import { answerErrors } from './errors.ts';
import { LARGEST_BODY_BYTES, limitRate, refuseCrossSite, securityHeaders } from './guards.ts';
import { Refusal } from './refusal.ts';
import { API } from './routes/api.ts';
import { installRoutes } from './routes/install.ts';
import { pageRoutes } from './routes/pages.ts';
import type { Services } from './services.ts';
import type { Settings } from './settings.ts';
import { acceptUpload } from './upload.ts';

const ASSETS = join(PACKAGE_ROOT, 'dist', 'public');

export function createApp(
  services: Services,
  settings: Pick<Settings, 'BASE_PATH' | 'RATE_LIMIT' | 'TRUST_PROXY'>,
): Express {
  const app = express();
  app
    .set('view engine', 'ejs')
    .set('views', join(PACKAGE_ROOT, 'views'))
    .enable('view cache')
    .disable('etag');
  app.locals.base = settings.BASE_PATH;
  try {
    app.set('trust proxy', settings.TRUST_PROXY);
  } catch (cause) {
    const expected = 'a number of proxies, true, false, or a list of addresses';
    throw new Error(`TRUST_PROXY must be ${expected}, not "${settings.TRUST_PROXY}".`, { cause });
  }

  const game = Router();
  if (settings.RATE_LIMIT > 0) game.use(limitRate(settings.RATE_LIMIT));
  game.use(refuseCrossSite);
  const acceptJson = express.json({ limit: LARGEST_BODY_BYTES });
  for (const { method, path, uploadBytes, run } of API) {
    const serve: RequestHandler = (request, response) => run(services, request, response);
    game[method](path, uploadBytes ? acceptUpload(uploadBytes) : acceptJson, serve);
  }
  // The API's answers are too small to gain from compression.
  game.use(compression(), installRoutes(ASSETS), pageRoutes(services));
  game.use('/assets', express.static(ASSETS, { index: false, setHeaders: setAssetHeaders }));

  app.use(logRequests(services.log), securityHeaders());
  app.use(settings.BASE_PATH || '/', game);
  app.use((_request, _response, next) =>
    next(new Refusal(404, 'not-found', 'There is nothing at this address.')),
  );
  app.use(answerErrors(services.log, settings.BASE_PATH));
  return app;
}

/** Logs the route's pattern and not its address, so that no id, word or cookie reaches a log. */
function logRequests(log: Logger): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    response.on('finish', () => {
      const ms = Math.round(performance.now() - started);
      log.info(
        { method: request.method, route: request.route?.path, status: response.statusCode, ms },
        'request',
      );
    });
    next();
  };
}

function setAssetHeaders(response: express.Response, path: string): void {
  // Scripts and styles are checked on each visit, so that an upgrade shows at once. Fonts do not change.
  if (path.endsWith('.woff2')) response.setHeader('Cache-Control', 'public, max-age=31536000');
  // A link's preview is shown on other sites.
  if (path.endsWith('.png')) response.setHeader('Cross-Origin-Resource-Policy', 'cross-origin');
}
