import { dictionary } from 'cmu-pronouncing-dictionary';

/** A word's usual American pronunciation in ARPAbet, where a vowel ends in its stress: "K AE1 T". */
export function soundOf(word: string): string | undefined {
  return Object.hasOwn(dictionary, word) ? dictionary[word] : undefined;
}

/** Every pronunciation on record. */
export function soundsOf(word: string): string[] {
  return [word, `${word}(1)`, `${word}(2)`].flatMap((entry) => soundOf(entry) ?? []);
}

/** Whether the dictionary knows a second way to say it, as for "bow" and "read". */
export function hasTwoSounds(word: string): boolean {
  return Object.hasOwn(dictionary, `${word}(1)`);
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
