import type { List } from '../../game/list.ts';
import { takeLock } from './database.ts';
import type { Database } from './tables.ts';

/** All of a list but its bulk. */
export interface ListRecord {
  id: string;
  maker: string;
  title: string;
  wordCount: number;
  /** Goes up with each edit. */
  revision: number;
  changedAt: number;
}

/** What came of the maker's text or file. */
export interface ListContent {
  /** With all its groups, so that a dropped one can be restored. */
  list: List;
  /** The labels of the groups that the maker does not want. */
  dropped: string[];
  skipped: { text: string; reason: string }[];
  notes: string[];
}

export interface NewList extends Pick<ListRecord, 'id' | 'maker' | 'title'> {
  content: ListContent;
  /** The request's Idempotency-Key. */
  key?: string;
}

export interface Lists {
  /** Gives its id, or that of the list which its key made before. Undefined if its maker has `most` already. */
  add(list: NewList, most: number, now: number): Promise<string | undefined>;
  find(id: string): Promise<ListRecord | undefined>;
  contentOf(id: string): Promise<ListContent | undefined>;
  /** Newest first. */
  ofMaker(maker: string): Promise<ListRecord[]>;
  change(id: string, change: { title?: string; content?: ListContent }, now: number): Promise<void>;
  /** Its games keep their boards. False if there was no such list. */
  remove(id: string): Promise<boolean>;
}

export function listsIn(db: Database): Lists {
  const records = db
    .selectFrom('lists')
    .select(['id', 'maker', 'title', 'word_count as wordCount', 'revision', 'changed_at as changedAt']);

  return {
    add: ({ id, maker, title, content, key }, most, now) =>
      db.transaction().execute(async (transaction) => {
        await takeLock(transaction, 'lists', now);
        const own = await transaction
          .selectFrom('lists')
          .select(['id', 'request_key'])
          .where('maker', '=', maker)
          .execute();
        const earlier = own.find(({ request_key }) => request_key === key);
        if (earlier || own.length >= most) return earlier?.id;
        const times = { created_at: now, changed_at: now };
        await transaction
          .insertInto('lists')
          .values({ id, maker, title, request_key: key, revision: 0, ...times, ...contentColumns(content) })
          .execute();
        return id;
      }),
    find: (id) => records.where('id', '=', id).executeTakeFirst(),
    async contentOf(id) {
      const row = await db.selectFrom('lists').select('content').where('id', '=', id).executeTakeFirst();
      return row && JSON.parse(row.content);
    },
    ofMaker: (maker) => records.where('maker', '=', maker).orderBy('created_at', 'desc').execute(),
    async change(id, { title, content }, now) {
      await db
        .updateTable('lists')
        .set({ title, changed_at: now, ...(content && contentColumns(content)) })
        .set((column) => ({ revision: column('revision', '+', 1) }))
        .where('id', '=', id)
        .execute();
    },
    remove: (id) =>
      db.transaction().execute(async (transaction) => {
        await transaction.deleteFrom('flags').where('list_id', '=', id).execute();
        const { numDeletedRows } = await transaction
          .deleteFrom('lists')
          .where('id', '=', id)
          .executeTakeFirst();
        return numDeletedRows === 1n;
      }),
  };
}

function contentColumns(content: ListContent): { content: string; word_count: number } {
  return { content: JSON.stringify(content), word_count: content.list.words.length };
}
