import { RuntimeConfig } from '../../api/session/runtime-config.js';
import { Throwable } from '../../errors/throwable.js';
import type { SqlConf } from '../../sql/session/sql-conf.js';
import { required } from '../protocol/invalid-plan.js';
import { dispatch, pairsOf, type Handlers, type Message } from '../protocol/messages.js';
import type { ClientSession } from './client-session.js';

type Response = Message<'ConfigResponse'>;

/** Settings that only the clients act on, with Spark's defaults. They ask the server for them. */
const CLIENT_DEFAULTS = new Map([
  ['spark.connect.session.planCompression.defaultAlgorithm', 'NONE'],
  ['spark.connect.session.planCompression.threshold', '-1'],
  ['spark.sql.connect.serverStacktrace.enabled', 'false'],
  ['spark.sql.execution.arrow.pyspark.selfDestruct.enabled', 'false'],
  ['spark.sql.execution.arrow.useLargeVarTypes', 'false'],
  ['spark.sql.execution.pandas.convertToArrowArraySafely', 'true'],
  ['spark.sql.execution.pandas.inferPandasDictAsMap', 'false'],
  ['spark.sql.execution.pandas.structHandlingMode', 'legacy'],
  ['spark.sql.execution.pyspark.binaryAsBytes', 'true'],
  ['spark.sql.execution.pythonUDF.arrow.enabled', 'false'],
  ['spark.sql.execution.pythonUDTF.arrow.enabled', 'false'],
  ['spark.sql.pyspark.inferNestedDictAsStruct.enabled', 'false'],
  ['spark.sql.pyspark.jvmStacktrace.enabled', 'false'],
  ['spark.sql.pyspark.legacy.inferArrayTypeFromFirstElement.enabled', 'false'],
  ['spark.sql.pyspark.legacy.inferMapTypeFromFirstPair.enabled', 'false'],
  ['spark.sql.repl.eagerEval.maxNumRows', '20'],
  ['spark.sql.repl.eagerEval.truncate', '20'],
  ['spark.sql.session.localRelationBatchOfChunksSizeBytes', String(256 << 20)],
  ['spark.sql.session.localRelationCacheThreshold', String(1 << 20)],
  ['spark.sql.session.localRelationChunkSizeBytes', String(16 << 20)],
  ['spark.sql.session.localRelationChunkSizeRows', '10000'],
  ['spark.sql.session.localRelationSizeLimit', String(3 * 2 ** 30)],
]);

function valueOf(conf: SqlConf, key: string): string | undefined {
  return conf.get(key) ?? CLIENT_DEFAULTS.get(key);
}

function lookUp(read: (conf: SqlConf, key: string) => string | undefined) {
  return ({ keys = [] }: { keys?: readonly string[] }, conf: SqlConf): Response => ({
    pairs: keys.map((key) => ({ key, value: read(conf, key) })),
  });
}

const OPERATIONS: Handlers<Message<'ConfigOperation'>, SqlConf, Response> = {
  get: lookUp((conf, key) => valueOf(conf, key) ?? new RuntimeConfig(conf).get(key)),
  getOption: lookUp(valueOf),
  isModifiable: lookUp((conf, key) => String(conf.isModifiable(key) || CLIENT_DEFAULTS.has(key))),
  unset: lookUp((conf, key) => void conf.unset(key)),
  getWithDefault: ({ pairs = [] }, conf) => ({
    pairs: pairs.map(({ key = '', value }) => ({ key, value: conf.entries().get(key) ?? value })),
  }),
  getAll({ prefix = '' }, conf) {
    const settings = [...conf.entries()].filter(
      ([key]) => key.startsWith(prefix) && !key.startsWith('sparklet.'),
    );
    return { pairs: pairsOf(settings.map(([key, value]) => [key.slice(prefix.length), value])) };
  },
  set({ pairs = [], silent }, conf) {
    const warnings: string[] = [];
    for (const { key = '', value } of pairs) {
      try {
        conf.set(key, required(value, `a value for ${key}`));
      } catch (error) {
        if (!silent || !(error instanceof Throwable)) throw error;
        warnings.push(error.message);
      }
    }
    return { warnings };
  },
};

export function configure(
  { operation = {} }: Message<'ConfigRequest'>,
  session: ClientSession,
): Response {
  if (operation.set || operation.unset) session.plans.forget();
  return dispatch(operation, OPERATIONS, session.spark.state.conf, () =>
    required<Response>(undefined, 'an operation'),
  );
}
