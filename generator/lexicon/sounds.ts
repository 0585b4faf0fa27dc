import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { once } from '../../game/collections.ts';

/** The package's one export is plain JSON. Compiled as a module, it takes three times the time and memory. */
const dictionary = once((): Record<string, string> => {
  const source = readFileSync(createRequire(import.meta.url).resolve('cmu-pronouncing-dictionary'), 'utf8');
  return JSON.parse(source.slice(source.indexOf('= {') + 1));
});

/** A word's usual American pronunciation in ARPAbet, where a vowel ends in its stress: "K AE1 T". */
export function soundOf(word: string): string | undefined {
  return Object.hasOwn(dictionary(), word) ? dictionary()[word] : undefined;
}

/** Every pronunciation on record. */
export function soundsOf(word: string): string[] {
  return [word, `${word}(2)`, `${word}(3)`].flatMap((entry) => soundOf(entry) ?? []);
}

/** Whether the dictionary knows a second way to say it, as for "bow" and "read". */
export function hasTwoSounds(word: string): boolean {
  return soundOf(`${word}(2)`) !== undefined;
}

export function withoutStress(sound: string): string {
  return sound.replace(/\d/g, '');
}

/** From the last stressed vowel to the end: what rhyming words share. */
export function rhymeOf(sound: string): string {
  return withoutStress(/\w+[12][^12]*$/.exec(sound)?.[0] ?? sound);
}

export function syllablesIn(sound: string): number {
  return sound.match(/\d/g)?.length ?? 0;
}
