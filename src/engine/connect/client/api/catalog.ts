import { Catalog } from '../../../api/catalog/catalog.js';
import type { Dataset } from '../../../api/dataset.js';
import { entriesOf, javaMapOf, type AnyMap } from '../../../api/scala-values.js';
import type { SparkSession } from '../../../api/spark-session.js';
import { StructType } from '../../../api/types/struct-type.js';
import type { DatumRow } from '../../../sql/types/datum.js';
import { CATALOG_CALLS, type CatalogCall } from '../../protocol/catalog-calls.js';
import { pairsOf, type Message } from '../../protocol/messages.js';
import { typeToMessage } from '../../values/data-types.js';
import { withPlanId } from '../plans/remote-plans.js';
import { remoteFrame, remoteOf } from './remote-of.js';

type TextMap = AnyMap<string, string>;

function ask(session: SparkSession, catalog: Message<'Catalog'>): DatumRow[] {
  return [...remoteOf(session).rowsOf(withPlanId({ catalog }))];
}

function callMethod(
  session: SparkSession,
  method: string,
  call: CatalogCall,
  args: readonly unknown[],
): unknown {
  const values = call.isQualified && args.length === 1 ? [undefined, ...args] : args;
  const rows = ask(session, {
    [method]: Object.fromEntries(call.fields.map((field, index) => [field, values[index]])),
  });
  if (call.lists) return call.lists.dataset(session, rows);
  return call.gets ? call.gets.of(rows[0]) : rows[0]?.[0];
}

/** The methods whose arguments are more than names and flags. */
class RemoteCatalog extends Catalog {
  constructor(private readonly spark: SparkSession) {
    super(spark);
  }

  override createDatabase(dbName: string, ifNotExists = false, properties: TextMap = []): void {
    ask(this.spark, {
      createDatabase: { dbName, ifNotExists, properties: pairsOf(entriesOf(properties)) },
    });
  }

  override getTableProperties(tableName: string): unknown {
    return javaMapOf(ask(this.spark, { getTableProperties: { tableName } }) as [string, string][]);
  }

  override createTable(
    tableName: string,
    first: string,
    ...rest: readonly (string | StructType | TextMap)[]
  ): Dataset {
    const text = rest.find((argument) => typeof argument === 'string');
    const schema = rest.find((argument): argument is StructType => argument instanceof StructType);
    const options =
      typeof rest.at(-1) === 'object' ? pairsOf(entriesOf(rest.at(-1) as TextMap)) : undefined;
    const clauses = options
      ? { source: first, description: text, options }
      : { path: first, source: text };
    ask(this.spark, {
      createTable: { tableName, schema: schema && typeToMessage(schema.type), ...clauses },
    });
    return remoteFrame(this.spark, { read: { namedTable: { unparsedIdentifier: tableName } } });
  }
}

/** `spark.catalog`. */
export function remoteCatalog(session: SparkSession): Catalog {
  const methods = Object.entries(CATALOG_CALLS).map(([method, call]) => [
    method,
    (...args: unknown[]) => callMethod(session, method, call, args),
  ]);
  return Object.assign(new RemoteCatalog(session), Object.fromEntries(methods));
}
