import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import type { DataType } from '../../types/data-type.js';
import type { ColumnDefinition, Name, Properties, WrittenQuery } from './parts.js';

/** `SET`, `SET -v` (key `-v`), `SET key`, `SET key=value`; SET TIME ZONE sets the zone's key. */
export interface SetConf {
  readonly kind: 'set';
  readonly key?: string;
  readonly value?: string;
}

export interface ResetConf {
  readonly kind: 'reset';
  readonly key?: string;
}

/** `USE name`, `USE DATABASE name`, and `SET CATALOG name`. */
export interface Use {
  readonly kind: 'use' | 'setCatalog';
  readonly name: Name;
}

export interface DeclareVariable {
  readonly kind: 'declareVariable';
  readonly names: readonly Name[];
  readonly replace: boolean;
  readonly type?: DataType;
  readonly default?: UnresolvedExpression;
}

/** `SET VAR a = 1, b = DEFAULT` (the column `default`), or `SET VAR (a, b) = (query)`. */
export interface SetVariables {
  readonly kind: 'setVariables';
  readonly names: readonly Name[];
  readonly values?: readonly UnresolvedExpression[];
  readonly query?: UnresolvedRelation;
}

export interface DropVariable {
  readonly kind: 'dropVariable';
  readonly name: Name;
  readonly ifExists: boolean;
}

/** `CREATE FUNCTION … RETURN`. A table function has a query as its body. */
export interface CreateFunction {
  readonly kind: 'createFunction';
  readonly name: Name;
  readonly temporary: boolean;
  readonly replace: boolean;
  readonly ifNotExists: boolean;
  readonly parameters: readonly ColumnDefinition[];
  readonly body:
    | { readonly expression: UnresolvedExpression; readonly type?: DataType }
    | { readonly query: UnresolvedRelation; readonly columns?: readonly ColumnDefinition[] };
  readonly comment?: string;
  /** False for CONTAINS SQL, true for READS SQL DATA. */
  readonly readsData?: boolean;
  /** The whole statement, which is what the warehouse stores. */
  readonly text: string;
}

export interface DropFunction {
  readonly kind: 'dropFunction';
  readonly name: Name;
  readonly temporary: boolean;
  readonly ifExists: boolean;
}

/** An operator's name is its symbol. */
export interface DescribeFunction {
  readonly kind: 'describeFunction';
  readonly name: Name;
  readonly extended: boolean;
}

export interface ShowFunctions {
  readonly kind: 'showFunctions';
  readonly scope: 'all' | 'user' | 'system';
  readonly database?: Name;
  readonly pattern?: string;
}

export interface CacheTable {
  readonly kind: 'cacheTable';
  readonly name: Name;
  readonly lazy: boolean;
  readonly options?: Properties;
  readonly as?: WrittenQuery;
}

export interface UncacheTable {
  readonly kind: 'uncacheTable';
  readonly name: Name;
  readonly ifExists: boolean;
}

export interface Refresh {
  readonly kind: 'refreshTable' | 'refreshFunction';
  readonly name: Name;
}

export interface RefreshPath {
  readonly kind: 'refreshPath';
  readonly path: string;
}

export interface ClearCache {
  readonly kind: 'clearCache';
}

export type SessionCommand =
  | SetConf
  | ResetConf
  | Use
  | DeclareVariable
  | SetVariables
  | DropVariable
  | CreateFunction
  | DropFunction
  | DescribeFunction
  | ShowFunctions
  | CacheTable
  | UncacheTable
  | Refresh
  | RefreshPath
  | ClearCache;
