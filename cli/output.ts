/** How many items a report names before it only counts. */
const EXAMPLES = 12;

export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

export function formatExamples(items: string[]): string {
  const rest = items.length - EXAMPLES;
  return items.slice(0, EXAMPLES).join(', ') + (rest > 0 ? ` and ${rest.toLocaleString('en')} more` : '');
}

/** Shows progress on standard error: one line that updates on a terminal, a line a quarter in a log. */
export function progressReporter(): (step: string, fraction?: number) => void {
  const { stderr } = process;
  const stride = stderr.isTTY ? 1 : 25;
  let shown = '';
  return (step, fraction) => {
    const percent = fraction === undefined ? undefined : Math.floor((fraction * 100) / stride) * stride;
    const line = percent === undefined ? `${step}…` : `${step}: ${percent}%`;
    if (line === shown) return;
    shown = line;
    stderr.write(stderr.isTTY && percent !== undefined && percent < 100 ? `${line}\r` : `${line}\n`);
  };
}
