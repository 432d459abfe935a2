import { Column } from '../../../api/column.js';
import { Dataset } from '../../../api/dataset.js';
import type { SparkSession } from '../../../api/spark-session.js';
import { isSparkThrowable } from '../../../errors/spark-errors.js';
import { withoutSharedIds } from '../../../sql/analyzer/names/self-join.js';
import type { Attribute, ColumnId } from '../../../sql/plan/expression.js';
import type { UnresolvedExpression } from '../../../sql/plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../../sql/plan/unresolved-relation.js';
import type { SqlConf } from '../../../sql/session/sql-conf.js';
import { required } from '../../protocol/invalid-plan.js';
import type { Expression, Relation } from '../../protocol/messages.js';
import { expressionFrom, expressionsFrom, type ExpressionScope } from './expressions.js';
import type { Node, Observation, Surroundings } from './nodes.js';

type Translate = (relation: Relation | undefined, surroundings: Surroundings) => Node;

/** Gives the right side of a join columns of its own, and notes which they were. */
function apartFrom(left: Node, right: Node): Node {
  if (!left.dataset.isResolved || !right.dataset.isResolved) return right;
  const { plan: original, session } = right.dataset;
  const plan = withoutSharedIds(original, left.dataset.plan);
  if (plan === original) return right;
  const before = [...original.output, ...(original.hidden ?? [])];
  const after = [...plan.output, ...(plan.hidden ?? [])];
  const renewed = new Map<ColumnId, Attribute>(before.map(({ id }, index) => [id, after[index]]));
  const dataset = session.dataFrame({ kind: 'analyzed', plan });
  return { dataset, inputs: [right], renewed, observations: right.observations };
}

/** The translation of one operator. It notes the inputs that are taken, for the columns to be found in. */
export class Step implements ExpressionScope {
  readonly taken: Node[] = [];
  readonly observations: Observation[] = [];
  readonly spark: SparkSession;
  readonly conf: SqlConf;

  constructor(
    readonly planId: bigint | undefined,
    readonly surroundings: Surroundings,
    private readonly translate: Translate,
  ) {
    this.spark = surroundings.session.spark;
    this.conf = this.spark.state.conf;
  }

  get inputs(): readonly (readonly Node[])[] {
    return [this.taken, ...this.surroundings.outer];
  }

  input(relation: Relation | undefined, changes?: Partial<Surroundings>): Dataset {
    return this.take(this.translate(relation, { ...this.surroundings, ...changes }));
  }

  /** An input whose columns do not show through, as the second of a union. */
  sideInput(relation: Relation | undefined): Dataset {
    const dataset = this.input(relation);
    this.taken.pop();
    return dataset;
  }

  /** Call it after `input` has taken the left side. */
  rightInput(relation: Relation | undefined, isLateral: boolean): Dataset {
    const outer = isLateral
      ? [[...this.taken], ...this.surroundings.outer]
      : this.surroundings.outer;
    return this.take(
      apartFrom(this.taken[0], this.translate(relation, { ...this.surroundings, outer })),
    );
  }

  subquery(planId: bigint): Node {
    const references = new Map(this.surroundings.references);
    const relation = required(references.get(planId), "a subquery's plan");
    references.delete(planId);
    return this.translate(relation, { ...this.surroundings, references, outer: this.inputs });
  }

  expression(message: Expression | undefined): UnresolvedExpression {
    return expressionFrom(message, this);
  }

  expressions(messages: readonly Expression[] | undefined): UnresolvedExpression[] {
    return expressionsFrom(messages, this);
  }

  columns(messages: readonly Expression[] | undefined): Column[] {
    return this.expressions(messages).map((expression) => new Column(expression));
  }

  /** What fails inside a subquery may read the query around it, so it is analyzed again with that. */
  analyzed(relation: UnresolvedRelation): Dataset {
    try {
      return this.spark.dataFrame(relation);
    } catch (error) {
      if (this.surroundings.outer.length === 0 || !isSparkThrowable(error)) throw error;
      return new Dataset(this.spark, undefined, undefined, relation);
    }
  }

  private take(node: Node): Dataset {
    this.taken.push(node);
    this.observations.push(...node.observations.filter((own) => !this.observations.includes(own)));
    return node.dataset;
  }
}
