import { SparkIllegalArgumentException, unsupported } from '../../errors/spark-errors.js';
import { integerOption, textOption, type Options } from '../../sources/options.js';
import { targetOf, type Target } from './target.js';

/** Spark's own options. All others are the driver's properties. */
const SPARK_OPTIONS = new Set(
  `url dbtable query prepareQuery driver partitionColumn lowerBound upperBound numPartitions
  queryTimeout fetchsize batchsize isolationLevel sessionInitStatement truncate cascadeTruncate
  createTableOptions createTableColumnTypes customSchema pushDownPredicate pushDownAggregate
  pushDownLimit pushDownOffset pushDownTableSample pushDownJoin preferTimestampNTZ tableComment hint
  path`
    .toLowerCase()
    .split(/\s+/),
);
const REFUSED_OPTIONS = ['keytab', 'principal', 'refreshKrb5Config', 'connectionProvider'];

export const BUILT_IN_DRIVER =
  /^(com\.mysql(\.cj)?\.jdbc|org\.mariadb\.jdbc|org\.postgresql)\.Driver$/;

export function requireOption(options: Options, name: string): string {
  const value = textOption(options, name)?.trim();
  if (!value) throw new SparkIllegalArgumentException(`A JDBC source needs the option ${name}.`);
  return value;
}

export function targetOfOptions(options: Options): Target {
  const refused = REFUSED_OPTIONS.find((name) => textOption(options, name) !== undefined);
  if (refused) throw unsupported(`the JDBC option ${refused}`);
  const properties = new Map([...options].filter(([name]) => !SPARK_OPTIONS.has(name)));
  const target = targetOf(requireOption(options, 'url'), properties);
  const driver = textOption(options, 'driver');
  if (driver !== undefined && !BUILT_IN_DRIVER.test(driver)) {
    throw unsupported(`the JDBC driver ${driver}`, 'It has its own, so leave the option out.');
  }
  const replyTimeoutMs = integerOption(options, 'queryTimeout', 0) * 1000 || target.replyTimeoutMs;
  return { ...target, replyTimeoutMs };
}

/** What follows FROM. As in Spark, the options are SQL in the server's dialect. */
export function fromClause(options: Options): string {
  const query = textOption(options, 'query');
  if ((query === undefined) === (textOption(options, 'dbtable') === undefined)) {
    throw new SparkIllegalArgumentException('A JDBC source needs one of dbtable and query.');
  }
  if (query === undefined) return requireOption(options, 'dbtable');
  return `(${requireOption(options, 'query')}\n) SPARK_GEN_SUBQ_0`;
}
