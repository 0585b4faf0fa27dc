import type { RequestListener } from 'node:http';

/**
 * Starts one request in each turn of the event loop, in the order that they came. Node accepts only
 * one new connection a turn, so if a turn served every waiting request, a crowd that arrived
 * together would wait for seconds at the door while those inside were served.
 */
export function inTurns(listener: RequestListener): RequestListener {
  const waiting: Parameters<RequestListener>[] = [];
  const serveNext = (): void => {
    const [request, response] = waiting[0];
    waiting.shift();
    if (waiting.length > 0) setImmediate(serveNext);
    listener(request, response);
  };
  return (request, response) => {
    if (waiting.push([request, response]) === 1) setImmediate(serveNext);
  };
}
