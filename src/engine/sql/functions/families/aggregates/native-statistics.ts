/** DuckDB's own statistics, for large inputs. It fails on a value that is infinite or NaN. */
import type { AggregateSqlCall } from '../../definition.js';
import { allPresent } from '../data-support/sql-fragments.js';

const NAN = "CAST('NaN' AS DOUBLE)";
const NEED_TWO_ROWS = ['var_samp', 'stddev_samp', 'covar_samp', 'corr'];
const NEED_SPREAD = ['regr_slope', 'regr_intercept', 'regr_r2'];
/** The one argument that matters, of y and x. */
const READ_ALONE: Partial<Record<string, number>> = { regr_syy: 0, regr_sxx: 1 };

/** It avoids FILTER, whose memory grows with the square of the number of aggregates. */
export function nativeStatisticSql(
  name: string,
  args: readonly string[],
  call: AggregateSqlCall,
): string {
  const where = allPresent(args);
  const finite = args.map(
    (value) => `CASE WHEN isfinite(${value}) THEN ${value} WHEN ${value} IS NOT NULL THEN 0 END`,
  );
  const isSpoilt = args.map((value) =>
    call.aggregate('max', [`(NOT isfinite(${value}))`], { where }),
  );
  const isFlat = (index: number) =>
    `NOT ${isSpoilt[index]} AND ${call.aggregate(index === 0 ? 'regr_syy' : 'regr_sxx', finite)} = 0`;
  const exceptions = [
    NEED_TWO_ROWS.includes(name) &&
      `WHEN ${call.aggregate('count', [args[0]], { where })} < 2 THEN NULL`,
    NEED_SPREAD.includes(name) && `WHEN ${isFlat(1)} THEN NULL`,
    name === 'regr_r2' && `WHEN ${isFlat(0)} THEN 1`,
  ];
  const alone = READ_ALONE[name];
  const givesNan = alone === undefined ? isSpoilt.join(' OR ') : isSpoilt[alone];
  // DuckDB gives NaN for a division by zero.
  const result = `nullif(${call.aggregate(name, finite)}, ${NAN})`;
  return `CASE ${exceptions.filter(Boolean).join(' ')} WHEN ${givesNan} THEN ${NAN} ELSE ${result} END`;
}
