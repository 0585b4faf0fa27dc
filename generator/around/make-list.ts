import { GROUP_SIZE } from '../../game/board.ts';
import { type Category, isWordplay, type Notes, PLAIN_SPOT } from '../../game/category.ts';
import { indexBy } from '../../game/collections.ts';
import type { List } from '../../game/list.ts';
import { seededRandom, shuffled } from '../../game/random.ts';
import type { Sourced } from '../assemble.ts';
import { createDefiner } from '../definitions.ts';
import type { Ground } from '../miners/miner.ts';
import { chooseGroups } from './choose.ts';
import type { Digger, Lead } from './digger.ts';
import { createFencer } from './fence.ts';
import { createForms } from './forms.ts';
import { pupilFor } from './pupil.ts';

/** The same words always give the same groups. */
export type ListMaker = (words: string[]) => { list: List; skipped: { text: string; reason: string }[] };

/** In characters. A longer entry would not be legible on a phone's tile. */
const LONGEST_ENTRY = 30;

/** A group that only fills a board has at least this much wit, and members for variety. */
const FILLER = { wit: 3, members: 6 };

/** Turns the search round: it starts from each listed word, and finds it groups that the ground's words fill. */
export function createListMaker(ground: Ground, categories: Category[], reserve: Sourced[]): ListMaker {
  const sound = categories.filter(({ doubtful }) => !doubtful);
  const leads: Lead[] = [...sound, ...reserve.map((theme): Lead => ({ ...theme, isGraded: true }))];
  const holders = indexBy(leads, ({ words }) => words);
  const written: Digger = (word) => holders.get(word) ?? [];
  const members = new Map(categories.map(({ label, words }) => [label, words]));
  const isDefined = ({ label, words }: Category): boolean =>
    words.every((word) => members.get(label)?.includes(word));
  const plain = sound.filter(({ kind, spot = PLAIN_SPOT }) => spot <= PLAIN_SPOT && !isWordplay(kind));
  const isFine = ({ wit = 0, words }: Category): boolean =>
    wit >= FILLER.wit && words.length >= FILLER.members;

  const faultOf = (entry: string): string | undefined => {
    if (entry.length > LONGEST_ENTRY) return `longer than ${LONGEST_ENTRY} characters`;
    return ground.lexicon.decency.allowsWord(entry) ? undefined : 'blocked as offensive or grim';
  };

  return (entries) => {
    const words = entries.filter((entry) => !faultOf(entry));
    // These remember every word that they meet, so each list has its own.
    const [forms, define] = [createForms(ground.lexicon), createDefiner(ground)];
    const pupil = pupilFor(words, ground, forms);
    const fillers = shuffled(plain, seededRandom(words.join())).sort(
      (a, b) => Number(isFine(b)) - Number(isFine(a)),
    );
    const fitted = chooseGroups(words, ground, forms, pupil, { written, fillers });
    const groups = fitted.map(createFencer(words, fitted, ground, forms, pupil, written));
    // The data folder defines its own categories' words. Elsewhere, a few members are enough to tell the sense.
    const definitionsOf = (group: Category): Notes => {
      const few = group.words.filter((word, place) => place < GROUP_SIZE - 1 || words.includes(word));
      return define({ ...group, words: few, near: [] }).definitions;
    };
    return {
      list: {
        words,
        isYoung: pupil.isYoung,
        groups: groups.map((group) =>
          isDefined(group) ? group : { ...group, definitions: definitionsOf(group) },
        ),
      },
      skipped: entries.flatMap((text) => {
        const reason = faultOf(text);
        return reason ? { text, reason } : [];
      }),
    };
  };
}
