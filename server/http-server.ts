import { createServer, IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { Express } from 'express';
import { inTurns } from './turns.ts';

/** How long a client gets to send a request. */
const REQUEST_MS = 30_000;

/** Longer than balancers keep an idle connection (60 s to 600 s), so that none reuses one as it is closed. */
const IDLE_MS = 620_000;

export function createHttpServer(app: Express): Server {
  // Express swaps the prototype of each request and response, which makes all later use of them
  // slow. Born with its prototypes, they need no swap.
  class Request extends IncomingMessage {}
  class Response<Incoming extends IncomingMessage> extends ServerResponse<Incoming> {}
  app.request = Object.setPrototypeOf(Request.prototype, app.request);
  app.response = Object.setPrototypeOf(Response.prototype, app.response);
  return createServer(
    {
      IncomingMessage: Request,
      ServerResponse: Response,
      requestTimeout: REQUEST_MS,
      keepAliveTimeout: IDLE_MS,
    },
    inTurns(app),
  );
}
