import { analysisError, parseError } from '../../../errors/spark-errors.js';
import { qualified, renewed } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import type { CommonTable, WithRelation } from '../../plan/unresolved-relation.js';
import { quoteIdentifier } from '../../types/type-names.js';
import type { Context } from '../context.js';
import { at } from '../errors.js';
import { withAliases } from './columns.js';
import { resolveRecursion } from './recursion.js';
import { resolveRelation } from './resolve-relation.js';

const PRECEDENCE_POLICY = 'spark.sql.legacy.ctePrecedencePolicy';

export function withCommonTable(context: Context, name: string, use: () => Plan): Context {
  return {
    ...context,
    commonTables: new Map(context.commonTables).set(context.conf.normalize(name), use),
  };
}

/** Whether an enclosing CTE of this name wins over the inner one, as it did before Spark 3. */
function isOverruled({ name }: CommonTable, { conf, enclosingTables }: Context): boolean {
  const policy = conf.getChoice(PRECEDENCE_POLICY);
  if (policy === 'CORRECTED' || !enclosingTables?.has(conf.normalize(name))) return false;
  if (policy === 'LEGACY') return true;
  const message = `${quoteIdentifier(name)} names both an inner and an outer CTE. Set spark.sql.legacy.ctePrecedencePolicy to CORRECTED or LEGACY.`;
  throw analysisError('AMBIGUOUS_ALIAS_IN_NESTED_CTE', message);
}

function define(table: CommonTable, recursive: boolean, context: Context): Context {
  const { name, columns, query } = table;
  const inner = { ...context, enclosingTables: context.commonTables };
  const input = at(table.position, () =>
    recursive
      ? resolveRecursion(table, inner)
      : withAliases(resolveRelation(query, inner), columns),
  );
  if (isOverruled(table, context)) return context;
  return withCommonTable(context, name, () =>
    qualified({ kind: 'commonTable', name, input, output: input.output.map(renewed) }, [name]),
  );
}

/** The context in which the body of a WITH is resolved. */
export function defineCommonTables({ tables, recursive }: WithRelation, context: Context): Context {
  const names = tables.map(({ name }) => context.conf.normalize(name));
  const repeated = tables.find((_, index) => names.indexOf(names[index]) < index);
  if (repeated) {
    throw parseError(
      'DUPLICATED_CTE_NAMES',
      `WITH defines ${quoteIdentifier(repeated.name)} twice.`,
      repeated.position,
    );
  }
  if (recursive && context.conf.getChoice(PRECEDENCE_POLICY) === 'LEGACY') {
    throw analysisError(
      'RECURSIVE_CTE_IN_LEGACY_MODE',
      `WITH RECURSIVE needs ${PRECEDENCE_POLICY} to be CORRECTED.`,
    );
  }
  return tables.reduce((inner, table) => define(table, recursive, inner), context);
}

export function resolveWith(node: WithRelation, context: Context): Plan {
  return resolveRelation(node.input, defineCommonTables(node, context));
}
