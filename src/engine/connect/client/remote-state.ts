import { isSparkThrowable } from '../../errors/spark-errors.js';
import { analyzeExpression, type Parameters } from '../../sql/analyzer/analyze.js';
import { expressionText } from '../../sql/analyzer/expression-text.js';
import { localPlan } from '../../sql/analyzer/relations/leaves.js';
import { findNodes } from '../../sql/plan/find-nodes.js';
import { schemaOf, type Plan } from '../../sql/plan/plan.js';
import type { UnresolvedExpression } from '../../sql/plan/unresolved-expression.js';
import type { NameColumns, UnresolvedRelation } from '../../sql/plan/unresolved-relation.js';
import type { RemoteEngine } from '../../sql/session/remote-engine.js';
import { SessionState } from '../../sql/session/session-state.js';
import { structType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { invalidPlan } from '../protocol/invalid-plan.js';
import type { Message, Relation } from '../protocol/messages.js';
import { typeToMessage } from '../values/data-types.js';
import { readArrow } from '../values/read-arrow.js';
import { Connection } from './connection.js';
import { expressionsTo, expressionTo } from './plans/expressions.js';
import { localRelation } from './plans/local-data.js';
import { relationTo, withSubqueries, type Plans } from './plans/relations.js';
import {
  otherSession,
  remotePlan,
  RemoteSource,
  remoteSourceOf,
  withPlanId,
} from './plans/remote-plans.js';
import { RemoteConf } from './remote-conf.js';

const KEEP_COLUMNS = new Set([
  'filter',
  'sort',
  'limit',
  'offset',
  'tail',
  'distinct',
  'sample',
  'hint',
  'repartition',
]);

/** The server casts what Sparklet has no type for to text. Names may repeat, so it goes by position. */
function withReadableTypes({ relation, schema, foreignTypes }: RemoteSource): Relation {
  if (foreignTypes.length === 0) return relation;
  const columnNames = schema.fields.map((_, index) => `c${index}`);
  const expressions = schema.fields.map(({ type }, index) => ({
    cast: {
      expr: { unresolvedAttribute: { unparsedIdentifier: columnNames[index] } },
      type: typeToMessage(type),
    },
  }));
  return withPlanId({
    project: { input: withPlanId({ toDf: { input: relation, columnNames } }), expressions },
  });
}

/** `Seq(…).toDF("a", "b")` is still plain data, and needs no round trip. */
function renamedLocalData({ input, names }: NameColumns): Plan | undefined {
  if (input.kind !== 'analyzed' || input.plan.kind !== 'local') return undefined;
  const { fields } = schemaOf(input.plan);
  if (fields.length !== names.length) return undefined;
  return localPlan(
    structType(fields.map((field, index) => ({ ...field, name: names[index] }))),
    input.plan.rows,
  );
}

/** A session whose plans, settings and catalog are on a Spark Connect server. */
export class RemoteState extends SessionState implements RemoteEngine, Plans {
  override readonly remote = this;
  override readonly conf: RemoteConf;
  readonly connection: Connection;
  private readonly sentData = new WeakMap<Plan, Relation>();

  constructor(settings: ReadonlyMap<string, string>) {
    super();
    this.connection = new Connection(settings);
    this.conf = new RemoteConf(this.connection);
  }

  override newSession(): RemoteState {
    return new RemoteState(this.connection.settings);
  }

  close(): void {
    this.connection.close();
  }

  analyze(relation: UnresolvedRelation): Plan {
    if (relation.kind === 'analyzed') return relation.plan;
    if (relation.kind === 'local') return localPlan(relation.schema, relation.rows);
    const renamed = relation.kind === 'nameColumns' && renamedLocalData(relation);
    if (renamed) return renamed;
    const input =
      KEEP_COLUMNS.has(relation.kind) && 'input' in relation ? relation.input : undefined;
    return remotePlan(
      this.describe(relationTo(relation, this)),
      input?.kind === 'analyzed' ? input.plan.output : undefined,
    );
  }

  /** The plan of a relation that only Connect has. */
  planOf(relation: Relation): Plan {
    return remotePlan(this.describe(withPlanId(relation)));
  }

  sql(query: string, { named = new Map(), positional = [] }: Parameters = {}): Plan {
    const input = withSubqueries(this, (context) => {
      const namedArguments = Array.from(named, ([key, value]) => ({
        key,
        value: expressionTo(value, context),
      }));
      return { sql: { query, namedArguments, posArguments: expressionsTo(positional, context) } };
    });
    const result = this.run({ sqlCommand: { input } }).sqlCommandResult?.relation;
    if (!result?.localRelation) return remotePlan(this.describe(input));
    this.conf.forget();
    const { data } = result.localRelation;
    const { schema, rows } = data?.length ? readArrow(data) : { schema: structType([]), rows: [] };
    return localPlan(schema, rows);
  }

  rows(plan: Plan): Iterable<DatumRow> {
    const source = remoteSourceOf(plan);
    return this.rowsOf(source ? withReadableTypes(source) : this.relationOf(plan));
  }

  *rowsOf(root: Relation): Generator<DatumRow> {
    for (const { arrowBatch } of this.connection.execute({ root })) {
      if (!arrowBatch?.data) continue;
      const { schema, rows } = readArrow(arrowBatch.data);
      const count = Number(arrowBatch.rowCount ?? 0);
      if (schema.fields.length === 0) yield* Array.from({ length: count }, () => []);
      else if (rows.length === count) yield* rows;
      else throw invalidPlan(`The server announced ${count} rows and sent ${rows.length}.`);
    }
  }

  /** Runs a command, and gives what its responses hold. */
  run(command: Message<'Command'>): Message<'ExecutePlanResponse'> {
    return Object.assign({}, ...this.connection.execute({ command }));
  }

  ask(question: Message<'AnalyzePlanRequest'>): Message<'AnalyzePlanResponse'> {
    return this.connection.call('AnalyzePlan', question);
  }

  relationOf(plan: Plan): Relation {
    const source = remoteSourceOf(plan);
    if (source?.connection === this.connection) return source.relation;
    if (plan.kind !== 'local') throw otherSession();
    const relation =
      this.sentData.get(plan) ??
      withPlanId(localRelation(schemaOf(plan), plan.rows, this.connection));
    this.sentData.set(plan, relation);
    return relation;
  }

  copyOf(plan: Plan): Plan {
    return this.planOf({
      project: { input: this.relationOf(plan), expressions: [{ unresolvedStar: {} }] },
    });
  }

  named(expression: UnresolvedExpression, input: UnresolvedRelation): UnresolvedExpression {
    const needsName = expression.kind !== 'alias' && findNodes(expression, 'userCall').length > 0;
    if (!needsName || input.kind !== 'analyzed') return expression;
    try {
      const name = expressionText(analyzeExpression(expression, this, input.plan));
      return { kind: 'alias', child: expression, names: [name] };
    } catch (error) {
      // It may use what only the server knows. If it is wrong, the server says why.
      if (isSparkThrowable(error)) return expression;
      throw error;
    }
  }

  isSet(flag: string): boolean {
    return this.conf.getBoolean(flag);
  }

  private describe(root: Relation): RemoteSource {
    return new RemoteSource(
      this.connection,
      root,
      this.ask({ schema: { plan: { root } } }).schema?.schema,
    );
  }
}
