import { analysisError, sparkError, SparkException } from '../../../errors/spark-errors.js';
import { newColumnId } from '../../plan/expression.js';
import { qualified, renewed } from '../../plan/operators.js';
import { inputsOf, type Plan } from '../../plan/plan.js';
import { operatorsOf } from '../../plan/traversal.js';
import type { CommonTable } from '../../plan/unresolved-relation.js';
import { quotedTypeName } from '../../types/type-names.js';
import { asNullable, sameStructure } from '../../types/type-relations.js';
import type { Context } from '../context.js';
import { castColumns, withAliases } from './columns.js';
import { defineCommonTables, withCommonTable } from './common-tables.js';
import { resolveRelation } from './resolve-relation.js';
import { commonColumnTypes } from './set-operations.js';

function misplacedAnchor(): never {
  const message =
    'A recursive CTE is a query that does not read it, UNION ALL, and a query that does.';
  throw analysisError('INVALID_RECURSIVE_CTE', message);
}

/** The inputs through which an operator would need the whole of the recursion at once. */
function blockingInputs(plan: Plan): readonly Plan[] {
  if (plan.kind === 'aggregate' || plan.kind === 'window' || plan.kind === 'sort')
    return inputsOf(plan);
  if (plan.kind !== 'join' || plan.type === 'inner' || plan.type === 'cross') return [];
  return plan.type === 'full' ? inputsOf(plan) : [plan.type === 'right' ? plan.left : plan.right];
}

function reads(plan: Plan, id: number): boolean {
  return [...operatorsOf(plan)].some(
    (operator) => operator.kind === 'recursionReference' && operator.id === id,
  );
}

export function checkPlacement(step: Plan, id: number): void {
  if (![...operatorsOf(step)].flatMap(blockingInputs).some((input) => reads(input, id))) return;
  throw analysisError(
    'INVALID_RECURSIVE_REFERENCE.PLACE',
    'A CTE cannot read itself beneath an aggregate, a window, a sort, or the optional side of a join.',
  );
}

function castToAnchor(step: Plan, anchor: Plan, context: Context): Plan {
  const types = commonColumnTypes('union', anchor, step, context);
  const widened = anchor.output.findIndex(({ type }, index) => !sameStructure(type, types[index]));
  if (widened < 0) return castColumns(step, types, context);
  const [wanted, given] = [anchor, step].map(({ output }) => quotedTypeName(output[widened].type));
  const message = `Column ${widened + 1} of the recursion starts as ${wanted}, which cannot hold the step's ${given}.`;
  throw sparkError(SparkException, 'CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE', message);
}

/** One CTE of WITH RECURSIVE, which need not read itself. */
export function resolveRecursion(
  { name, columns, query, maxDepth }: CommonTable,
  outside: Context,
): Plan {
  let context = withCommonTable(outside, name, misplacedAnchor);
  let body = query;
  for (; body.kind === 'with'; body = body.input) context = defineCommonTables(body, context);
  const isShadowed = context.commonTables!.get(context.conf.normalize(name)) !== misplacedAnchor;
  if (body.kind !== 'setOperation' || body.operator !== 'union' || isShadowed) {
    return withAliases(resolveRelation(body, context), columns);
  }
  const anchor = withAliases(resolveRelation(body.left, context), columns);
  const id = newColumnId();
  const output = anchor.output.map((column) => ({
    ...renewed(column),
    type: asNullable(column.type),
    nullable: true,
  }));
  const reference = (): Plan =>
    qualified({ kind: 'recursionReference', id, output: output.map(renewed) }, [name]);
  const step = resolveRelation(
    body.right,
    withCommonTable({ ...context, recursion: id }, name, reference),
  );
  if (!reads(step, id)) {
    return resolveRelation(
      {
        ...body,
        left: { kind: 'analyzed', plan: anchor },
        right: { kind: 'analyzed', plan: step },
      },
      context,
    );
  }
  if (!body.all)
    throw analysisError(
      'UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE',
      'A recursive CTE takes UNION ALL, not UNION.',
    );
  checkPlacement(step, id);
  return {
    kind: 'recursion',
    id,
    anchor,
    step: castToAnchor(step, anchor, context),
    maxDepth: maxDepth ?? context.conf.getNumber('spark.sql.cteRecursionLevelLimit'),
    maxRows: context.conf.getNumber('spark.sql.cteRecursionRowLimit'),
    output,
  };
}
