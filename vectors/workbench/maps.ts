/** What the comparison page draws. This file imports nothing, so that the page's script can share it. */
export interface Maps {
  words: string[];
  /** For each of the two spaces, where each word lies. */
  points: [x: number, y: number][][];
  /** The words that can be picked. They come first in `words`, in the same order. */
  shifts: { word: string; overlap: number; neighbours: string[][] }[];
}
