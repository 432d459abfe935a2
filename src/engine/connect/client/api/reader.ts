import { Dataset } from '../../../api/dataset.js';
import { DataFrameReader } from '../../../api/io/data-frame-reader.js';
import { flatten, type AnyMap } from '../../../api/scala-values.js';
import type { SparkSession } from '../../../api/spark-session.js';
import type { StructType } from '../../../api/types/struct-type.js';
import type { RDD } from '../../../rdd/rdd.js';
import { refuseRdds } from '../../../runtime/master.js';
import { typeToJson } from '../../../sql/types/type-json.js';
import { pairsOf, type Message } from '../../protocol/messages.js';
import { typeToMessage } from '../../values/data-types.js';
import { relationOf, remoteFrame, remoteOf } from './remote-of.js';

type Input = string | Iterable<string> | Dataset | RDD;

/** `spark.read`. The server opens the paths, with whatever formats it has. */
export class RemoteReader extends DataFrameReader {
  private source: string | undefined;
  private declared: StructType | string | undefined;

  constructor(private readonly spark: SparkSession) {
    super(spark);
  }

  override format(source: string): this {
    this.source = source;
    return this;
  }

  override schema(schema: StructType | string | null): this {
    this.declared = schema ?? undefined;
    return typeof schema === 'string' ? this : super.schema(schema);
  }

  override load(paths: string | Iterable<string> = []): Dataset {
    return this.read({ paths: flatten([paths]) });
  }

  override json(input: Input): Dataset {
    return this.parse('json', input);
  }

  override csv(input: Input): Dataset {
    return this.parse('csv', input);
  }

  override xml(input: Input): Dataset {
    return this.parse('xml', input);
  }

  override jdbcByPredicates(
    url: string,
    table: string,
    predicates: Iterable<string>,
    properties: AnyMap<string, string>,
  ): Dataset {
    this.options(properties).option('url', url).option('dbtable', table).format('jdbc');
    return this.read({ predicates: [...predicates] });
  }

  private read(
    what: Pick<NonNullable<Message<'Read'>['dataSource']>, 'paths' | 'predicates'>,
  ): Dataset {
    const { source: format, declared } = this;
    const schema =
      typeof declared === 'object' ? JSON.stringify(typeToJson(declared.type)) : declared;
    const options = pairsOf(Object.entries(this.properties));
    return remoteFrame(this.spark, { read: { dataSource: { format, schema, options, ...what } } });
  }

  private parse(format: 'json' | 'csv' | 'xml', input: Input): Dataset {
    if (!(input instanceof Dataset)) {
      return typeof input === 'object' && 'splits' in input
        ? refuseRdds()
        : this.format(format).load(input);
    }
    const { declared, spark } = this;
    const schema =
      typeof declared === 'string'
        ? remoteOf(spark).ask({ ddlParse: { ddlString: declared } }).ddlParse?.parsed
        : declared && typeToMessage(declared.type);
    const options = pairsOf(Object.entries(this.properties));
    return remoteFrame(spark, { parse: { input: relationOf(input), format, schema, options } });
  }
}
