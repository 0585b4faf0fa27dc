import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { FILES, inputPath } from '../catalog/data-folder.ts';
import type { Finding } from '../catalog/finding.ts';
import { type Content, writeAtomically } from '../files/atomic-write.ts';
import { groupBy } from '../game/collections.ts';
import { ungrouped } from '../game/list.ts';
import type { Generated } from '../generator/generate.ts';
import { type DataOption, dataFolder, dataOption } from './options.ts';
import { formatCount, formatExamples, printable, progressReporter } from './output.ts';
import { type CommonFlags, onNotice, withReadFlags } from './vectors/command.ts';

export interface GenerateFlags extends DataOption, Omit<CommonFlags, 'json'> {
  vectors?: string;
  matrix?: string;
  minedOnly?: boolean;
  doubts?: boolean;
  check?: boolean;
}

/** Of each kind of finding. The report has the rest. */
const MOST_PRINTED = 4;

export function generateCommand(): Command {
  return withGenerateFlags(new Command('generate'))
    .description('build the cosine matrix of the word list, and categories from it')
    .option('--check', 'write nothing, and fail if the outputs do not match the inputs')
    .option('--doubts', 'also report doubts about the shipped themes and verdicts')
    .addOption(dataOption())
    .action(runGenerate);
}

export function withGenerateFlags(command: Command): Command {
  return withReadFlags(command)
    .option('--vectors <file>', 'word vectors to use in place of the shipped ones: a path or an address')
    .option('--matrix <file>', 'also save all n×n cosines, as .csv or .npy')
    .option('--mined-only', 'ignore the themes and the review');
}

export async function runGenerate(flags: GenerateFlags): Promise<void> {
  const { matrixFormat } = await import('../catalog/matrix-file.ts');
  const { generate } = await import('../generator/generate.ts');
  const { formatReport } = await import('../generator/report.ts');
  const { checkReport } = await import('../vectors/formats/overwrite.ts');
  const folder = dataFolder(flags);
  const matrix =
    flags.matrix === undefined ? undefined : { path: flags.matrix, format: matrixFormat(flags.matrix) };
  if (matrix)
    checkReport(matrix.path, [flags.vectors ?? inputPath(folder, 'vectors')], [inputPath(folder, 'words')]);
  const generated = await generate({ ...flags, folder, onNotice, onProgress: progressReporter() });
  if (flags.check) return check(folder, generated);

  const saved: [string, Content][] = matrix ? [[matrix.path, matrix.format(generated.unit)]] : [];
  const obstacle = await whyNoBoard(generated);
  if (obstacle) {
    await writeAtomically(saved);
    if (matrix) console.log(`Wrote the matrix to ${matrix.path}`);
    printFindings(
      generated.findings.filter(({ problem }) => problem !== 'mined category not reviewed'),
      Infinity,
    );
    const { NoBoardError } = await import('./no-board.ts');
    throw new NoBoardError(folder, obstacle);
  }
  const files = [...generated.outputs, [FILES.report, formatReport(generated.findings)]];
  await writeAtomically([
    ...saved,
    ...files.map(([name, content]): [string, Content] => [join(folder, name), content]),
  ]);

  const mined = generated.categories.filter(({ origin }) => origin === 'mined').length;
  const made = `${formatCount(generated.categories.length, 'category', 'categories')} (${mined.toLocaleString('en')} mined)`;
  printFindings(generated.findings, MOST_PRINTED);
  if (generated.findings.length > 0)
    console.error(`All of these are listed in ${join(folder, FILES.report)}`);
  if (generated.around) {
    const { words } = generated.around;
    const grouped = (words.length - ungrouped(generated.around).length).toLocaleString('en');
    console.log(
      `Boards are built around your ${formatCount(words.length, 'word')}, of which ${grouped} have a group.`,
    );
  }
  console.log(
    `Wrote ${made} and the neighbours of ${formatCount(generated.unit.words.length, 'word')} to ${folder}`,
  );
}

function check(folder: string, { outputs }: Generated): void {
  const isStale = ([name, content]: [string, string]): boolean =>
    !existsSync(join(folder, name)) || readFileSync(join(folder, name), 'utf8') !== content;
  const stale = outputs.filter(isStale).map(([name]) => name);
  if (stale.length > 0) throw new Error(`Out of date in ${folder}: ${stale.join(', ')}. Run generate.`);
  console.log(`The outputs in ${folder} match their inputs.`);
}

/** The dealer's reason, if these categories make no board. */
async function whyNoBoard({ categories }: Generated): Promise<string | undefined> {
  const { createDeck } = await import('../game/deck.ts');
  const { DealError, deal } = await import('../game/deal/dealer.ts');
  const { seededRandom } = await import('../game/random.ts');
  const deck = createDeck(categories, {
    listed: categories.flatMap(({ words, near }) => [...words, ...near]),
  });
  try {
    deal(deck, seededRandom(''), { band: 'medium' });
    return undefined;
  } catch (error) {
    if (error instanceof DealError) return error.message;
    throw error;
  }
}

function printFindings(findings: Finding[], mostOfAKind: number): void {
  for (const [problem, group] of groupBy(findings, (finding) => finding.problem)) {
    const subjects = group.flatMap(({ label, words }) => label ?? words);
    console.error(
      printable(`${problem} (${subjects.length.toLocaleString('en')}): ${formatExamples(subjects, 4)}`),
    );
    for (const [advice, alike] of groupBy(group.slice(0, mostOfAKind), (finding) => finding.advice)) {
      for (const { file, line, label, words } of alike) {
        const parts = [line ? `${file}, line ${line}` : file, label, formatExamples(words)];
        console.error(printable(`  ${parts.filter(Boolean).join(': ')}`));
      }
      console.error(printable(`    ${advice}`));
    }
  }
}
