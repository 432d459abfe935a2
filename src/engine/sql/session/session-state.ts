import { launchSettings } from '../../runtime/launch-settings.js';
import { warn } from '../../runtime/output.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { UserFunction } from '../plan/user-code.js';
import type { DataType, StructType } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import type { RemoteEngine } from './remote-engine.js';
import { SqlConf } from './sql-conf.js';
import { isUnsupportedSetting } from './unsupported-settings.js';

export interface View {
  /** Analyzed at each use. A Dataset's view holds an `analyzed` relation. */
  readonly query: UnresolvedRelation;
  /** Set by CREATE VIEW: the query's columns are renamed and cast to it, by position. */
  readonly schema?: StructType;
  /** The names that the query's columns had then, by which they are found now. */
  readonly queryColumns?: readonly string[];
  /** WITH SCHEMA: what happens when their types have changed. */
  readonly schemaMode?: string;
  /** The settings and the current database when the view was made. */
  readonly conf?: SqlConf;
  readonly database?: string;
  readonly text?: string;
  readonly comment?: string;
}

/** `CREATE TEMPORARY FUNCTION … RETURN …`. */
export interface SqlFunction {
  readonly kind: 'sql';
  readonly name: string;
  /** The settings that it was created under, by which its body runs. */
  readonly conf: SqlConf;
  readonly parameters: readonly {
    readonly name: string;
    readonly type: DataType;
    readonly default?: UnresolvedExpression;
  }[];
  readonly body:
    | { readonly expression: UnresolvedExpression; readonly type?: DataType }
    | { readonly query: UnresolvedRelation; readonly schema?: StructType };
}

export interface Variable {
  readonly type: DataType;
  readonly value: Datum;
  readonly default?: UnresolvedExpression;
}

/** The variables of a script's block or of a FOR loop's row. */
export interface VariableScope {
  readonly label?: string;
  readonly variables: NameMap<Variable>;
}

/** A map that holds its keys in a normal form, by default in lower case. */
export class NameMap<V> extends Map<string, V> {
  constructor(private readonly normalize = (name: string): string => name.toLowerCase()) {
    super();
  }

  override get(name: string): V | undefined {
    return super.get(this.normalize(name));
  }

  override has(name: string): boolean {
    return super.has(this.normalize(name));
  }

  override set(name: string, value: V): this {
    return super.set(this.normalize(name), value);
  }

  override delete(name: string): boolean {
    return super.delete(this.normalize(name));
  }
}

function supportedLaunchSettings(): Map<string, string> {
  const settings = new Map(launchSettings);
  for (const [key, value] of settings) {
    if (!isUnsupportedSetting(key, value)) continue;
    warn(`Sparklet does not support the setting ${key}=${value}, and keeps its default.`);
    settings.delete(key);
  }
  return settings;
}

/** What one SparkSession remembers. */
export class SessionState {
  readonly conf: SqlConf;
  /** Set where the session is on a Spark Connect server. */
  readonly remote?: RemoteEngine;
  readonly temporaryViews = new NameMap<View>((name) => this.conf.normalize(name));
  readonly functions = new NameMap<UserFunction | SqlFunction>();
  readonly variables = new NameMap<Variable>();
  /** Those of the script that is running, innermost first. */
  localVariables: readonly VariableScope[] = [];
  currentDatabase = 'default';

  constructor(
    readonly globalViews = new NameMap<View>(),
    private readonly initialSettings: ReadonlyMap<string, string> = supportedLaunchSettings(),
  ) {
    this.conf = new SqlConf(initialSettings);
  }

  get globalDatabase(): string {
    return this.conf.get('spark.sql.globalTempDatabase')!.toLowerCase();
  }

  /** The temporary view, of this session or global, that a table name means. */
  findTemporaryView(name: readonly string[]): View | undefined {
    if (name.length === 1) return this.temporaryViews.get(name[0]);
    const qualifier = name.slice(0, -1).join('.').toLowerCase();
    if (qualifier === this.globalDatabase) return this.globalViews.get(name[1]);
    const isSession = qualifier === 'session' || qualifier === 'system.session';
    return isSession ? this.temporaryViews.get(name.at(-1)!) : undefined;
  }

  /** A session that shares only the global views and the catalog. */
  newSession(): SessionState {
    return new SessionState(this.globalViews, this.initialSettings);
  }
}
