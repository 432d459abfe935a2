import { analysisError, AnalysisException } from '../../errors/spark-errors.js';
import { RDD } from '../../rdd/rdd.js';
import { requireDistinctFields, requireSupportedTypes } from '../../sources/files/file-format.js';
import { formatContext } from '../../sources/files/load-files.js';
import { findSource, requireFileFormat } from '../../sources/find-source.js';
import { mergeOptions } from '../../sources/options.js';
import { parseSchema, parseTableName } from '../../sql/parser/parse.js';
import type { RowSource } from '../../sql/plan/row-source.js';
import type { StructType as Schema } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { asNullable, withoutCharTypes } from '../../sql/types/type-relations.js';
import { JdbcRelation } from '../../systems/jdbc/jdbc-relation.js';
import { registerClass } from '../../values/class-registry.js';
import { Dataset } from '../dataset.js';
import { streamRows } from '../dataset/execution.js';
import { Encoder } from '../encoders/encoder.js';
import { flatten, type AnyMap } from '../scala-values.js';
import { createDataset } from '../session/creation.js';
import type { SparkSession } from '../spark-session.js';
import type { StructType } from '../types/struct-type.js';
import { OptionHolder } from './option-holder.js';

type Paths = string | Iterable<string>;

function stringEncoder(): Encoder {
  return Encoder.ofLeaf('java.lang.String');
}

function* textsOf(dataset: Dataset): Generator<string | null> {
  for (const [text] of streamRows(dataset)) yield text as string | null;
}

function* presentTexts(dataset: Dataset): Generator<string> {
  for (const text of textsOf(dataset)) if (text !== null) yield text;
}

export class DataFrameReader extends OptionHolder {
  private provider: string | undefined;
  private givenSchema: Schema | undefined;

  constructor(private readonly session: SparkSession) {
    super();
  }

  format(provider: string): this {
    this.provider = provider;
    return this;
  }

  schema(schema: StructType | string | null): this {
    this.givenSchema =
      typeof schema === 'string' ? parseSchema(schema, this.session.state.conf) : schema?.type;
    const allowsChar = this.session.state.conf.getBoolean('spark.sql.legacy.charVarcharAsString');
    if (
      this.givenSchema &&
      !allowsChar &&
      withoutCharTypes(this.givenSchema) !== this.givenSchema
    ) {
      throw analysisError(
        'UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING',
        'CHAR and VARCHAR are for tables. Use STRING.',
      );
    }
    return this;
  }

  load(given: Paths = []): Dataset {
    const { state } = this.session;
    const paths = flatten<string>([given]);
    if (paths.length > 0 && this.hasOption('path')) {
      throw new AnalysisException('Give the path as an option or as an argument, not as both.');
    }
    const request = {
      session: state,
      paths,
      options: mergeOptions(this.properties),
      schema: this.givenSchema,
    };
    const source = findSource(this.provider ?? state.conf.get('spark.sql.sources.default')!).load(
      request,
    );
    return this.session.dataFrame({ kind: 'source', source });
  }

  json(input: Paths | Dataset | RDD): Dataset {
    return this.parseOrLoad('json', input);
  }

  csv(input: Paths | Dataset): Dataset {
    return this.parseOrLoad('csv', input);
  }

  xml(input: Paths | Dataset): Dataset {
    return this.parseOrLoad('xml', input);
  }

  parquet(paths: Paths): Dataset {
    return this.format('parquet').load(paths);
  }

  orc(paths: Paths): Dataset {
    return this.format('orc').load(paths);
  }

  text(paths: Paths): Dataset {
    return this.format('text').load(paths);
  }

  textFile(paths: Paths): Dataset {
    this.requireNoSchema('textFile');
    const expressions = [{ kind: 'column', name: ['value'] } as const];
    return Dataset.of(
      this.session,
      { kind: 'project', input: this.text(paths).relation, expressions },
      stringEncoder(),
    );
  }

  jdbc(url: string, dbtable: string, properties: AnyMap<string, string>): Dataset {
    this.requireNoSchema('jdbc');
    return this.options(properties)
      .option('url', url)
      .option('dbtable', dbtable)
      .format('jdbc')
      .load();
  }

  jdbcInRanges(
    url: string,
    dbtable: string,
    column: string,
    lowerBound: bigint,
    upperBound: bigint,
    count: number,
    properties: AnyMap<string, string>,
  ): Dataset {
    this.option('partitionColumn', column).option('numPartitions', String(count));
    this.option('lowerBound', lowerBound).option('upperBound', upperBound);
    return this.jdbc(url, dbtable, properties);
  }

  jdbcByPredicates(
    url: string,
    dbtable: string,
    predicates: Iterable<string>,
    properties: AnyMap<string, string>,
  ): Dataset {
    this.requireNoSchema('jdbc');
    const options = mergeOptions(this.options(properties).properties, { url, dbtable });
    const source = new JdbcRelation({ session: this.session.state, options }, [...predicates]);
    return this.session.dataFrame({ kind: 'source', source });
  }

  table(name: string): Dataset {
    this.requireNoSchema('table');
    const parts = parseTableName(name, this.session.state.conf);
    return this.session.dataFrame({ kind: 'table', name: parts, options: this.properties });
  }

  private requireNoSchema(method: string): void {
    if (this.givenSchema)
      throw new AnalysisException(`\`${method}\` has a schema of its own, and takes none.`);
  }

  private parseOrLoad(provider: string, input: Paths | Dataset | RDD): Dataset {
    if (!(input instanceof Dataset || input instanceof RDD))
      return this.format(provider).load(input);
    const records =
      input instanceof RDD ? createDataset(this.session, input, stringEncoder()) : input;
    const format = requireFileFormat(provider);
    const { infer, parse } = format.records!;
    const context = formatContext(this.session.state, mergeOptions(this.properties));
    const schema = asNullable(
      withoutCharTypes(this.givenSchema ?? infer(presentTexts(records), context)) as Schema,
    );
    requireDistinctFields(schema, context.settings.caseSensitive);
    requireSupportedTypes(format, schema);
    format.checkSchema?.(schema, context);
    const source: RowSource = {
      description: 'LogicalRDD',
      schema,
      scan({ columns }, inputs) {
        function* rows(): Generator<Datum[]> {
          for (const row of parse(textsOf(records), schema, context))
            yield columns.map((column) => row[column]);
        }
        return `SELECT * FROM ${inputs.rows(
          columns.map((column) => schema.fields[column].type),
          rows(),
        )}`;
      },
    };
    return this.session.dataFrame({ kind: 'source', source });
  }
}
registerClass('org.apache.spark.sql.DataFrameReader', DataFrameReader, { serializable: false });
