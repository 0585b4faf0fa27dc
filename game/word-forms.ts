const familiesIn = (text: string): string[][] => text.split(',').map((family) => family.trim().split(/\s+/));

/** Forms and spellings that no rule below reaches. Each family starts with its root; a verb's past tense is next. */
export const IRREGULAR_VERBS = familiesIn(`
  be was were been, bear bore born borne, beat beat beaten, become became, begin began begun, bend bent,
  bet bet, bid bid, bind bound, bite bit bitten, bleed bled blood, blow blew blown, break broke broken,
  breed bred, bring brought, build built, burn burnt, burst burst, buy bought, cast cast, catch caught,
  choose chose chosen choice, cling clung, come came, cost cost, creep crept, cut cut, deal dealt,
  dig dug, do did done, draw drew drawn, dream dreamt, drink drank drunk, drive drove driven,
  dwell dwelt, eat ate eaten, fall fell fallen, feed fed food, feel felt, fight fought, find found,
  flee fled, fling flung, fly flew flown flight, forget forgot forgotten, freeze froze frozen,
  get got gotten, give gave given, go went gone, grind ground, grow grew grown growth, hang hung,
  have had, hear heard, hide hid hidden, hit hit, hold held, hurt hurt, keep kept, kneel knelt,
  know knew known, lay laid, lead led, leap leapt, leave left, lend lent, let let, light lit,
  lose lost loss, make made, mean meant, meet met, pay paid, put put, quit quit, read read,
  ride rode ridden, ring rang rung, rise rose risen, run ran, say said, see saw seen, seek sought,
  sell sold sale, send sent, set set, shake shook shaken, shed shed, shine shone, shoot shot,
  shrink shrank shrunk, shut shut, sing sang sung song, sink sank sunk, sit sat, slay slew slain,
  sleep slept asleep, slide slid, sling slung, slink slunk, speak spoke spoken speech, speed sped,
  spend spent, spin spun, spit spat, split split, spread spread, spring sprang sprung, stand stood,
  steal stole stolen, stick stuck, sting stung, stink stank stunk, stride strode, strike struck,
  string strung, swear swore sworn, sweep swept, swim swam swum, swing swung, take took taken,
  teach taught, tear tore torn, tell told, think thought, throw threw thrown, thrust thrust, tread trod,
  understand understood, wake woke woken awake, wear wore worn, weave wove woven, weep wept, win won,
  wind wound, wring wrung, write wrote written`);
export const IRREGULAR_NOUNS = familiesIn(`
  child children, foot feet, goose geese, louse lice, man men, mouse mice, ox oxen, person people,
  tooth teeth, woman women, die dice, penny pence, cactus cacti, fungus fungi`);
const OTHER_SPELLINGS = familiesIn(`
  gray grey, tire tyre, check cheque, curb kerb, jail gaol, plow plough, draft draught, donut doughnut,
  mom mum, mold mould, pajamas pyjamas, disk disc, ax axe, whiskey whisky, blond blonde,
  mustache moustache, omelet omelette, yogurt yoghurt, chili chilli, story storey, aluminum aluminium,
  airplane aeroplane plane, jewelry jewellery, skeptic sceptic, racket racquet, program programme,
  sulfur sulphur`);
const OTHER_FORMS = familiesIn(`
  deep depth, high height, hot heat, long length, live life alive, prove proof, strong strength,
  weigh weight, wide width, sew sewn, show shown, bicycle bike, refrigerator fridge, okay ok,
  good better best, bad worse worst`);

const rootsIn = (families: string[][]): Map<string, string> =>
  new Map(families.flatMap((words) => words.map((word) => [word, words[0]])));
const ROOTS = rootsIn([...IRREGULAR_VERBS, ...IRREGULAR_NOUNS, ...OTHER_SPELLINGS, ...OTHER_FORMS]);
const FIRST_SPELLINGS = rootsIn(OTHER_SPELLINGS);

/** Each pattern maps a British and an American spelling to the same letters. */
const SPELLINGS: [RegExp, string][] = [
  [/(?<=\w{3})our/, 'or'],
  [/z(?=[eyia])/g, 's'],
  [/(?<=\w{2}[tb])re$/, 'er'],
  [/(?<=\w{3})ence$/, 'ense'],
  [/(?<=\w{3})ogue$/, 'og'],
  [/(?<=\w{3})ll(?=ous$|en$|or$|ful$|ment$)/, 'l'],
];

const SUFFIXES = 's es ed d ing er r or est st ly y en ness ful less ish ist ion ation ment al ity'.split(
  ' ',
);

/** Shorter stems match by accident: "be" in "bed", "as" in "ash". */
const SHORTEST_STEM = 3;

/**
 * The roots that a word may have grown from, itself among them. It errs toward finding too many
 * ("corner" gives "corn"), which at worst keeps two words off one board.
 */
export function rootsOf(word: string): string[] {
  const stems = [word];
  for (const suffix of SUFFIXES) {
    if (!word.endsWith(suffix)) continue;
    const stem = word.slice(0, -suffix.length);
    if (
      stem.length < SHORTEST_STEM ||
      (suffix.length === 1 && 'dr'.includes(suffix) && !stem.endsWith('e'))
    ) {
      continue;
    }
    stems.push(stem, stem.replace(/i$/, 'y'), stem.replace(/(.)\1$/, '$1'));
    if (/^[aeiouy]/.test(suffix)) stems.push(`${stem}e`);
    if (suffix === 'es') stems.push(stem.replace(/v$/, 'f'), stem.replace(/v$/, 'fe'));
  }
  return stems;
}

/** Those roots in one spelling, with irregular forms taken back to theirs. */
export function stemsOf(word: string): string[] {
  return [...new Set(rootsOf(word).map((root) => respell(ROOTS.get(root) ?? root)))];
}

/** How regular plurals and tenses end, and what the plain word has there. */
const INFLECTIONS: [RegExp, string][] = [
  [/(?<=..[^s])s$/, ''],
  [/(?<=[sxzo]|[cs]h)es$/, ''],
  [/ie[sd]$/, 'y'],
  [/(?<=...)(ed|ing)$/, ''],
  [/(?<=..)(ed|ing)$/, 'e'],
  [/(?<=..)([^aeiou])\1(ed|ing)$/, '$1'],
];

/** The word, and then those of which it may be a regular plural or tense. */
export function baseForms(word: string): string[] {
  return [
    word,
    ...INFLECTIONS.flatMap(([ending, plain]) => (ending.test(word) ? word.replace(ending, plain) : [])),
  ];
}

/** Whether two words look like forms or spellings of one word: large and larger, cosy and cozy. */
export function areTwins(a: string, b: string): boolean {
  const stems = stemsOf(a);
  return stemsOf(b).some((stem) => stems.includes(stem));
}

/** The words in a label, in lower case: "___BALL" gives "ball". */
export function labelWords(label: string): string[] {
  return label.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** The same for a word's British and American spellings, and now and then for two words: prize and prise. */
export function spellingKey(word: string): string {
  return respell(FIRST_SPELLINGS.get(word) ?? word);
}

function respell(word: string): string {
  return SPELLINGS.reduce((text, [pattern, letters]) => text.replace(pattern, letters), word);
}
