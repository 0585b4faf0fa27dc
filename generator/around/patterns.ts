/** A way of spelling. Every word that has the letters arguably fits; a member must be said the right way too. */
export interface Pattern {
  label: string;
  /** Its group, or else all of it, is the part to mark. */
  letters: RegExp;
  /** Of every pronunciation, in ARPAbet. */
  sound?: RegExp;
  /** Other words that a player could argue for. */
  arguable?: RegExp;
  /** People get a tricky one wrong, so it is worth a child's group even for a word that has another. A slight one is only ever for a child. */
  worth: 'tricky' | 'usual' | 'slight';
  /** A word with the letters that is said like this is a near miss: church, beside chemist and echo. */
  otherSound?: RegExp;
}

const without = (phonemes: string): RegExp => new RegExp(`^(?!.*\\b(${phonemes})\\d?\\b)`);
const tricky = (label: string, letters: RegExp, sound?: RegExp, arguable?: RegExp): Pattern => ({
  label,
  letters,
  sound,
  arguable,
  worth: 'tricky',
});

const soundsLike = (
  label: string,
  letters: RegExp,
  sound: RegExp,
  other: string,
  arguable?: RegExp,
): Pattern => ({
  ...tricky(label, letters, sound, arguable),
  otherSound: without(other),
});
const endings = (worth: Pattern['worth'], all: string): Pattern[] =>
  all.split(' ').map((ending) => ({
    label: `They end in -${ending.toUpperCase()}`,
    letters: new RegExp(`(?<=...)${ending}$`),
    arguable: new RegExp(`${ending}$`),
    worth,
  }));
const beginnings = (worth: Pattern['worth'], all: string): Pattern[] =>
  all.split(' ').map((start) => ({
    label: `They begin with ${start.toUpperCase()}-`,
    letters: new RegExp(`^${start}(?=....)`),
    arguable: new RegExp(`^${start}`),
    worth,
  }));

export const PATTERNS: Pattern[] = [
  tricky('Silent B', /(mb)(?:s|ed|ing)?$|(bt)/, without('B'), /mb/),
  tricky('Silent C', /(sc)(?=[eiy]|le)/, without('K|SH'), /sc|ck|xc|cq|acht/),
  tricky('Silent G', /^(gn)|(gn)(?:s|ed|er)?$/, without('G'), /g[nhm]/),
  tricky('Silent GH', /(gh)(?=t|$|b)/, without('G|F'), /gh/),
  tricky('Silent H', /^(h)(?=o|ei)|^(rh|gh)|(xh)|(?<=ve)(h)/, without('HH'), /[rgwxec]h|h$|^h(er|o)/),
  tricky('Silent K', /^(kn)/, without('K'), /kn/),
  tricky('Silent L', /al[kmf]|oul(?=d)|olk/, without('L'), /al[kmfv]|ould|olk|colonel/),
  tricky('Silent N', /(mn)$/, /M$/, /mn/),
  tricky('Silent P', /^(p[sn])|(?<=ei|ras|cu)(p)(?=[tb])/, without('P'), /^p[snt]|p[tb]|coup|corps/),
  tricky('Silent T', /(st)(?=le|en$)/, without('T'), /st(le|en)|tch|ften|[eo]t$|rtg|stm/),
  tricky(
    'Silent U',
    /(gu)(?=[aeiy])|^(bu)(?=[iy])|(cu)(?=it)/,
    without('W|UW|Y|UH'),
    /gu[aeiy]|bu[iyo]|cuit|que/,
  ),
  tricky('Silent W', /^(wr)|(sw)(?=ord|er)|^(wh)(?=o)/, without('W'), /wr|^who|two|sword|answer/),
  soundsLike('C that sounds like S', /(c)[eiy]/, /^(?!.*\b(SH|CH|K)\b).*\bS\b/, 'S|Z|SH|CH'),
  soundsLike('G that sounds like J', /(?<!d)(g)[eiy]/, /^(?!.*\bN?G\b).*\bJH\b/, 'JH|ZH', /g[eiy]/),
  soundsLike('CH that sounds like K', /(ch)/, /^(?!.*\b[CS]H\b).*\bK\b/, 'K'),
  soundsLike('CH that sounds like SH', /(ch)/, /^(?!.*\b(CH|K)\b).*\bSH\b/, 'SH'),
  tricky('PH that sounds like F', /(ph)/, /^(?!.*\bP\b).*\bF\b/),
  tricky('Y that sounds like the I in "pin"', /^[^aeiou]+?(y)[^aeiou]/, /^[^\d]*IH1/, /[^aeiou]y./),
  tricky('OU that sounds like the U in "cup"', /^[^aeiou]+(ou)/, /^[^\d]*AH1/, /ou/),
  tricky('Spelt with OUGH', /ough/),
  tricky('Spelt with EI', /ei/),
  tricky('Spelt with UI', /(?<!q)ui/, undefined, /ui/),
  ...[...'bcdfglmnprstz'].map((letter) =>
    tricky(`Double ${letter.toUpperCase()}`, new RegExp(letter.repeat(2))),
  ),
  ...endings(
    'usual',
    'tion sion cian cious tious ous ture sure ible able ful less ness ment ance ence ity ify ise ize',
  ),
  ...endings('usual', 'cial tial ship hood our gue que ward ist ism'),
  ...endings('slight', 'ant ent ary ery ory ive ate ical ic age ish ly al le'),
  ...beginnings('usual', 'un dis mis pre sub inter over under trans auto tele anti super'),
  ...beginnings('slight', 'con ex im in re'),
];
