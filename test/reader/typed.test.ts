import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { split } from '../support/puzzle.ts';
import { read, wordsIn } from './read.ts';

const fixture = (name: string) => readFileSync(new URL(`lists/${name}`, import.meta.url));

describe.each([
  ['by name', (name: string) => ({ source: name })],
  ['by content alone, with phrases', () => ({ phrases: true })],
])('a file known %s', (_, optionsFor) => {
  test.each([
    ['families.csv', 'jump be garden quick child swim under lamp bright carry'],
    ['families.yml', 'observe measure predict'],
    ['dictionary-paste.txt', 'bank candle dozen lead might nine row tulip whose'],
    [
      'variants.txt',
      'usual usually wander wonder toward towards colour neighbour suggest suggestion metre island whistle',
    ],
    ['merged-cells.html', 'spoon plate oven cup knife rain snow wind cloud storm'],
    ['flashcards.txt', 'dog cat house book water fire moon table door tree'],
    ['list-header-spelling.csv', 'apple banana cherry'],
    ['list-spaces.txt', 'apple banana cherry lemon mango peach grape melon window garden'],
    [
      'week-6.txt',
      'whisper castle knowledge journey ancient neighbour rhythm curious vehicle shoulder bargain thorough harbour muscle soldier occur awkward bruise yacht persuade',
    ],
  ])('%s', async (name, words) => {
    expect((await read(fixture(name), optionsFor(name))).words).toEqual(split(words));
  });
});

test('a phrase is kept only on request, and otherwise named', async () => {
  const words = split('rake hoe spade trowel ladder hose mower shears twine');
  const reading = await read(fixture('tools.json'));
  expect(reading.words).toEqual(words);
  expect(reading.skipped).toContainEqual({ text: 'watering can', reason: 'not a single word' });
  expect((await read(fixture('tools.json'), { phrases: true })).words).toEqual(
    words.toSpliced(3, 0, 'watering can'),
  );
});

test.each([
  ['week-6.txt', 'Week 6 spellings'],
  ['variants.txt', 'Autumn term'],
])('the heading of %s is its title', async (name, title) => {
  expect(await read(fixture(name), { phrases: true })).toMatchObject({
    title,
    skipped: [{ text: title, reason: 'a heading' }],
    notes: [],
  });
});

const SIX = 'brave, castle, island, whistle, garden, pencil';

describe.each([false, true])('with phrases: %s', (phrases) => {
  test.each([
    ['several words a line', 'brave castle island\nwhistle garden pencil'],
    ['commas, over lines', 'brave, castle, island, whistle,\ngarden, pencil'],
    ['commas under a title', 'Year 4 list\nbrave, castle, island, whistle, garden, pencil.'],
    ['days', 'Monday: brave, castle, island\nTuesday: whistle, garden and pencil'],
    ['weeks and spaces', 'Week 1 - brave castle island\nWeek 2 - whistle garden pencil'],
    ['topics', 'Stories: brave, castle, island\nAt school: whistle, garden, pencil'],
    ['days as headings', 'Monday\nbrave\ncastle\nisland\nTuesday\nwhistle\ngarden\npencil'],
    ['sections', 'Stories\nbrave\ncastle\nisland\n\nSchool\nwhistle\ngarden\npencil'],
    ['headings with colons', 'Core words:\nbrave\ncastle\nisland\nChallenge:\nwhistle\ngarden\npencil'],
    ['a one-word title', 'Spellings\nBrave\nCastle\nIsland\nWhistle\nGarden\nPencil'],
    ['a title over capitals', 'Our Class Trip\n\nBrave\nCastle\nIsland\nWhistle\nGarden\nPencil'],
    ["a phone's first capital", 'Brave\ncastle\nisland\nwhistle\ngarden\npencil'],
    ['double spacing', 'Brave\n\ncastle\n\nisland\n\nwhistle\n\ngarden\n\npencil'],
    [
      'a letter home',
      'Oak Class\nName: ______  Date: ______\nDear parents,\nHowever busy you are, please practise these, a few a day.\n\n1) brave\n2) castle\n3) island\n4) whistle\n5) garden\n6) pencil\n\nTest: Friday\nGood luck\nThank you!',
    ],
    ['numbers in columns', '1. brave     4. whistle\n2. castle    5. garden\n3. island    6. pencil'],
    ['numbers along a line', '1. brave 2. castle 3. island 4. whistle 5. garden 6. pencil'],
    ["Word's bullets", '\uf0b7\tbrave\n\uf0b7\tcastle\n\uf0b7\tisland\no\twhistle\no\tgarden\no\tpencil'],
    ['letters, boxes and blanks', 'a) brave ____\nb) castle ……\n☐ island\n✓ whistle\n"garden"\npencil ✏️'],
    ['full stops', '1. Brave.\n2. Castle.\n3. Island.\n4. Whistle.\n5. Garden.\n6. Pencil.'],
    [
      'definitions',
      'brave – bold, daring\ncastle - a fort, often old\nisland: land in the sea, "an isle"\nwhistle = a high sound\ngarden (n.) a plot, a yard\npencil — it writes',
    ],
    [
      'example sentences',
      'brave She was brave, and won.\ncastle The castle fell.\nisland. We swam to the island.\nwhistle He whistled!\ngarden  Our garden is small.\npencil I lost my pencil.',
    ],
    [
      'sentences below the words',
      '1. brave\nShe was brave.\n2. castle\nThe castle fell.\n3. island\nExample: an island\n4. whistle\n5. garden\n6. pencil',
    ],
    [
      'cards copied from a page',
      'brave\nnot at all afraid\ncastle\na large fort\nisland\nland in the sea\nwhistle\na high sound\ngarden\nwhere flowers grow\npencil\na thing to write with',
    ],
    ['a spelling grid', `Look\tSay\tCover\tWrite\tCheck\n${SIX.replaceAll(', ', '\t\t\t\t\n')}`],
    ['a spelling grid, filled in', `Look,Cover,Write\n${SIX.replace(/(\w+)(, )?/g, '$1,,$1\n')}`],
    ['a grid lined up with spaces', 'brave    castle\nisland   whistle\ngarden   pencil'],
    ['weeks as columns', 'Week 1,Week 2,Week 3\nbrave,castle,island\nwhistle,garden,pencil'],
    ['topics as columns', 'Stories,Places\nbrave,castle\nisland,whistle\ngarden,pencil'],
    ['days as rows', 'Monday,brave,castle\nTuesday,island,whistle\nFriday,garden,pencil'],
    [
      'a topic beside each word',
      'brave,story\ncastle,story\nisland,story\nwhistle,school\ngarden,school\npencil,school',
    ],
    [
      'sections in a table',
      'Word,Meaning\nStories\nbrave,bold\ncastle,fort\nisland,isle\nSchool\nwhistle,pipe\ngarden,yard\npencil,pen',
    ],
    [
      'indented forms',
      'brave\n\tbravely\n\tbraver\ncastle\n\tcastles\nisland\n\tislander\nwhistle\ngarden\npencil',
    ],
    [
      'Spanish first',
      'valiente,brave\ncastillo,castle\nisla,island\nsilbato,whistle\njardín,garden\nlápiz,pencil',
    ],
    [
      'English first',
      'brave;mutig\ncastle;Burg\nisland;Insel\nwhistle;Pfeife\ngarden;Garten\npencil;Bleistift',
    ],
    [
      'French under "Word"',
      "Word,Translation\ncourageux,brave\nle château,the castle\nl'île,the island\nsiffler,to whistle\nle jardin,the garden\nle crayon,a pencil",
    ],
    [
      'dashes between languages',
      'смелый - brave\nзамок - castle\nостров - island\nсвисток - whistle\nсад - garden\nкарандаш - pencil',
    ],
    [
      'only a change of alphabet',
      'brave勇敢\ncastle 城堡\nisland n. 岛\nwhistle 哨子\ngarden 花园\npencil 铅笔',
    ],
    [
      "Quizlet's one line",
      'brave,not afraid;castle,a fort;island,land in the sea;whistle,a high sound;garden,a green plot;pencil,it writes;',
    ],
  ])('%s', async (_, text) => {
    expect(await wordsIn(text, { phrases })).toBe(SIX);
  });
});

test.each([
  ['accident(ally)\nbusy/business\neight/eighth', 'accident, accidentally, busy, business, eight, eighth'],
  ['accident(ally), busy/business, appear', 'accident, accidentally, busy, business, appear'],
  ['equip (–ped, –ment)\ncriticise (critic + ise)', 'equip, equipped, equipment, criticise'],
  [
    'colo(u)r\ncreate(ion)\nteacher/s\nwoman / women',
    'color, colour, create, creation, teacher, teachers, woman, women',
  ],
  ['run(v)\nbank(river)\nlead /liːd/\nrow²', 'run, bank, lead, row'],
  ['the and a to said in he of it was', 'the, and, a, to, said, in, he, of, it, was'],
  [
    'laconic\tbrief\nobfuscate\tconfuse\nenervate\tweaken',
    'laconic, brief, obfuscate, confuse, enervate, weaken',
  ],
  ['ubicuo,ubiquitous\nlacónico,laconic\nofuscar,obfuscate', 'ubiquitous, laconic, obfuscate'],
  ['April\napple\nFebruary\nforward\nfruit', 'april, apple, february, forward, fruit'],
  ['fox\nFriday\nmole\nMonday\nparty\nterms\nunite', 'fox, friday, mole, monday, party, terms, unite'],
  ['grey/gray\ncolour/color\nfour/for', 'grey, colour, four, for'],
])('%j', async (text, words) => {
  expect(await wordsIn(text)).toBe(words);
});

test.each([
  [
    'don’t\nx-ray\nice cream (n.)\nNew York\nmodern art\nproper noun',
    "don't, x-ray, ice cream, new york, modern art, proper noun",
  ],
  ['give up - stop trying\nlook after - care for\nput up with - bear', 'give up, look after, put up with'],
  ['give up\tquit\nlook after\tmind\nput off\tdelay', 'give up, look after, put off'],
  ['break the ice\npiece of cake\nonce in a blue moon', 'break the ice, piece of cake, once in a blue moon'],
  ['cat, ice cream, dog', 'cat, ice cream, dog'],
  ['3 words to learn\ncow\nhen\npig', 'cow, hen, pig'],
  ['Farm animals\ncow\nguinea pig\nhen', 'cow, guinea pig, hen'],
  ['Week 2\n1. cow\n2. hen\n3. pig\ngoat\nsea lion', 'cow, hen, pig, goat, sea lion'],
  ['word\nspelling\nlist', 'word, spelling, list'],
  ['Word\nspelling\nlist', 'spelling, list'],
])('with phrases, %j', async (text, words) => {
  expect(await wordsIn(text, { phrases: true })).toBe(words);
});

test.each([
  [fixture('families.csv'), /headword of each word family.*"jumps".*To keep them/],
  [
    fixture('flashcards.txt'),
    /English in the column "dog, …", and left out "perro, …".*paste only that column, or pass --column/,
  ],
  [
    'cat,kitten\ndog,puppy\nhen,chick',
    /Read the columns "cat, …", "kitten, …". To read just one, head it "Word"/,
  ],
  ['brave: bold, daring\ncalm: still', /Left out what follows the word in "brave: bold, daring"/],
  ['Pets: cat, dog, fish', /Took "Pets" for headings/],
])('a choice is explained: %#', async (content, note) => {
  expect((await read(content)).notes.join(' ')).toMatch(note);
});

test('a header that was guessed is named among the skipped', async () => {
  const { skipped } = await read('Pets,Food\ncat,jam\ndog,pie');
  expect(skipped.map(({ text }) => text)).toEqual(['Pets', 'Food']);
});

test('a column can be asked for in any layout', async () => {
  expect(await wordsIn('dog - perro\ncat - gato\nhen - gallina', { column: '2' })).toBe(
    'perro, gato, gallina',
  );
  expect(await wordsIn(fixture('flashcards.txt'), { column: '2' })).toMatch(/^perro, gato/);
});

test.each([
  ['', 'There is no word list in the list.'],
  ['It was late, and the rain had not stopped.\nWe went home.', 'There is no word list'],
  ['ice cream\npolar bear', 'pass --phrases'],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
