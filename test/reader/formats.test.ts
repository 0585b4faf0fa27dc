import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { docx, heading, item, paragraph, read, table, wordsIn, xlsx, zip } from './read.ts';

describe('a workbook', () => {
  test('gives the words of every sheet that has a list, and names the others', async () => {
    const reading = await read(
      await xlsx({
        About: [['Practise these every day.'], ['Ask an adult to help you.']],
        Autumn: [
          ['Year 5 spellings'],
          [],
          ['No', 'Word', 'Meaning'],
          [1, 'brave', 'bold'],
          [2, 'castle', 'a fort'],
        ],
        Spring: [['island'], ['whistle']],
        Empty: [],
      }),
    );
    expect(reading).toMatchObject({
      words: ['brave', 'castle', 'island', 'whistle'],
      title: 'Year 5 spellings',
    });
    expect(reading.notes.join()).toContain('Read the sheets "Autumn", "Spring", and left out "About"');
  });

  test('keeps its columns beside merged cells, which have a value only in the first', async () => {
    const book = await xlsx({
      Words: [
        ['Topic', 'Spanish', 'English'],
        ['Kitchen', 'cuchara', 'spoon'],
        ['', 'horno', 'oven'],
        ['Weather', 'lluvia', 'rain'],
      ],
    });
    expect(await wordsIn(book)).toBe('spoon, oven, rain');
    expect(await wordsIn(book, { column: 'Spanish' })).toBe('cuchara, horno, lluvia');
    await expect(read(book, { column: 'French' })).rejects.toThrow('there is no column "French"');
  });

  test('is refused if one far cell would make a vast grid', async () => {
    const book = await xlsx({ Far: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' });
    await expect(read(book)).rejects.toThrow('spreads over too many cells');
  });
});

describe('a Word file', () => {
  test('gives its lists and paragraphs, without headings and prose', async () => {
    const file = await docx(
      heading('Silent letters'),
      paragraph('Please learn these by Friday.'),
      ...['knife', 'island', 'ice cream'].map(item),
      paragraph('Harder', '', '<w:b/>'),
      ...['wreck', 'gnome'].map(item),
    );
    expect(await read(file, { phrases: true })).toMatchObject({
      words: ['knife', 'island', 'ice cream', 'wreck', 'gnome'],
      title: 'Silent letters',
    });
  });

  test('keeps the columns of a table with merged cells', async () => {
    const rows = [
      ['Topic', 'Word', 'Spanish'],
      ['Indoors'],
      ['Kitchen', 'spoon', 'cuchara'],
      ['^', 'oven', 'horno'],
      ['Weather', 'rain', 'lluvia'],
    ];
    const file = await docx(paragraph('Oak Class'), table(rows), paragraph('Good luck'));
    expect(await wordsIn(file, { phrases: true })).toBe('spoon, oven, rain');
    expect(await wordsIn(file, { column: 'Spanish' })).toBe('cuchara, horno, lluvia');
  });

  test('is refused if it has more tags than there is memory for', async () => {
    await expect(read(await docx('<w:p/>'.repeat(150_001)))).rejects.toThrow('too long a document');
  });

  test('gives words that are lined up with tabs', async () => {
    expect(await wordsIn(await docx(paragraph('ant\tbee\t\tcat'), paragraph('dog\teel\t\tfox')))).toBe(
      'ant, bee, cat, dog, eel, fox',
    );
  });
});

describe('an Office file', () => {
  const bomb = () => zip({ 'word/document.xml': ' '.repeat(2 ** 21) });

  test('is refused by what it unpacks to', async () => {
    await expect(read(await bomb(), { unpackedBytes: 2 ** 20 })).rejects.toThrow(
      'the list unpacks to more than 1 MB',
    );
  });

  test('is refused if it understates that', async () => {
    const file = await docx(item('ant'), ' '.repeat(2 ** 21));
    file.writeUInt32LE(1000, file.indexOf('PK\x01\x02') + 24);
    await expect(read(file, { unpackedBytes: 2 ** 20 })).rejects.toThrow('the list is damaged');
  });

  test('is refused if it is cut short', async () => {
    await expect(read((await docx(item('ant'))).subarray(0, 200))).rejects.toThrow('the list is damaged');
  });
});

test.each([
  ['a JSON array', '["ant", "null", "bee"]'],
  [
    'JSON records',
    '[{"id": 1, "word": "ant", "forms": ["ants"]}, {"id": 2, "word": "null"}, {"word": "bee"}]',
  ],
  [
    'JSON cards',
    '{"cards": [{"front": "hormiga", "back": "ant"}, {"front": "nulo", "back": "null"}, {"front": "abeja", "back": "bee"}]}',
  ],
  ['JSON meanings', '{"ant": "a small insect", "null": "of no force at all", "bee": "it makes honey"}'],
  ['JSON units', '[{"name": "Insects", "words": ["ant"]}, {"name": "Others", "words": ["null", "bee"]}]'],
  ['JSON topics', '{"title": "Mixed", "insects": ["ant"], "others": ["null", "bee"]}'],
  ['JSON families', '{"ant": ["ants"], "null": ["nulls"], "bee": ["bees"]}'],
  ['JSON lines', '{"word": "ant"}\n{"word": "null"}\n{"word": "bee"}\n'],
  ['YAML lists', 'title: Mixed\nwords:\n  - ant\n  - null # a word\n  - bee'],
  ['YAML records', '- word: ant\n  pos: &n noun\n- word: null\n  pos: adj\n- word: bee\n  pos: *n'],
  [
    'Markdown lists',
    '# Mixed\n\nLearn *all* of these.\n\n- **ant** a small insect\n- [null](none.html)\n\n## More\n\n- [ ] `bee`',
  ],
  [
    'a Markdown table',
    '| Meaning | Word |\n|---|---|\n| insect | **ant** |\n| void | null |\n| drone | bee |',
  ],
  [
    'Anki with decks and tags',
    '#separator:Semicolon\n#deck column:1\n#tags column:4\nBugs;"ant[sound:a.mp3]";"an insect; small";easy\nLaw;"null&nbsp;";of no force at all;hard\nZoo;A {{c1::bee}} hums;it is in a hive;new',
  ],
  ['an older Anki export', 'hormiga\t<div>ant</div>\nnulo\tnull<br>void\nabeja\t<b>bee</b>'],
])('%s', async (_, text) => {
  expect(await wordsIn(text, { phrases: true })).toBe('ant, null, bee');
});

test("the pictures saved in a page do not count towards the page's limit", async () => {
  const words = 'ant, bee, wasp, moth, fly, gnat, flea, beetle';
  const [list, filler] = [`<ul><li>${words.replaceAll(', ', '<li>')}</ul>`, 'A'.repeat(17 * 2 ** 20)];
  expect(await wordsIn(`${list}<img src="data:image/png;base64,${filler}">`)).toBe(words);
  await expect(read(`${list}<p>${filler}`)).rejects.toThrow('larger than 16 MB, the most for a page');
});

test.each(['list.md', 'list.yml'])(
  'a %s that is too large to parse is read as plain text',
  async (source) => {
    const blanks = `${' '.repeat(999)}\n`.repeat(2200);
    expect(await read(`- ant\n- bee\n${blanks}`, { source })).toMatchObject({
      words: ['ant', 'bee'],
      notes: [expect.stringContaining('Read it as plain text')],
    });
  },
);

const ALIAS_BOMB = [...'bcdefghijk'].reduce(
  (text, name, at) => `${text}\n${name}: &${name} [${Array(9).fill(`*${'abcdefghij'[at]}`)}]`,
  'a: &a [ant, bee]',
);

test.each([
  ['list.yml', ALIAS_BOMB, 'unpacks to more than 16 MB'],
  ['list.yml', 'a: &a [ant, *a]', 'unpacks to more than 16 MB'],
  ['list.yml', 'words:\n  - ant\n  - "bee', 'list.yml, line 3: this is not valid YAML'],
  ['list.json', '["ant", "bee"', 'list.json is not valid JSON'],
  ['list.json', `${'['.repeat(5000)}"ant"${']'.repeat(5000)}`, 'more than 50 deep'],
  ['list', '%PDF-1.7\n', 'list is a PDF, which Kipper cannot read. Open it, copy the words'],
  [
    'list.xls',
    '\xd0\xcf\x11\xe0\xa1\xb1',
    'an old Excel workbook, which Kipper cannot read. Save it as .xlsx',
  ],
  ['list.doc', '\xd0\xcf\x11\xe0\xa1\xb1', 'an old Word file'],
  [
    'list.ods',
    'PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet',
    'an OpenDocument spreadsheet',
  ],
  ['list.apkg', 'PK\x03\x04', 'Notes in Plain Text'],
  ['list.rtf', '{\\rtf1 ant}', 'a rich text file'],
  ['list.txt', '\xff\xd8\xff\xe0', 'a picture'],
  ['list.gz', '\x1f\x8b\x08', 'an archive'],
  ['list.bin', 'ant\x01\0\0\0', 'is not a text file'],
])('%s is refused with its cause: %#', async (source, content, message) => {
  await expect(read(Buffer.from(content, 'latin1'), { source })).rejects.toThrow(message);
});

test.each([
  ['windows-1252', 'café'],
  ['windows-1252', 'naïve façade über señor œuvre smörgåsbord'],
  ['macintosh', 'café naïve résumé'],
  ['windows-1250', 'żółw książka łódź miłość'],
  ['windows-1251', 'собака кошка молоко книга вода'],
  ['koi8-r', 'собака кошка молоко книга вода'],
  ['windows-1253', 'σκύλος γάτα σπίτι βιβλίο νερό'],
  ['shift_jis', 'いぬ ねこ 学校 りんご 先生'],
  ['gbk', '苹果 学校 老师 我们 中国 时间 朋友 工作 问题 生活 发展 大学 国家 孩子 电话 人民 一个 可以'],
  ['euc-kr', '사과 학교 선생님 고양이 나무'],
])('a list in %s: %s', async (encoding, words) => {
  expect((await read(iconv.encode(words.replaceAll(' ', '\r\n'), encoding))).words.join(' ')).toBe(words);
});
