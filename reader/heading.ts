import { isCapitalised } from './entry.ts';

const PART =
  'week|unit|lesson|year|grade|level|list|set|group|chapter|term|stage|phase|day|part|sublist|page';
const NUMBERED_PART = new RegExp(`^(?:${PART})(?:\\s*\\d| [a-h]$)`, 'i');
const DAY = /^(?:mon|tues|wednes|thurs|fri|satur|sun)day$/i;

/** Words by which a title speaks of its list. */
const ABOUT_THE_LIST =
  /\b(?:spellings?|vocab(?:ulary)?|words|word ?list|homework|(?:autumn|spring|summer) term)\b/i;

/** A number that is no rank: "100 words to learn". */
const COUNTED = /^\d+ (?:.+ (?:words|spellings)\b|(?:words|spellings) \p{L})/iu;

/** A worksheet's blank: "Name: ______". */
const BLANK_TO_FILL = /^(?:Name|Date|Class|Teacher|Score|NAME|DATE|CLASS)\s*(?::\s*[_.…]|_)/;

/** Whether a text names a part of a list, in whatever company: "Week 3", "Challenge words". */
export function isLabel(text: string): boolean {
  return (
    NUMBERED_PART.test(text) ||
    COUNTED.test(text) ||
    (isCapitalised(text) && text.includes(' ') && speaksOfList(text))
  );
}

/** Whether a line or a cell is a heading, in whatever company. */
export function isHeading(text: string): boolean {
  return (
    /^#+\s|:$/.test(text) || BLANK_TO_FILL.test(text) || isLabel(text.split(/[:(,\t]|\s[-–—]/, 1)[0].trim())
  );
}

export function speaksOfList(text: string): boolean {
  return ABOUT_THE_LIST.test(text);
}

export function isDay(text: string): boolean {
  return DAY.test(text);
}
