import { Catalog } from '../../../api/catalog/catalog.js';
import { Dataset } from '../../../api/dataset.js';
import { entriesOf, type AnyMap } from '../../../api/scala-values.js';
import type { SparkSession } from '../../../api/spark-session.js';
import { StructType } from '../../../api/types/struct-type.js';
import type { UnresolvedRelation } from '../../../sql/plan/unresolved-relation.js';
import { BOOLEAN, STRING, structField, structType } from '../../../sql/types/data-type.js';
import { Tuple2 } from '../../../values/tuples.js';
import {
  CATALOG_CALLS,
  type CatalogCall,
  type CatalogMethod,
} from '../../protocol/catalog-calls.js';
import {
  dispatch,
  entriesOfPairs,
  type Handlers,
  type Message,
  type Pairs,
} from '../../protocol/messages.js';
import { typeFromMessage } from '../../values/data-types.js';
import { forgetAllPlans } from './plan-cache.js';
import { refuse } from './refusals.js';
import { asSchema } from './schemas.js';
import { oneValue } from './statistics.js';

type Request = Message<'Catalog'>;
type Result = Dataset | UnresolvedRelation;

const NOTHING: Result = { kind: 'local', schema: structType([]), rows: [] };
const ONLY_READS = /^(list|get|current|is)|Exists$/;

function scalaMap(pairs: Pairs | undefined): Tuple2<string, string>[] {
  return entriesOfPairs(pairs).map(([key, value]) => new Tuple2(key, value));
}

function createTable(message: NonNullable<Request['createTable']>, spark: SparkSession): Dataset {
  const { tableName = '', path, source, description = '', schema, options = [] } = message;
  const provider = source ?? spark.state.conf.get('spark.sql.sources.default')!;
  const columns = schema ? [StructType.of(asSchema(typeFromMessage(schema)))] : [];
  const settings = scalaMap(
    path === undefined ? options : [...options, { key: 'path', value: path }],
  );
  return new Catalog(spark).createTable(tableName, provider, ...columns, description, settings);
}

const IRREGULAR: Handlers<Request, SparkSession, Result> = {
  createTable,
  createExternalTable: createTable,

  createDatabase({ dbName = '', ifNotExists, properties }, spark) {
    new Catalog(spark).createDatabase(dbName, ifNotExists, scalaMap(properties));
    return NOTHING;
  },

  getTableProperties({ tableName = '' }, spark) {
    const rows = entriesOf(
      new Catalog(spark).getTableProperties(tableName) as AnyMap<string, string>,
    );
    return {
      kind: 'local',
      schema: structType([structField('key', STRING), structField('value', STRING)]),
      rows,
    };
  },
};

function callMethod(
  method: CatalogMethod,
  body: Readonly<Record<string, unknown>>,
  spark: SparkSession,
): Result {
  const { fields, isQualified, gets }: CatalogCall = CATALOG_CALLS[method];
  const args = fields
    .map((field) => body[field])
    .filter((value) => !isQualified || value !== undefined);
  const result: unknown = Reflect.apply(Catalog.prototype[method], new Catalog(spark), args);
  if (result instanceof Dataset) return result.as(undefined);
  if (gets) return gets.dataset(spark, [Object.values(result as object)]).as(undefined);
  if (typeof result === 'string') return oneValue('value', STRING, result);
  return typeof result === 'boolean' ? oneValue('value', BOOLEAN, result) : NOTHING;
}

export function callCatalog(request: Request, spark: SparkSession): Result {
  if (!ONLY_READS.test(Object.keys(request).join())) forgetAllPlans();
  return dispatch(request, IRREGULAR, spark, (method) =>
    method
      ? callMethod(method as CatalogMethod, request[method as CatalogMethod]!, spark)
      : refuse(method),
  );
}
