/** The line that starts at an offset. */
export function lineAt(text: string, start: number): string {
  return text.slice(start, text.indexOf('\n', start));
}

/** The lines that start with a prefix, by halving a text whose lines are in order and all end in a line break. */
export function linesStarting(text: string, prefix: string): string[] {
  let [low, high] = [0, text.length];
  while (low < high) {
    const start = text.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
    if (text.slice(start, start + prefix.length) < prefix) low = text.indexOf('\n', start) + 1;
    else high = start;
  }
  const lines: string[] = [];
  for (; text.startsWith(prefix, low); low = text.indexOf('\n', low) + 1) lines.push(lineAt(text, low));
  return lines;
}
