import { basename } from 'node:path';
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { requireCharset } from '../../io/charsets.js';
import type { FileStatus } from '../../io/file-system.js';
import { readLineBatches } from '../../io/lines.js';
import { warn } from '../../runtime/output.js';
import { isEnabled } from '../../sql/functions/settings.js';
import { withCharsets, type InputFile } from '../files/file-rows.js';
import { acrossFiles } from '../files/read-errors.js';
import { requireText } from '../files/signatures.js';
import * as reading from '../options.js';
import type { FormatContext, Options } from '../options.js';
import { zoneOption } from './time-text.js';

const SAMPLE_LINES = 1000;
const announced = new Set<string>();

/** Something about a file that Spark's defaults read in a way that was probably not meant. */
export interface Finding {
  /** Follows the file's name: "has semicolons between its fields". */
  readonly cause: string;
  /** The options that put it right. */
  readonly remedy?: Readonly<Record<string, string | number | boolean>>;
  /** In place of a remedy, where only the user can choose. */
  readonly advice?: string;
  readonly isSymptom?: boolean;
}

export function optionCalls(remedy: NonNullable<Finding['remedy']>): string {
  const call = ([name, value]: [string, unknown]): string =>
    `.option("${name}", ${JSON.stringify(value)})`;
  return Object.entries(remedy).map(call).join('');
}

/** Warns once. A finding that is only a symptom is left out where the file has had advice. */
export function announce(path: string, { cause, remedy, advice, isSymptom }: Finding): void {
  const line = `${path} ${cause}. ${remedy ? `Add ${optionCalls(remedy)}.` : (advice ?? '')}`;
  if (!announced.has(line) && !(isSymptom && announced.has(path))) warn(line.trimEnd());
  announced.add(line).add(path);
}

function detects({ options, settings }: FormatContext): boolean {
  return reading.flagOption(options, 'detect', isEnabled(settings, 'spark.sql.files.detect'));
}

function withRemedy(options: Options, remedy: Finding['remedy'] = {}): Options {
  const texts = Object.entries(remedy).map(([name, value]) => [name, String(value)] as const);
  return reading.mergeOptions(texts, options);
}

export function skipRowsOption(options: Options): number {
  const count = reading.integerOption(options, 'skipRows', 0);
  if (count < 0) throw new IllegalArgumentException('The option skipRows cannot be negative.');
  return count;
}

/** A file's lines, by the options `lineSep` and `skipRows`. */
export function* fileLines(file: InputFile, options: Options): Generator<string[]> {
  const delimiter = reading.lineSeparatorOption(options);
  let toSkip = skipRowsOption(options);
  for (const lines of readLineBatches(file.path, { charset: file.charset, delimiter })) {
    yield toSkip > 0 ? lines.slice(toSkip) : lines;
    toSkip -= lines.length;
  }
}

/** What `find` sees: the first lines of a file, and the options with the earlier remedies. */
export type Finder = (lines: readonly string[], context: FormatContext) => Finding | undefined;

function firstLines(file: InputFile, options: Options): string[] {
  const sample: string[] = [];
  for (const lines of fileLines(file, options)) {
    if (sample.push(...lines.slice(0, SAMPLE_LINES - sample.length)) >= SAMPLE_LINES) break;
  }
  return sample;
}

/** Looks at the start of the first file. It warns of each finding, or with `detect` applies it. */
export function inspectText(
  files: readonly FileStatus[],
  context: FormatContext,
  finders: readonly Finder[],
): Options {
  if (!(Number(reading.textOption(context.options, 'samplingRatio') ?? 1) > 0)) {
    throw new IllegalArgumentException('The option samplingRatio must be a number above 0.');
  }
  requireCharset(reading.charsetOption(context.options) ?? 'UTF-8');
  zoneOption(context);
  const applies = detects(context);
  announced.clear();
  const sampleOf = (status: FileStatus): { file: InputFile; lines: string[] }[] => {
    requireText(status.path);
    return withCharsets([status], context).map((file) => ({
      file,
      lines: firstLines(file, context.options),
    }));
  };
  const [sample] = acrossFiles(files.slice(0, 1), context, sampleOf);
  // What Spark or Sparklet wrote needs no second guess.
  if (!sample || (!applies && /^part-\d{5}/.test(basename(sample.file.path)))) {
    return context.options;
  }
  const { file } = sample;
  let { lines } = sample;
  if (lines.length === 0) announce(file.path, { cause: 'is empty' });
  let { options } = context;
  for (const find of finders) {
    const finding = find(lines, { ...context, options });
    if (!finding) continue;
    if (!applies || !finding.remedy) announce(file.path, finding);
    options = withRemedy(options, finding.remedy);
    if (finding.remedy?.skipRows !== undefined) lines = firstLines(file, options);
  }
  return applies ? options : context.options;
}
