import { IOException } from '../../errors/java-exceptions.js';
import { sparkError, SparkException } from '../../errors/spark-errors.js';
import type { Throwable } from '../../errors/throwable.js';
import { toThrowable } from '../../errors/to-throwable.js';
import { DatabaseFailure } from '../../host/database/failures.js';
import { outOfMemory } from '../../runtime/memory.js';
import { translateExpressionError } from '../lowering/sql-errors.js';

/** Gives the Spark error behind one of DuckDB's messages, if it knows the message. */
export type FailureTranslator = (message: string) => Throwable | undefined;

const translators: FailureTranslator[] = [translateExpressionError];

export function addFailureTranslator(translate: FailureTranslator): void {
  translators.push(translate);
}

function translateEngineFailure(message: string): Throwable | undefined {
  if (message.includes('More than one row returned by a subquery')) {
    const problem = 'A subquery that stands for one value gave more than one row.';
    return sparkError(SparkException, 'SCALAR_SUBQUERY_TOO_MANY_ROWS', problem);
  }
  if (/No space left on device|max_temp_directory_size/.test(message)) {
    return new IOException('No space left on device. spark.local.dir chooses where queries spill.');
  }
  if (/^Out of Memory Error|exceeds maximum/i.test(message)) {
    return outOfMemory('The query', 'Make its groups, arrays or joins smaller');
  }
  return undefined;
}

/** Runs a call to the host, and lets no message of DuckDB's out of it. */
export function translatingFailures<T>(sql: string, call: () => T, own?: FailureTranslator): T {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof DatabaseFailure)) throw error;
    const message = error.getMessage()!;
    for (const translate of [own, ...translators, translateEngineFailure]) {
      const translated = translate?.(message);
      if (translated) throw translated;
    }
    throw toThrowable(new Error(`${message}\nIn: ${sql}`));
  }
}
