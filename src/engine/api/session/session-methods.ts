import { withRemoteMethods } from '../../connect/client/api/remote-of.js';
import { REMOTE_SESSION_METHODS } from '../../connect/client/api/session-methods.js';
import { unsupported } from '../../errors/spark-errors.js';
import { printOut } from '../../runtime/output.js';
import type { Parameters } from '../../sql/analyzer/analyze.js';
import { parseTableName } from '../../sql/parser/parse.js';
import { SPARK_VERSION } from '../../runtime/version.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import { setOf } from '../../values/collections/index.js';
import { Catalog } from '../catalog/catalog.js';
import { expressionsOf, lit } from '../column.js';
import type { Dataset } from '../dataset.js';
import { DataFrameReader } from '../io/data-frame-reader.js';
import { entriesOf, type AnyMap } from '../scala-values.js';
import { SparkSession } from '../spark-session.js';
import { UdfRegistration } from '../udf/registration.js';
import * as creation from './creation.js';
import { SqlImplicits } from './implicits.js';
import { SessionInternals } from './internals.js';
import { RuntimeConfig } from './runtime-config.js';

function parametersOf(args: unknown[] | AnyMap<string>): Parameters {
  if (Array.isArray(args)) return { positional: args.map((arg) => lit(arg).expression) };
  return { named: new Map(entriesOf(args).map(([name, arg]) => [name, lit(arg).expression])) };
}

export function refuseStreaming(): never {
  throw unsupported('Structured Streaming', 'Use spark.read and write, or run it on Spark.');
}

/** `spark.tvf`. */
class TableFunctions {
  constructor(readonly session: SparkSession) {}

  range(first: bigint, end?: bigint, step?: bigint, partitions?: number): Dataset {
    return creation.range(this.session, first, end, step, partitions);
  }
}
for (const name of 'explode explode_outer inline inline_outer posexplode posexplode_outer json_tuple stack sql_keywords'.split(
  ' ',
)) {
  Object.assign(TableFunctions.prototype, {
    [name](this: TableFunctions, ...args: unknown[]): Dataset {
      return this.session.dataFrame({
        kind: 'tableFunction',
        name: [name],
        args: expressionsOf(args),
      });
    },
  });
}
registerClass('org.apache.spark.sql.TableValuedFunction', TableFunctions);

const localMethods = {
  createDataset: creation.createDataset,
  createDataFrame: creation.createDataFrame,
  createBeanFrame: creation.createBeanFrame,
  emptyDataset: creation.emptyDataset,
  emptyDataFrame: creation.emptyDataFrame,
  range: creation.range,
  sparkContext: (session: SparkSession) => session.context,
  version: () => SPARK_VERSION,
  conf: (session: SparkSession) => new RuntimeConfig(session.state.conf),
  sessionState: (session: SparkSession) => new SessionInternals(session),
  implicits: (session: SparkSession) => new SqlImplicits(session),
  udf: (session: SparkSession) => new UdfRegistration(session),
  read: (session: SparkSession) => new DataFrameReader(session),
  catalog: (session: SparkSession) => new Catalog(session),
  tvf: (session: SparkSession) => new TableFunctions(session),
  readStream: refuseStreaming,
  streams: refuseStreaming,
  newSession: (session: SparkSession) => session.newSession(),
  sql: (session: SparkSession, text: string, args?: unknown[] | AnyMap<string>) =>
    session.sql(text, args && parametersOf(args)),
  table: (session: SparkSession, name: string) =>
    session.dataFrame({ kind: 'table', name: parseTableName(name, session.state.conf) }),
  addTag: ({ tags }: SparkSession, tag: string) => tags.add(tag),
  removeTag: ({ tags }: SparkSession, tag: string) => tags.delete(tag),
  getTags: ({ tags }: SparkSession) => setOf([...tags]),
  clearTags: ({ tags }: SparkSession) => tags.clear(),
  stop: (session: SparkSession) => session.stop(),

  time(_session: SparkSession, body: () => unknown): unknown {
    const start = performance.now();
    const result = body();
    printOut(`Time taken: ${Math.round(performance.now() - start)} ms\n`);
    return result;
  },

  withActive(session: SparkSession, body: () => unknown): unknown {
    const previous = SparkSession.current;
    SparkSession.current = session;
    try {
      return body();
    } finally {
      SparkSession.current = previous;
    }
  },
};

export const sessionMethods = registerObject(
  'org.apache.spark.sql.SessionMethods',
  withRemoteMethods(localMethods, REMOTE_SESSION_METHODS, (session: SparkSession) => session),
);
