/** A path of the game, on a site where it may not lie at the root. */
export function pathTo(path: string): string {
  return (document.documentElement.dataset.base ?? '') + path;
}
