import { RemoteState } from '../connect/client/remote-state.js';
import { SparkContext } from '../rdd/spark-context.js';
import { launchSettings } from '../runtime/launch-settings.js';
import { refuseRdds, remoteTarget } from '../runtime/master.js';
import type { Parameters } from '../sql/analyzer/analyze.js';
import { rememberStatement } from '../sql/execution/report-query.js';
import { settingsFrom, type SqlSettings } from '../sql/functions/settings.js';
import { parseExpression, parseStatement } from '../sql/parser/parse.js';
import type { UnresolvedExpression } from '../sql/plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../sql/plan/unresolved-relation.js';
import { SessionState } from '../sql/session/session-state.js';
import { liveSettings } from '../systems/hadoop/settings.js';
import { registerClass } from '../values/class-registry.js';
import { defaultText } from '../values/to-text.js';
import { Dataset } from './dataset.js';
import { planParsed } from './run-statement.js';

/** One session's state. The methods that users call are in `session/`. */
export class SparkSession {
  /** What `getOrCreate` gives, while its context runs. */
  static current: SparkSession | undefined;

  readonly tags = new Set<string>();
  private isClosed = false;

  constructor(
    /** A remote session has none. */
    private readonly ownContext: SparkContext | undefined,
    readonly state: SessionState,
  ) {}

  static over(context: SparkContext, settings = context.settings): SparkSession {
    return new SparkSession(context, new SessionState(undefined, settings));
  }

  static remote(settings: ReadonlyMap<string, string>): SparkSession {
    return new SparkSession(undefined, new RemoteState(settings));
  }

  static existing(): SparkSession | undefined {
    return SparkSession.current?.isStopped ? undefined : SparkSession.current;
  }

  /** The current session, made on first use. */
  static active(): SparkSession {
    SparkSession.current =
      SparkSession.existing() ??
      (remoteTarget(launchSettings)
        ? SparkSession.remote(launchSettings)
        : SparkSession.over(SparkContext.getOrCreate()));
    return SparkSession.current;
  }

  get context(): SparkContext {
    return this.ownContext ?? refuseRdds();
  }

  get isStopped(): boolean {
    return this.ownContext?.isStopped() ?? this.isClosed;
  }

  stop(): void {
    this.isClosed = true;
    this.ownContext?.stop();
    this.state.remote?.close();
  }

  newSession(): SparkSession {
    return new SparkSession(this.ownContext, this.state.newSession());
  }

  /** What `expr`, `selectExpr` and `filter` make of SQL text. */
  expression(text: string): UnresolvedExpression {
    return this.state.remote ? { kind: 'sqlText', text } : parseExpression(text, this.state.conf);
  }

  get settings(): SqlSettings {
    return settingsFrom(this.state.conf.entries());
  }

  dataFrame(relation: UnresolvedRelation): Dataset {
    return Dataset.of(this, relation);
  }

  sql(text: string, parameters?: Parameters): Dataset {
    if (this.state.remote) return new Dataset(this, this.state.remote.sql(text, parameters));
    const statement = parseStatement(text, this.state.conf, parameters);
    if (statement.kind !== 'query')
      return new Dataset(this, planParsed(statement, this.state, parameters));
    const dataset = Dataset.of(this, statement.query, undefined, parameters);
    rememberStatement(dataset.plan, text);
    return dataset;
  }

  toString(): string {
    return defaultText(this);
  }
}

liveSettings.session = () => SparkSession.existing()?.state.conf.entries();

// As in Spark, a task may hold a session but cannot use it.
registerClass('org.apache.spark.sql.SparkSession', SparkSession, {
  displayName: 'org.apache.spark.sql.classic.SparkSession',
  transient: { ownContext: null, state: null, tags: null },
});
