import { isFoldable } from '../../functions/foldable.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import {
  newAttribute,
  type AggregateExpression,
  type Attribute,
  type Expression,
  type Grouping,
} from '../../plan/expression.js';
import type { Aggregate, Plan } from '../../plan/plan.js';
import { SemanticKeys } from '../../plan/semantic-key.js';
import { referencesOf, replaceIn } from '../../plan/traversal.js';
import { BYTE, INT, LONG } from '../../types/data-type.js';
import { call, castTo } from '../builtins.js';
import { rejectGrouping } from '../checks/placement.js';
import type { Context } from '../context.js';
import { missingAttribute, quoteExpression } from '../errors.js';
import { expressionText } from '../expression-text.js';
import { columnsOf } from '../names/column-set.js';
import { expose } from '../names/expose.js';

export interface GroupingKeys {
  readonly keys: readonly Expression[];
  readonly groupingSets?: readonly (readonly number[])[];
}

/** Decides about a node that is neither a key nor an aggregate; `undefined` looks inside it. */
export type Ungrouped = (node: Expression) => Expression | undefined;

function keyColumn(key: Expression, hasSets: boolean): Attribute {
  const column =
    key.kind === 'attribute' ? key : newAttribute(expressionText(key), key.type, key.nullable);
  return hasSets ? { ...column, nullable: true } : column;
}

/** Collects the aggregates of an Aggregate operator while expressions are rewritten to sit above it. */
export class Aggregation {
  private readonly semanticKeys = new SemanticKeys();
  private readonly keyIndexes: Map<string, number>;
  private readonly aggregates = new Map<
    string,
    { expression: AggregateExpression; column: Attribute }
  >();

  constructor(
    private readonly input: Plan,
    private readonly grouping: GroupingKeys,
    private readonly context: Context,
    readonly keyColumns = grouping.keys.map((key) => keyColumn(key, !!grouping.groupingSets)),
    private readonly groupingId = newAttribute('spark_grouping_id', LONG, false),
  ) {
    this.keyIndexes = new Map(
      grouping.keys.map((key, index) => [this.semanticKeys.of(key), index]),
    );
  }

  /** Carries on from a finished operator, keeping its columns. */
  static extending(plan: Aggregate, context: Context): Aggregation {
    const keyCount = plan.keys.length;
    const groupingId = plan.groupingSets && plan.output.at(-1);
    const aggregation = new Aggregation(
      plan.input,
      plan,
      context,
      plan.output.slice(0, keyCount),
      groupingId,
    );
    plan.aggregates.forEach((expression, index) => {
      const column = plan.output[keyCount + index];
      aggregation.aggregates.set(aggregation.semanticKeys.of(expression), { expression, column });
    });
    return aggregation;
  }

  /** Puts the operator's columns in place of the keys and aggregates in an expression. */
  rewrite(expression: Expression, ungrouped: Ungrouped): Expression {
    return replaceIn(expression, (node) => {
      if (node.kind === 'named') return undefined;
      if (node.kind === 'aggregate') return this.columnFor(node);
      if (node.kind === 'grouping') return this.groupingValue(node);
      const index = this.keyIndexes.get(this.semanticKeys.of(node));
      if (index === undefined) return ungrouped(node);
      // A constant stays one, for the functions that need it to be.
      if (isFoldable(node) && (!this.grouping.groupingSets || node !== expression)) return node;
      return this.keyColumns[index];
    });
  }

  /** Like `rewrite`, for HAVING and ORDER BY. Spark gives those no grouping id when all sets are empty. */
  rewriteClause(expression: Expression, ungrouped: Ungrouped): Expression {
    const { keys, groupingSets = [] } = this.grouping;
    if (keys.length === 0 && groupingSets.length > 1) rejectGrouping(expression);
    return this.rewrite(expression, ungrouped);
  }

  build(): Aggregate {
    const { keys, groupingSets } = this.grouping;
    const aggregates = [...this.aggregates.values()].map(({ expression }) => expression);
    const columns = [...this.aggregates.values()].map(({ column }) => column);
    const input = expose(this.input, referencesOf([...keys, ...aggregates]));
    const output = [...this.keyColumns, ...columns, ...(groupingSets ? [this.groupingId] : [])];
    return { kind: 'aggregate', input, keys, aggregates, groupingSets, output };
  }

  private columnFor(expression: AggregateExpression): Attribute {
    const key = this.semanticKeys.of(expression);
    if (!this.aggregates.has(key)) {
      const foreign = referencesOf([expression]).find(({ id }) => !columnsOf(this.input).byId(id));
      if (foreign) throw missingAttribute(foreign, this.input.output);
      rejectGrouping(expression);
      const column = newAttribute(expressionText(expression), expression.type, expression.nullable);
      this.aggregates.set(key, { expression, column });
    }
    return this.aggregates.get(key)!.column;
  }

  private groupingValue(node: Grouping): Expression {
    const { context } = this;
    const { keys, groupingSets } = this.grouping;
    if (!groupingSets) rejectGrouping(node);
    const indexes = node.args.map((argument) =>
      this.keyIndexes.get(this.semanticKeys.of(argument)),
    );
    if (node.name === 'grouping_id') {
      const isAllKeys =
        indexes.length === keys.length && indexes.every((index, position) => index === position);
      if (indexes.length === 0 || isAllKeys) return this.groupingId;
      const message = `${quoteExpression(node)} must list the grouping columns in order, or none of them.`;
      throw analysisError('GROUPING_ID_COLUMN_MISMATCH', message);
    }
    if (indexes[0] === undefined) {
      throw analysisError(
        'GROUPING_COLUMN_MISMATCH',
        `The argument of ${quoteExpression(node)} is not a grouping column.`,
      );
    }
    const shifted = call(
      context,
      'shiftright',
      this.groupingId,
      literal(keys.length - 1 - indexes[0], INT),
    );
    return {
      ...castTo(context, call(context, '&', shifted, literal(1n, LONG)), BYTE),
      nullable: false,
    };
  }
}
