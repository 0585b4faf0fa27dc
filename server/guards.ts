import type { Request, RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import helmet from 'helmet';
import { Refusal } from './refusal.ts';

/** A made puzzle at its longest, with every character escaped, is a third of this. */
export const LARGEST_BODY_BYTES = 16 * 1024;

/** Pages load nothing from another host, and run no inline script or style. */
export function securityHeaders(): RequestHandler {
  const [none, self] = [["'none'"], ["'self'"]];
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: none,
        scriptSrc: self,
        styleSrc: self,
        imgSrc: self,
        fontSrc: self,
        connectSrc: self,
        manifestSrc: self,
        formAction: self,
        baseUri: none,
        frameAncestors: none,
      },
    },
    referrerPolicy: { policy: 'same-origin' },
    // These are for whoever holds the certificate to set. On plain HTTP, browsers only complain of them.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
}

export const refuseCrossSite: RequestHandler = (request, _, next) => {
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  next(
    isRead || isOwnSite(request)
      ? undefined
      : new Refusal(403, 'cross-site', 'Another site cannot play for you.'),
  );
};

/** Counts each address's requests a minute, on this server alone. */
export function limitRate(limit: number): RequestHandler {
  return rateLimit({
    windowMs: 60_000,
    limit,
    legacyHeaders: false,
    standardHeaders: true,
    validate: false,
    skip: ({ path }) => path === '/healthz',
    handler: (_request, _response, next) =>
      next(
        new Refusal(
          429,
          'rate-limit',
          `Your address has made over ${limit} requests in a minute. Wait a moment.`,
        ),
      ),
  });
}

/** A browser says where a request comes from. A script says nothing, and has no one's cookie to misuse. */
function isOwnSite(request: Request): boolean {
  const [site, origin] = [request.get('Sec-Fetch-Site'), request.get('Origin')];
  if (site !== undefined) return site === 'same-origin' || site === 'none';
  return (
    origin === undefined || (URL.canParse(origin) && new URL(origin).host === request.host?.toLowerCase())
  );
}
