import type { FileStatus } from '../../io/file-system.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import { querySql } from '../../sql/execution/run-sql.js';
import { asPhysical } from '../../sql/lowering/physical-types.js';
import { parseDataType } from '../../sql/parser/parse.js';
import type { RowSource, ScanRequest } from '../../sql/plan/row-source.js';
import { structType, type StructField, type StructType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';
import { asNullable, withoutCharTypes } from '../../sql/types/type-relations.js';
import type { FormatContext } from '../options.js';
import { indexOfField, type FileFormat } from './file-format.js';
import { inReadingOrder, type Partition } from './file-index.js';
import { lookUp, metadataField, metadataSql } from './metadata-column.js';
import { partitionValueParser } from './partition-types.js';

export interface FileLayout {
  readonly format: FileFormat;
  readonly context: FormatContext;
  /** The paths, folders and patterns that hold the files. */
  readonly roots: readonly string[];
  /** `database.name`, where the files are a table's. */
  readonly table?: string;
  readonly dataSchema: StructType;
  readonly partitionFields: readonly StructField[];
  readonly defaults?: readonly Datum[];
  /** Hive's tables are read in the order of their listing. */
  readonly keepsListingOrder?: boolean;
  list(): readonly Partition[];
}

/** A query sees CHAR and VARCHAR as strings; like Spark, the metadata keeps what was declared. */
export function asQueried(field: StructField): StructField {
  const type = withoutCharTypes(field.type);
  if (type === field.type) return field;
  const declared = { __CHAR_VARCHAR_TYPE_STRING: catalogString(field.type) };
  return { ...field, type, metadata: { ...field.metadata, ...declared } };
}

/** The reverse, for the columns that a table or a view takes from a query. */
export function asDeclared(field: StructField): StructField {
  const { __CHAR_VARCHAR_TYPE_STRING: declared, ...metadata } = field.metadata ?? {};
  return typeof declared === 'string'
    ? { ...field, type: parseDataType(declared), metadata }
    : field;
}

function padded(sql: string, { type }: StructField): string {
  if (type.kind !== 'string' || type.constraint?.kind !== 'char') return sql;
  return `(${sql} || repeat(' ', ${type.constraint.length} - length(${sql})))`;
}

/** Files of one format, perhaps in partition folders. */
export class FileSource implements RowSource {
  readonly description: string;
  readonly schema: StructType;
  readonly hiddenSchema: StructType;
  /** By column of the schema: which partition column it is, or -1. */
  private readonly partitionIndexes: readonly number[];
  private readonly declared: readonly StructField[];

  /** With a `listing`, it keeps to those files until it is refreshed; else each scan lists anew. */
  constructor(
    readonly layout: FileLayout,
    private listing?: readonly Partition[],
  ) {
    const { format, dataSchema, partitionFields, context } = layout;
    const indexIn = (fields: readonly StructField[], { name }: StructField): number =>
      indexOfField(fields, name, context.settings.caseSensitive);
    // A folder's value takes the place of a column of that name in the files.
    this.declared = [
      ...dataSchema.fields.map(
        (field) => partitionFields[indexIn(partitionFields, field)] ?? field,
      ),
      ...partitionFields.filter((field) => indexIn(dataSchema.fields, field) < 0),
    ];
    this.partitionIndexes = this.declared.map((field) => partitionFields.indexOf(field));
    this.description = `Relation ${format.name}`;
    this.schema = asNullable(structType(this.declared.map(asQueried)));
    this.hiddenSchema = structType([metadataField(format.numbersRows)]);
  }

  refresh(): void {
    this.listing &&= this.layout.list();
  }

  files(): FileStatus[] {
    return (this.listing ?? this.layout.list()).flatMap(({ files }) => files);
  }

  scan(request: ScanRequest, inputs: QueryInputs): string {
    const { format, context, dataSchema, defaults, keepsListingOrder } = this.layout;
    const allFields = [...this.declared, ...this.hiddenSchema.fields];
    const chosen = this.prune(this.listing ?? this.layout.list(), request).flatMap((partition) =>
      partition.files.map((file) => ({ file, partition })),
    );
    if (chosen.length === 0) {
      const nulls = request.columns.map((column) => asPhysical('NULL', allFields[column].type));
      return `${selectList(nulls)} WHERE FALSE`;
    }
    if (!keepsListingOrder) chosen.sort((left, right) => inReadingOrder(left.file, right.file));
    const files = chosen.map(({ file }) => file);
    const partitions = chosen.map(({ partition }) => partition);
    const columns = request.columns.filter((column) => this.partitionIndexes[column] === -1);
    const schema = asNullable(withoutCharTypes(dataSchema) as StructType);
    const read = {
      ...context,
      files,
      schema,
      columns,
      defaults,
      limit: request.limit,
      mostRows: request.mostRows,
    };
    const [fileIndex, rowIndex] = [`c${columns.length}`, `c${columns.length + 1}`];
    const values = request.columns.map((column) => {
      if (column >= this.declared.length) {
        return metadataSql(files, fileIndex, format.numbersRows ? rowIndex : undefined);
      }
      const place = columns.indexOf(column);
      const sql = place < 0 ? this.partitionSql(column, partitions, fileIndex) : `c${place}`;
      return padded(sql, allFields[column]);
    });
    return `${selectList(values)} FROM (${format.scan(read, inputs)})`;
  }

  private partitionSql(column: number, partitions: readonly Partition[], index: string): string {
    const field = this.schema.fields[column];
    const parse = partitionValueParser(field, this.layout.context.settings);
    const values = partitions.map(({ values }) => parse(values[this.partitionIndexes[column]]));
    return lookUp(values, field.type, index);
  }

  private prune(partitions: readonly Partition[], request: ScanRequest): readonly Partition[] {
    const filters = (request.filters ?? []).filter(
      ({ columns }) =>
        columns.length > 0 && columns.every((column) => this.partitionIndexes[column] >= 0),
    );
    if (filters.length === 0 || partitions.length < 2) return partitions;
    const columnSql = (column: number): string =>
      padded(this.partitionSql(column, partitions, 'place'), this.declared[column]);
    const condition = filters.map((filter) => `(${filter.sql(columnSql)})`).join(' AND ');
    const sql = `SELECT place FROM range(${partitions.length}) AS places(place) WHERE ${condition}`;
    return querySql(sql).map(([place]) => partitions[Number(place)]);
  }
}

function selectList(values: readonly string[]): string {
  const columns = values.length > 0 ? values : ['CAST(NULL AS INTEGER)'];
  return `SELECT ${columns.map((sql, index) => `${sql} AS c${index}`).join(', ')}`;
}
