import { setImmediate as yieldTurn } from 'node:timers/promises';
import { DealError, deal } from '../../game/deal/dealer.ts';
import { withoutGroups } from '../../game/list.ts';
import { seededRandom } from '../../game/random.ts';
import { newId } from '../ids.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import type { ListContent, ListRecord } from '../store/lists.ts';
import type { Upload } from '../upload.ts';
import type { EditRequest, ListRequest, ReadingView } from './contract.ts';
import { contentOf } from './find.ts';
import { MOST_LISTS } from './limits.ts';
import { readSent } from './reading.ts';

/** Makes and stores a list, and gives its id. */
export async function addList(
  services: Services,
  { maker, key }: { maker: string; key?: string },
  request: ListRequest,
  file?: Upload,
): Promise<string> {
  const { store, now } = services;
  // Asked twice: here to refuse before the work, and as it is stored to be sure.
  if (!key && (await store.lists.ofMaker(maker)).length >= MOST_LISTS) refuseAnother();
  const reading = await readSent(services, request, file);
  const content = await makeContent(services, reading);
  await refuseUnlessDealable(services, content);
  const list = { id: newId(now()), maker, title: request.title || reading.title, content, key };
  return (await store.lists.add(list, MOST_LISTS, now())) ?? refuseAnother();
}

/** Changes only the parts that are sent. A group stays dropped when the words change. */
export async function editList(
  services: Services,
  record: ListRecord,
  request: EditRequest,
  file?: Upload,
): Promise<void> {
  const hasWords = file !== undefined || request.text !== undefined;
  let content: ListContent | undefined;
  if (hasWords || request.dropped) {
    const made = hasWords ? await makeContent(services, await readSent(services, request, file)) : undefined;
    // Read after the making, which is slow, so that an edit in the meantime is not undone.
    const before = await contentOf(services, record);
    const labels = new Set((made ?? before).list.groups.map(({ label }) => label));
    const unknown = request.dropped?.find((label) => !labels.has(label));
    if (unknown !== undefined && !made)
      throw new Refusal(400, 'unknown-category', `This list has no group “${unknown}”.`);
    const dropped = [...new Set(request.dropped ?? before.dropped)].filter((label) => labels.has(label));
    content = { ...(made ?? before), dropped };
    await refuseUnlessDealable(services, content);
  }
  await services.store.lists.change(record.id, { title: request.title, content }, services.now());
}

async function makeContent(
  { workshop }: Services,
  { words, skipped, notes }: ReadingView,
): Promise<ListContent> {
  const made = await workshop.make(words);
  if (made.list.words.length === 0) {
    const [{ text, reason }] = made.skipped;
    throw new Refusal(
      400,
      'unplayable-list',
      `None of these words can go on a board (“${text}”: ${reason}).`,
    );
  }
  return { list: made.list, dropped: [], skipped: [...skipped, ...made.skipped], notes };
}

/** For a long list each step here and around it is slow, so other requests are let in between them. */
async function refuseUnlessDealable({ data }: Services, { list, dropped }: ListContent): Promise<void> {
  await yieldTurn();
  const deck = data.deck().around(withoutGroups(list, dropped));
  await yieldTurn();
  try {
    deal(deck, seededRandom('a trial'), { band: 'gentle' });
    await yieldTurn();
  } catch (error) {
    if (!(error instanceof DealError)) throw error;
    const message =
      dropped.length > 0
        ? 'Too few groups would be left to make a board. Restore one, or add words.'
        : 'No fair board can be made around these words. Add a few more, in English.';
    throw new Refusal(400, 'unplayable-list', message);
  }
}

function refuseAnother(): never {
  throw new Refusal(
    409,
    'too-many-lists',
    `You have ${MOST_LISTS} lists, which is the most. Delete one first.`,
  );
}
