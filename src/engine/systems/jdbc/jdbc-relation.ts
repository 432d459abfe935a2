import { AnalysisException, analysisError } from '../../errors/spark-errors.js';
import type { LoadRequest } from '../../sources/data-source.js';
import { indexOfField, requireDistinctFields } from '../../sources/files/file-format.js';
import { asQueried } from '../../sources/files/file-source.js';
import { flagOption, mergeOptions, textOption, type Options } from '../../sources/options.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import { settingsFrom } from '../../sql/functions/settings.js';
import { parseSchema } from '../../sql/parser/parse.js';
import type { Plan } from '../../sql/plan/plan.js';
import type { RowSource, ScanRequest } from '../../sql/plan/row-source.js';
import { structField, structType, type StructType } from '../../sql/types/data-type.js';
import { catalogString } from '../../sql/types/type-names.js';
import { sameType } from '../../sql/types/type-relations.js';
import { PartitionedSource } from '../partitioned-scan.js';
import { predicatesOf } from '../predicates.js';
import { Bindings, quoteColumn, type SourceColumn, type Statement } from './dialect.js';
import { fromClause, targetOfOptions } from './jdbc-options.js';
import { jdbcClient, scanJdbc } from './jdbc-rows.js';
import { saveToJdbc } from './save-to-jdbc.js';
import { checkPartitioning, partitionConditions } from './partitions.js';
import { joined, pushedConditions, type Condition } from './pushdown.js';
import type { Target } from './target.js';

function withCustomTypes(
  columns: SourceColumn[],
  { options, session }: LoadRequest,
): SourceColumn[] {
  const text = textOption(options, 'customSchema');
  const custom = text ? parseSchema(text, session.conf).fields : [];
  return columns.map((column) => {
    const field = custom[indexOfField(custom, column.name, session.conf.caseSensitive)];
    return field ? { ...column, type: field.type, isComparable: false } : column;
  });
}

function hintOf(options: Options): string {
  const hint = textOption(options, 'hint');
  if (hint === undefined) return '';
  if (/^\/\*\+.*\*\/$/s.test(hint)) return `${hint} `;
  throw new AnalysisException('The option hint must start with /*+ and end with */.');
}

/** A table or a query of a database. */
export class JdbcRelation extends PartitionedSource implements RowSource {
  readonly description: string;
  readonly schema: StructType;
  private readonly target: Target;
  private readonly options: Options;
  private readonly from: string;
  private readonly columns: readonly SourceColumn[];
  private readonly partitions: readonly Condition[];

  /** `predicates` are conditions in the server's SQL, one for each partition. */
  constructor(
    private readonly request: LoadRequest,
    predicates?: readonly string[],
  ) {
    super();
    const { options, session } = request;
    this.options = options;
    this.target = targetOfOptions(options);
    this.from = fromClause(options);
    checkPartitioning(options);
    const { sql } = this.select('*', [() => '1 = 0']);
    const prefersNtz = flagOption(options, 'preferTimestampNTZ');
    const found = jdbcClient.call('describe', this.target, sql, prefersNtz);
    this.columns = withCustomTypes(found, request);
    this.schema = structType(
      this.columns.map(({ name, type }) => asQueried(structField(name, type))),
    );
    requireDistinctFields(this.schema, session.conf.caseSensitive);
    this.requireSchema(request.schema);
    const settings = settingsFrom(session.conf.entries());
    this.partitions =
      predicates?.map((text) => () => `${text}\n`) ??
      partitionConditions(this.target.vendor, this.columns, options, settings);
    this.description = `JDBCRelation(${this.from.replace('\n', '')}) [numPartitions=${this.partitionCount()}]`;
  }

  partitionCount(): number {
    return Math.max(this.partitions.length, 1);
  }

  scan(request: ScanRequest, inputs: QueryInputs): string {
    const { target, options } = this;
    const columns = request.columns.map((column) => this.columns[column]);
    const list = columns.map(({ name, form }) => {
      const quoted = quoteColumn(target.vendor, name);
      return form === 'spatial' ? `CAST(${quoted} AS BINARY)` : quoted;
    });
    const pushed = flagOption(options, 'pushDownPredicate', true)
      ? pushedConditions(target.vendor, this.columns, predicatesOf(request.filters))
      : [];
    const parts = this.partitions.length > 0 ? this.partitions.map((part) => [part]) : [[]];
    const statements = parts.map((part) =>
      this.select(list.join(', ') || '1', [...pushed, ...part], request.mostRows),
    );
    const read = { target, columns, setUp: textOption(options, 'sessionInitStatement') };
    return scanJdbc({ read, parts: statements }, this.schema, request, inputs);
  }

  insert(plan: Plan, overwrite: boolean): void {
    const options = mergeOptions(this.options, { truncate: 'true' });
    const mode = overwrite ? 'overwrite' : 'append';
    saveToJdbc({ session: this.request.session, plan, options, mode, partitionBy: [] });
  }

  private select(list: string, conditions: readonly Condition[], limit?: number): Statement {
    const bindings = new Bindings(this.target.vendor);
    const clauses = [
      textOption(this.options, 'prepareQuery'),
      `SELECT ${hintOf(this.options)}${list} FROM ${this.from}`,
      conditions.length > 0 && `WHERE ${joined('AND', conditions)(bindings)}`,
      limit !== undefined && `LIMIT ${limit}`,
    ];
    return { sql: clauses.filter(Boolean).join(' '), constants: bindings.constants };
  }

  private requireSchema(given: StructType | undefined): void {
    if (!given || sameType(structType(given.fields.map(asQueried)), this.schema)) return;
    const advice = 'Leave the schema out, or change types with the option customSchema.';
    const message = `${this.from} has the schema ${catalogString(this.schema)}. ${advice}`;
    throw analysisError('USER_SPECIFIED_AND_ACTUAL_SCHEMA_MISMATCH', message);
  }
}
