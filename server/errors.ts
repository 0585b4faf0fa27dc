import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { DealError } from '../game/deal/dealer.ts';
import { RuleError } from '../game/play/rules.ts';
import { Refusal } from './refusal.ts';
import { StoreError } from './store/store.ts';

/** Answers any error as JSON, or as a page. A client never sees the words of an unexpected one. */
export function answerErrors(log: Logger, basePath: string): ErrorRequestHandler {
  return (error: Error, request, response, next) => {
    if (response.headersSent) return next(error);
    const { status, code, message } = toRefusal(error);
    // Not the error itself: a database driver's carries the values of the row, and so the solution.
    if (status >= 500)
      log.error({ reason: error.message, stack: status === 500 ? error.stack : undefined }, code);
    if (status === 503) response.set('Retry-After', '2');

    response.status(status).set('Cache-Control', 'no-store');
    const wantsPage =
      request.method === 'GET' && !/^\/(api\/|healthz)/.test(request.path.slice(basePath.length));
    if (wantsPage) response.render('error', { status, message });
    else response.json({ error: { code, message } });
  };
}

function toRefusal(error: Error): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof RuleError) {
    return new Refusal(
      ['game-over', 'game-paused'].includes(error.code) ? 409 : 400,
      error.code,
      error.message,
    );
  }
  if (error instanceof DealError) return new Refusal(503, 'no-board', error.message);
  if (error instanceof StoreError)
    return new Refusal(503, 'store-away', 'The database is not answering. Try again shortly.');

  // Express and its body parser mark a client's mistakes with a status.
  const { status = 500, type, limit = 0 } = error as { status?: number; type?: string; limit?: number };
  if (status === 413) {
    const size = limit < 2 ** 20 ? `${limit / 2 ** 10} KB` : `${limit / 2 ** 20} MB`;
    return new Refusal(413, 'too-large', `That is too large: at most ${size} can be sent.`);
  }
  if (type === 'entity.parse.failed')
    return new Refusal(400, 'bad-json', 'The body is not a valid JSON object.');
  if (status < 500)
    return new Refusal(status, 'bad-request', "The request's address, headers or encoding cannot be read.");
  return new Refusal(500, 'server-fault', 'Something went wrong on the server.');
}
