/** A capital inside a word, as in pH, iPhone and MHz. */
const INNER_CAPITAL = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u;

/** Whether capitals would lose something: a word's own pattern, a letter such as ß, or its difference from another tile. */
export function keepsCase(word: string, tiles: readonly string[] = []): boolean {
  const capitals = word.toUpperCase();
  return (
    INNER_CAPITAL.test(word) ||
    capitals.toLowerCase() !== word.toLowerCase() ||
    tiles.some((tile) => tile !== word && tile.toUpperCase() === capitals)
  );
}

/** A word as a player sees it among these tiles. */
export function faceOf(word: string, tiles: readonly string[] = []): string {
  return keepsCase(word, tiles) ? word : word.toUpperCase();
}
