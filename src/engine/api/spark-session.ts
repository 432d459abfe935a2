import { SparkContext } from '../rdd/spark-context.js';
import type { Parameters } from '../sql/analyzer/analyze.js';
import { rememberStatement } from '../sql/execution/report-query.js';
import { settingsFrom, type SqlSettings } from '../sql/functions/settings.js';
import { parseStatement } from '../sql/parser/parse.js';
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

  constructor(
    readonly context: SparkContext,
    readonly state: SessionState,
  ) {}

  static over(context: SparkContext, settings = context.settings): SparkSession {
    return new SparkSession(context, new SessionState(undefined, settings));
  }

  static existing(): SparkSession | undefined {
    return SparkSession.current?.context.isStopped() ? undefined : SparkSession.current;
  }

  /** The current session, made on first use. */
  static active(): SparkSession {
    SparkSession.current = SparkSession.existing() ?? SparkSession.over(SparkContext.getOrCreate());
    return SparkSession.current;
  }

  get settings(): SqlSettings {
    return settingsFrom(this.state.conf.entries());
  }

  dataFrame(relation: UnresolvedRelation): Dataset {
    return Dataset.of(this, relation);
  }

  sql(text: string, parameters?: Parameters): Dataset {
    const statement = parseStatement(text, this.state.conf);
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
  transient: { context: null, state: null, tags: null },
});
