import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { FILES } from '../catalog/data-folder.ts';
import { type Content, writeAtomically } from '../files/atomic-write.ts';
import type { Generated } from '../generator/generate.ts';
import type { Finding } from '../generator/report.ts';
import { type DataOption, dataFolder, dataOption } from './options.ts';
import { formatCount, formatExamples, printable, progressReporter } from './output.ts';
import { type CommonFlags, withReadFlags } from './vectors/command.ts';

export interface GenerateFlags extends DataOption, Pick<CommonFlags, 'cased' | 'skipZero'> {
  vectors?: string;
  matrix?: string;
  minedOnly?: boolean;
  check?: boolean;
}

export function generateCommand(): Command {
  return withGenerateFlags(new Command('generate'))
    .description('build the cosine matrix of the word list, and categories from it')
    .option('--check', 'write nothing, and fail if the outputs do not match the inputs')
    .addOption(dataOption())
    .action(runGenerate);
}

export function withGenerateFlags(command: Command): Command {
  return withReadFlags(command)
    .option('--vectors <file>', 'word vectors to use in place of the shipped ones')
    .option('--matrix <file>', 'also save all n×n cosines, as .csv or .npy')
    .option('--mined-only', 'ignore the themes and the review');
}

export async function runGenerate(flags: GenerateFlags): Promise<void> {
  const { matrixFormat } = await import('../catalog/matrix-file.ts');
  const { generate } = await import('../generator/generate.ts');
  const { formatReport } = await import('../generator/report.ts');
  const folder = dataFolder(flags);
  const matrix =
    flags.matrix === undefined ? undefined : { path: flags.matrix, format: matrixFormat(flags.matrix) };
  const generated = await generate({ ...flags, folder, onProgress: progressReporter() });
  if (flags.check) return check(folder, generated);

  await warnIfUndealable(generated);
  const files: [string, Content][] = [
    ...generated.outputs,
    [FILES.report, formatReport(generated.findings)],
  ].map(([name, content]) => [join(folder, name), content]);
  await writeAtomically(matrix ? [[matrix.path, matrix.format(generated.unit)], ...files] : files);

  const mined = generated.categories.filter(({ origin }) => origin === 'mined').length;
  const made = `${formatCount(generated.categories.length, 'category', 'categories')} (${mined.toLocaleString('en')} mined)`;
  printFindings(generated.findings, join(folder, FILES.report));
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

/** The files are still worth writing (the matrix may be all that is wanted), but the game will not start. */
async function warnIfUndealable({ categories }: Generated): Promise<void> {
  const { createDeck } = await import('../game/deck.ts');
  const { deal } = await import('../game/deal/dealer.ts');
  const { seededRandom } = await import('../game/random.ts');
  try {
    deal(
      createDeck(categories, { listed: categories.flatMap(({ words, near }) => [...words, ...near]) }),
      seededRandom(''),
      { band: 'medium' },
    );
  } catch (error) {
    console.error(`Warning: ${(error as Error).message}`);
  }
}

function printFindings(findings: Finding[], reportPath: string): void {
  for (const problem of new Set(findings.map((finding) => finding.problem))) {
    const items = findings
      .filter((finding) => finding.problem === problem)
      .flatMap(({ label, words }) => (label ? [`${label} (${words.slice(0, 3).join(' ')})`] : words));
    console.error(
      printable(`${problem} (${items.length.toLocaleString('en')}): ${formatExamples(items, 4)}`),
    );
  }
  if (findings.length > 0) console.error(`All of these are listed in ${reportPath}`);
}
