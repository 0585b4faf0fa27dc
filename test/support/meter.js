import { once } from 'node:events';
import { createServer, request as send } from 'node:http';

/** What a browser with a tab and a home screen also fetches, and a headless one does not. */
const UNSEEN = ['/assets/herring.svg', '/manifest.webmanifest', '/assets/icon-192.png'];

/** A proxy that weighs every answer as it is sent, whether to the page, its worker or the browser itself. */
export async function startMeter(target) {
  const answers = [];
  const server = createServer((request, response) => {
    const { method, headers, url: path } = request;
    const passed = send(target + path, { method, headers, agent: false }, (answer) => {
      const weight = {
        path,
        headers: `HTTP/1.1 200 OK\r\n${answer.rawHeaders.join(': ')}\r\n\r\n`.length,
        body: 0,
      };
      answers.push(weight);
      answer.on('data', (chunk) => (weight.body += chunk.length));
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    request.pipe(passed.on('error', () => response.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    /** Waits for all that a first visit brings, and gives each answer's bytes. */
    async weigh(page) {
      await page.evaluate(async (paths) => {
        await Promise.all([document.fonts.ready, navigator.serviceWorker.ready]);
        for (const path of paths) await (await fetch(path)).blob();
      }, UNSEEN);
      return answers;
    },
    stop: () => server.close().closeAllConnections(),
  };
}
