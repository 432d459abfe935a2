import { FileNotFoundException, IOException } from '../../errors/java-exceptions.js';
import { isSparkThrowable, sparkError, SparkException } from '../../errors/spark-errors.js';
import { Throwable } from '../../errors/throwable.js';
import { toUri } from '../../io/paths.js';
import { warn } from '../../runtime/output.js';
import { isEnabled } from '../../sql/functions/settings.js';
import { StorageException } from '../../systems/errors.js';
import { flagOption, type FormatContext } from '../options.js';

const PASSED_THROUGH = /^(FAILED_READ_FILE|PARQUET_TYPE_ILLEGAL|MALFORMED_CSV_RECORD|SPARKLET_)/;

export function failedRead(
  path: string,
  subCondition: string,
  problem: string,
  cause?: Throwable,
): Throwable {
  const message = `Cannot read ${toUri(path)}. ${problem}`;
  return sparkError(SparkException, `FAILED_READ_FILE.${subCondition}`, message, { cause });
}

export function missingFile(path: string): Throwable {
  const problem = 'It has gone since its folder was listed. Read the path again, or REFRESH TABLE.';
  return failedRead(path, 'FILE_NOT_EXIST', problem);
}

export function ignores(
  option: 'ignoreMissingFiles' | 'ignoreCorruptFiles',
  { options, settings }: FormatContext,
): boolean {
  return flagOption(options, option, isEnabled(settings, `spark.sql.files.${option}`));
}

/** Throws what reading the file has thrown, with the file's name, unless the user ignores it. */
function handleReadFailure(error: unknown, path: string, context: FormatContext): void {
  if (!(error instanceof Throwable) || error instanceof StorageException) throw error;
  const [isMissing, isIo] = [FileNotFoundException, IOException].map(
    (kind) => error instanceof kind,
  );
  if (isMissing) {
    if (!ignores('ignoreMissingFiles', context)) throw missingFile(path);
    return warn(`Skipping ${path}, which has gone.`);
  }
  const condition = (isSparkThrowable(error) && error.condition) || '';
  const isCorrupt = isIo || condition.endsWith('CANNOT_READ_FILE_FOOTER');
  if (isCorrupt && ignores('ignoreCorruptFiles', context)) {
    return warn(`Skipping the rest of ${path}. ${error.getMessage()}`);
  }
  if (PASSED_THROUGH.test(condition)) throw error;
  throw failedRead(path, 'NO_HINT', error.getMessage() ?? '', error);
}

/** What `read` yields for each file in turn. */
export function* acrossFiles<F extends { readonly path: string }, T>(
  files: readonly F[],
  context: FormatContext,
  read: (file: F, index: number) => Iterable<T>,
): Generator<T> {
  for (const [index, file] of files.entries()) {
    try {
      yield* read(file, index);
    } catch (error) {
      handleReadFailure(error, file.path, context);
    }
  }
}
