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

function rejectAmbiguous(
  node: WithRelation,
  { conf, enclosingTables, enclosedQuery }: Context,
): void {
  const table = node.tables.find(({ name }) => enclosingTables?.has(conf.normalize(name)));
  if (!table || node !== enclosedQuery) return;
  const message = `${quoteIdentifier(table.name)} names both an inner and an outer CTE. Set ${PRECEDENCE_POLICY} to CORRECTED or LEGACY.`;
  throw analysisError('AMBIGUOUS_ALIAS_IN_NESTED_CTE', message);
}

function define(table: CommonTable, recursive: boolean, context: Context): Context {
  const { name, columns, query } = table;
  const inner = { ...context, enclosingTables: context.commonTables, enclosedQuery: query };
  const input = at(table.position, () =>
    recursive
      ? resolveRecursion(table, inner)
      : withAliases(resolveRelation(query, inner), columns),
  );
  return withCommonTable(context, name, () =>
    qualified({ kind: 'commonTable', name, input, output: input.output.map(renewed) }, [name]),
  );
}

/** Before Spark 3, an enclosing CTE won in the body of an inner WITH, and was unknown to its definitions. */
function defineByLegacyRules(tables: readonly CommonTable[], context: Context): Context {
  const enclosing = context.enclosingTables ?? new Map<string, () => Plan>();
  const visible = [...(context.commonTables ?? [])].filter(([name]) => !enclosing.has(name));
  const defined = tables.reduce<Context>((inner, table) => define(table, false, inner), {
    ...context,
    commonTables: new Map(visible),
  });
  return { ...context, commonTables: new Map([...defined.commonTables!, ...enclosing]) };
}

/** The context in which the body of a WITH is resolved. */
export function defineCommonTables(node: WithRelation, context: Context): Context {
  const { tables, recursive } = node;
  const policy = context.conf.getChoice(PRECEDENCE_POLICY);
  const names = tables.map(({ name }) => context.conf.normalize(name));
  const repeated = tables.find((_, index) => names.indexOf(names[index]) < index);
  if (repeated) {
    throw parseError(
      'DUPLICATED_CTE_NAMES',
      `WITH defines ${quoteIdentifier(repeated.name)} twice.`,
      repeated.position,
    );
  }
  if (recursive && policy === 'LEGACY') {
    throw analysisError(
      'RECURSIVE_CTE_IN_LEGACY_MODE',
      `WITH RECURSIVE needs ${PRECEDENCE_POLICY} to be CORRECTED.`,
    );
  }
  if (policy === 'LEGACY') return defineByLegacyRules(tables, context);
  if (policy === 'EXCEPTION') rejectAmbiguous(node, context);
  return tables.reduce((inner, table) => define(table, recursive, inner), context);
}

export function resolveWith(node: WithRelation, context: Context): Plan {
  return resolveRelation(node.input, defineCommonTables(node, context));
}
