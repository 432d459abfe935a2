import { Dataset } from '../../../engine/api/dataset.js';
import { SparkSession } from '../../../engine/api/spark-session.js';
import { datumToText } from '../../../engine/sql/functions/casts/to-text.js';
import type { DatumRow } from '../../../engine/sql/types/datum.js';
import type { Shell } from '../shell.js';
import { refuse } from './command.js';

/** A Scala expression or, at the SQL prompt, a query or a table's name. False after an error. */
export function datasetFrom(shell: Shell, argument: string): Dataset | false {
  if (shell.language === 'sql') {
    const text = argument.replace(/;$/, '');
    return SparkSession.active().sql(/^(`[^`]*`|[^\s(])+$/.test(text) ? `TABLE ${text}` : text);
  }
  const result = shell.scala.evaluate(argument);
  if (result === undefined) return false;
  return result.value instanceof Dataset
    ? result.value
    : refuse(`${argument} is not a DataFrame or a Dataset.`);
}

/** A row's cells as `show()` writes them. */
export function cellTexts({ plan, session }: Dataset, row: DatumRow): string[] {
  return plan.output.map(({ type }, i) =>
    datumToText(row[i], type, session.state.conf.timeZone, 'show'),
  );
}
