import type {
  ComputedName,
  NameParts,
  Positioned,
  UnresolvedExpression,
} from '../../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import type { DataType } from '../../types/data-type.js';

export type Name = NameParts | ComputedName;

/** OPTIONS, TBLPROPERTIES and the like: keys as they were written, values as text. */
export type Properties = Readonly<Record<string, string>>;

/** An expression that the catalog stores, and so needs the text of. */
export interface WrittenExpression {
  readonly expression: UnresolvedExpression;
  readonly text: string;
}

export interface ColumnDefinition extends Positioned {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly comment?: string;
  readonly default?: WrittenExpression;
}

/** `PARTITION (a = 1, b)`. A value is a constant's text; a dynamic column has none. */
export type PartitionSpec = readonly { readonly name: string; readonly value?: string | null }[];

export interface Bucketing {
  readonly count: number;
  readonly columns: readonly string[];
  readonly sortColumns: readonly string[];
}

/** ROW FORMAT and STORED AS. */
export interface HiveStorage {
  readonly storedAs?: string;
  readonly inputFormat?: string;
  readonly outputFormat?: string;
  readonly serde?: string;
  /**
   * WITH SERDEPROPERTIES, or the DELIMITED clauses under Hive's keys: `field.delim`,
   * `escape.delim`, `collection.delim`, `mapkey.delim`, `line.delim`, `serialization.null.format`.
   */
  readonly properties?: Properties;
}

/** The clauses that CREATE TABLE takes after its columns. */
export interface TableClauses {
  readonly provider?: string;
  readonly options?: Properties;
  readonly hive?: HiveStorage;
  /** A name picks one of the columns; a definition, as in Hive, adds one. */
  readonly partitionBy?: readonly (string | ColumnDefinition)[];
  readonly bucketing?: Bucketing;
  readonly clusterBy?: readonly string[];
  readonly location?: string;
  readonly comment?: string;
  readonly properties?: Properties;
}

export interface WrittenQuery {
  readonly query: UnresolvedRelation;
  readonly text: string;
}
