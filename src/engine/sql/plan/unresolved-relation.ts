import type { StructType } from '../types/data-type.js';
import type { Metadata } from './expression.js';
import type { RowSource } from './row-source.js';
import type { JoinType, Plan, SetOperator } from './plan.js';
import type {
  ComputedName,
  NameParts,
  Positioned,
  UnresolvedCall,
  UnresolvedExpression,
  UnresolvedSortOrder,
  UnresolvedWindowSpec,
} from './unresolved-expression.js';
import type { PartitionMapper } from './user-code.js';
import type { DatumRow } from '../types/datum.js';

type Expressions = readonly UnresolvedExpression[];

interface Unary extends Positioned {
  readonly input: UnresolvedRelation;
}

/** A Dataset's plan. Building on it, and not on its source, keeps each step's analysis small. */
export interface AnalyzedRelation extends Positioned {
  readonly kind: 'analyzed';
  readonly plan: Plan;
}

/** A CTE, a view, a table or ``json.`path` ``. */
export interface NamedRelation extends Positioned {
  readonly kind: 'table';
  readonly name: NameParts | ComputedName;
  readonly options?: Readonly<Record<string, string>>;
}

/** What a SELECT without FROM reads. */
export interface OneRowRelation extends Positioned {
  readonly kind: 'oneRow';
}

export interface LocalRelation extends Positioned {
  readonly kind: 'local';
  readonly schema: StructType;
  readonly rows: readonly DatumRow[];
}

/** Files, an RDD, or anything else outside the query. */
export interface SourceRelation extends Positioned {
  readonly kind: 'source';
  readonly source: RowSource;
}

export interface RangeRelation extends Positioned {
  readonly kind: 'range';
  readonly start: bigint;
  readonly end: bigint;
  readonly step: bigint;
  readonly partitions?: number;
}

/** VALUES; without names its columns are `col1`, `col2`… */
export interface InlineTable extends Positioned {
  readonly kind: 'values';
  readonly rows: readonly Expressions[];
  readonly names?: readonly string[];
}

export interface TableFunction extends Positioned {
  readonly kind: 'tableFunction';
  readonly name: NameParts | ComputedName;
  readonly args: Expressions;
  /** Set for the UNNEST syntax, which no function of that name can shadow. */
  readonly unnest?: { readonly withOrdinality: boolean };
}

export interface ProjectRelation extends Unary {
  readonly kind: 'project';
  /** `|> EXTEND`, which takes no aggregate. */
  readonly extend?: boolean;
  readonly expressions: Expressions;
}

export interface FilterRelation extends Unary {
  readonly kind: 'filter';
  readonly condition: UnresolvedExpression;
}

/**
 * `expressions` is the whole output, grouping columns included. `GROUP BY ALL` is the column `all`.
 * Ordinals are int literals. HAVING without GROUP BY sits on an aggregate with no grouping.
 */
export interface AggregateRelation extends Unary {
  readonly kind: 'aggregate';
  readonly grouping: Expressions;
  readonly expressions: Expressions;
  /** `|> AGGREGATE`: the grouping expressions, which may have aliases, come first in the output. */
  readonly pipe?: boolean;
}

/** HAVING sits directly on its aggregate; QUALIFY on the SELECT or its HAVING, below DISTINCT. */
export interface ClauseFilter extends Unary {
  readonly kind: 'having' | 'qualify';
  readonly condition: UnresolvedExpression;
}

/** The WINDOW clause; it may sit anywhere above the operators that use its names. */
export interface WithWindows extends Unary {
  readonly kind: 'withWindows';
  readonly windows: readonly { readonly name: string; readonly spec: UnresolvedWindowSpec }[];
}

/** `ORDER BY ALL` is the column `all`; ordinals are int literals. SORT BY is not global. */
export interface SortRelation extends Unary {
  readonly kind: 'sort';
  readonly order: readonly UnresolvedSortOrder[];
  readonly global: boolean;
}

export interface LimitRelation extends Unary {
  readonly kind: 'limit' | 'offset' | 'tail';
  readonly count: UnresolvedExpression;
}

/** DISTINCT, or `dropDuplicates` when there are columns. */
export interface DistinctRelation extends Unary {
  readonly kind: 'distinct';
  readonly columns?: readonly string[];
}

/** Which of a left row's matches an ASOF or a NEAREST BY join keeps. */
export type BestMatch =
  | { readonly form: 'asOf'; readonly comparison: UnresolvedCall }
  | {
      readonly form: 'nearest';
      readonly ranking: UnresolvedExpression;
      readonly ascending: boolean;
      readonly count: number;
    };

export interface JoinRelation extends Positioned {
  readonly kind: 'join';
  readonly left: UnresolvedRelation;
  readonly right: UnresolvedRelation;
  readonly type: JoinType;
  readonly condition?: UnresolvedExpression;
  readonly using?: readonly string[];
  readonly natural?: boolean;
  /** The right side may refer to the left side's columns. */
  readonly lateral?: boolean;
  readonly best?: BestMatch;
  /** `joinWith`: the output is `_1` and `_2`, each a struct of its side, or its only column. */
  readonly pairs?: { readonly leftIsStruct: boolean; readonly rightIsStruct: boolean };
}

export interface SetOperationRelation extends Positioned {
  readonly kind: 'setOperation';
  readonly operator: SetOperator;
  readonly left: UnresolvedRelation;
  readonly right: UnresolvedRelation;
  readonly all: boolean;
  readonly byName?: boolean;
  readonly allowMissingColumns?: boolean;
}

/** `AS t`, `AS t(a, b)` and `Dataset.as("t")`. */
export interface AliasRelation extends Unary {
  readonly kind: 'alias';
  readonly name: string;
  readonly columns?: readonly string[];
  /** Between two pipe operators: it names nothing, and only hides the columns dropped beneath it. */
  readonly isBoundary?: boolean;
}

export interface CommonTable extends Positioned {
  readonly name: string;
  readonly columns?: readonly string[];
  readonly query: UnresolvedRelation;
  /** MAX RECURSION LEVEL. */
  readonly maxDepth?: number;
}

export interface WithRelation extends Unary {
  readonly kind: 'with';
  readonly tables: readonly CommonTable[];
  readonly recursive: boolean;
}

export interface LateralView extends Unary {
  readonly kind: 'lateralView';
  readonly generator: UnresolvedExpression;
  readonly outer: boolean;
  readonly name?: string;
  readonly columns: readonly string[];
}

export interface PivotRelation extends Unary {
  readonly kind: 'pivot';
  /** Left out in SQL, which groups by every column that the clause does not mention. */
  readonly grouping?: Expressions;
  /** Several columns come as a call of `struct`. */
  readonly column: UnresolvedExpression;
  /** Constants, with or without aliases. */
  readonly values: Expressions;
  readonly aggregates: Expressions;
}

export interface UnpivotRelation extends Unary {
  readonly kind: 'unpivot';
  /** Left out in SQL: every column that is not among the values. */
  readonly ids?: Expressions;
  /** Left out: every column that is not among the ids. */
  readonly values?: readonly { readonly columns: Expressions; readonly alias?: string }[];
  readonly variableColumn: string;
  readonly valueColumns: readonly string[];
  /** True for the DataFrame API and for INCLUDE NULLS. */
  readonly includeNulls: boolean;
}

export interface SampleRelation extends Unary {
  readonly kind: 'sample';
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly withReplacement: boolean;
  readonly seed?: bigint;
}

export interface HintRelation extends Unary {
  readonly kind: 'hint';
  readonly name: string;
  readonly parameters: Expressions;
}

/** `repartition`, `coalesce` (no shuffle), DISTRIBUTE BY, and `repartitionByRange` (sort orders). */
export interface RepartitionRelation extends Unary {
  readonly kind: 'repartition';
  readonly partitions?: number;
  readonly expressions: Expressions;
  readonly shuffle: boolean;
}

/** Replaces the columns of these names and adds the others. `|> SET` must replace. */
export interface WithColumns extends Unary {
  readonly kind: 'withColumns';
  readonly columns: readonly {
    readonly name: string;
    readonly expression: UnresolvedExpression;
    readonly metadata?: Metadata;
  }[];
  readonly mustExist?: boolean;
}

export interface RenameColumns extends Unary {
  readonly kind: 'renameColumns';
  readonly renames: readonly { readonly from: string; readonly to: string }[];
}

/** `toDF("a", "b")`. */
export interface NameColumns extends Unary {
  readonly kind: 'nameColumns';
  readonly names: readonly string[];
}

/** `Dataset.drop`; a string is a column's literal name. */
export interface DropColumns extends Unary {
  readonly kind: 'drop';
  readonly columns: readonly (string | UnresolvedExpression)[];
}

/** `Dataset.to(schema)`. */
export interface ToSchema extends Unary {
  readonly kind: 'toSchema';
  readonly schema: StructType;
}

/** The typed operators: `map`, `flatMap`, `mapPartitions`, `filter(func)`, `mapGroups`… */
export interface MapPartitionsRelation extends Unary {
  readonly kind: 'mapPartitions';
  readonly mapper: PartitionMapper;
}

export type UnresolvedRelation =
  | AnalyzedRelation
  | NamedRelation
  | OneRowRelation
  | LocalRelation
  | SourceRelation
  | RangeRelation
  | InlineTable
  | TableFunction
  | ProjectRelation
  | FilterRelation
  | AggregateRelation
  | ClauseFilter
  | WithWindows
  | SortRelation
  | LimitRelation
  | DistinctRelation
  | JoinRelation
  | SetOperationRelation
  | AliasRelation
  | WithRelation
  | LateralView
  | PivotRelation
  | UnpivotRelation
  | SampleRelation
  | HintRelation
  | RepartitionRelation
  | WithColumns
  | RenameColumns
  | NameColumns
  | DropColumns
  | ToSchema
  | MapPartitionsRelation;
