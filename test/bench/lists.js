// How soon a list can be played, how long another player waits meanwhile, and the server's peak memory.
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { ZipFile } from 'yazl';
import { SHIPPED_DATA } from '../../dist/catalog/data-folder.js';
import { readWords } from '../../dist/catalog/words.js';
import { seededRandom, shuffled } from '../../dist/game/random.js';
import { MOST_BYTES, MOST_UNPACKED_BYTES, MOST_WORDS } from '../../dist/server/lists/limits.js';
import { KIPPER, percentile, round } from './measure.js';
import { launch } from './traffic.js';

/** The other player starts a game this long after each answer. */
const PAUSE_MS = 20;

/** From opening the page to sending a list. */
const PASTING_MS = 5000;

const WORDS = readWords(join(SHIPPED_DATA, 'words.csv')).words.map(({ word }) => word);
const someWords = (count, seed) => shuffled(WORDS, seededRandom(seed)).slice(0, count);

export default async function lists(scratch) {
  const { MALLOC_MMAP_THRESHOLD_ } = process.env;
  const env = {
    MALLOC_MMAP_THRESHOLD_,
    PORT: '0',
    RATE_LIMIT: '0',
    DATABASE_URL: join(scratch, 'kipper.db'),
  };
  const server = await launch([KIPPER, 'serve'], env);
  const table = {};
  let cookie = '';

  const send = async (path, body) => {
    const isJson = body?.constructor === Object;
    const headers = { Cookie: cookie, ...(isJson && { 'Content-Type': 'application/json' }) };
    const response = await fetch(server.url + path, {
      method: body ? 'POST' : 'GET',
      headers,
      body: isJson ? JSON.stringify(body) : body,
    });
    cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;
    return { status: response.status, text: await response.text() };
  };
  const play = async (body, name) => {
    const made = await send(name ? `/api/lists?name=${name}` : '/api/lists', body);
    const { listId } = JSON.parse(made.text);
    return listId ? { ...(await send('/api/games', { mode: 'list', listId })), listId } : made;
  };
  const measure = async (name, work) => {
    const [waits, started] = [[], performance.now()];
    let outcome;
    const working = work().then((answer) => {
      outcome = { ...answer, seconds: round((performance.now() - started) / 1000) };
    });
    while (!outcome) {
      const asked = performance.now();
      const headers = { 'Content-Type': 'application/json' };
      await (
        await fetch(`${server.url}/api/games`, { method: 'POST', headers, body: '{"mode":"random"}' })
      ).text();
      waits.push(performance.now() - asked);
      await Promise.race([working, sleep(PAUSE_MS)]);
    }
    table[name] = {
      answer:
        outcome.status >= 400 ? (/"message":"([^"]{0,50})/.exec(outcome.text)?.[1] ?? outcome.status) : 'ok',
      seconds: outcome.seconds,
      "others' median ms": round(percentile(waits, 0.5)),
      'longest ms': round(Math.max(...waits)),
      'peak MB so far': server.megabytes('VmHWM'),
    };
    return outcome;
  };
  const paste = (count, seed) => () => play({ text: someWords(count, seed).join('\n') });

  try {
    for (let game = 0; game < 20; game++) await send('/api/games', { mode: 'random' });
    await measure('no list', () => sleep(1000, {}));
    await measure('100 words, cold', paste(100, 'cold'));
    await measure('100 words, warm', paste(100, 'warm'));
    await measure('500 words', paste(500, 'term'));
    const { listId } = await measure('the longest list', paste(MOST_WORDS, 'long'));
    await measure('its worksheets', () => send(`/lists/${listId}/print`));
    // The longest list has ended its thread.
    await send('/lists');
    await sleep(PASTING_MS);
    await measure('100 words, from the page', paste(100, 'page'));
    const [page, word] = [filled(MOST_BYTES, (text) => `<li>${text}</li>`), await wordFile()];
    await measure('the largest page', () => play(`<ul>${page}</ul>`, 'list.html'));
    await measure('the largest text', () =>
      play(
        filled(MOST_BYTES, (text) => `${text}\n`),
        'list.txt',
      ),
    );
    await measure('the largest Word file', () => play(word, 'list.docx'));
    await measure('100 words, after those', paste(100, 'after'));
    return table;
  } finally {
    await server.stop();
  }
}

/** A hundred words over and over, to just under a size: the most entries that it can hold. */
function filled(bytes, entryOf) {
  const block = someWords(100, 'file').map(entryOf).join('');
  return block.repeat(Math.floor(bytes / block.length) - 1);
}

function wordFile() {
  const body = filled(MOST_UNPACKED_BYTES, (text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`);
  const space = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
  const zip = new ZipFile();
  zip.addBuffer(
    Buffer.from(`<w:document xmlns:w="${space}"><w:body>${body}</w:body></w:document>`),
    'word/document.xml',
  );
  zip.end();
  return buffer(zip.outputStream);
}
