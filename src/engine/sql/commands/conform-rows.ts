/** Fits a query's columns to a table's, as INSERT does. */
import { defaultExpression } from '../../catalog/column-defaults.js';
import { analysisError, unsupported } from '../../errors/spark-errors.js';
import { indexOfField, requireDistinctNames } from '../../sources/files/file-format.js';
import { analyzeExpression } from '../analyzer/analyze.js';
import { call } from '../analyzer/builtins.js';
import { newContext } from '../analyzer/context.js';
import { unresolvedColumn } from '../analyzer/errors.js';
import { canCast, canStoreAssign, canUpCast } from '../functions/casts/cast-rules.js';
import { implicitCast, storeCast } from '../functions/casts/cast.js';
import { literal } from '../functions/nodes.js';
import { newAttribute, type Expression } from '../plan/expression.js';
import { aliased, project } from '../plan/operators.js';
import type { Plan } from '../plan/plan.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { SessionState } from '../session/session-state.js';
import { STRING, type StructField } from '../types/data-type.js';
import { typeToJson } from '../types/type-json.js';
import { quotedTypeName, quoteIdentifier } from '../types/type-names.js';
import { containsType, withoutCharTypes } from '../types/type-relations.js';
import { planOf, type CommandContext } from './command-context.js';
import type { Insert } from './command.js';

export interface InsertTarget {
  /** As messages show it. */
  readonly name: string;
  readonly fields: readonly StructField[];
  /** The partition values that the statement fixes. */
  readonly fixed: ReadonlyMap<StructField, string | null>;
}

/** Puts each column's default in place of the word DEFAULT. */
function withDefaults(
  query: UnresolvedRelation,
  fields: readonly StructField[],
): UnresolvedRelation {
  const fill = (item: UnresolvedExpression, index: number): UnresolvedExpression => {
    const isDefault = item.kind === 'column' && String(item.name).toLowerCase() === 'default';
    return isDefault && index < fields.length ? defaultExpression(fields[index]) : item;
  };
  if (query.kind === 'values') return { ...query, rows: query.rows.map((row) => row.map(fill)) };
  if (query.kind === 'project') return { ...query, expressions: query.expressions.map(fill) };
  const isWrapper = query.kind === 'alias' || query.kind === 'with' || query.kind === 'limit';
  return isWrapper ? { ...query, input: withDefaults(query.input, fields) } : query;
}

function stored(
  value: Expression,
  field: StructField,
  target: InsertTarget,
  session: SessionState,
): Expression {
  const context = newContext(session);
  const type = withoutCharTypes(field.type);
  const policy = session.conf.getChoice('spark.sql.storeAssignmentPolicy');
  const rule = policy === 'STRICT' ? canUpCast : canStoreAssign;
  if (policy === 'LEGACY' ? !canCast(value.type, type, 'legacy') : !rule(value.type, type)) {
    const column = `${quoteIdentifier(field.name)} of ${target.name} is ${quotedTypeName(type)}`;
    const message = `${column}, and ${quotedTypeName(value.type)} goes into it only by a CAST.`;
    throw analysisError('INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST', message);
  }
  const cast =
    policy === 'LEGACY'
      ? implicitCast(value, type, context.settings, 'legacy')
      : storeCast(value, type, context.settings);
  if (type === field.type) return cast;
  return call(
    context,
    'fit_declared_length',
    cast,
    literal(JSON.stringify(typeToJson(field.type)), STRING),
  );
}

function fieldsNamed(
  names: readonly string[],
  target: InsertTarget,
  isListed: boolean,
  session: SessionState,
): StructField[] {
  const { caseSensitive } = session.conf;
  requireDistinctNames(names, caseSensitive);
  return names.map((name) => {
    const field = target.fields[indexOfField(target.fields, name, caseSensitive)];
    if (field && !target.fixed.has(field)) return field;
    if (!field && isListed) {
      throw unresolvedColumn(
        [name],
        target.fields.map((own) => newAttribute(own.name, own.type, true)),
      );
    }
    const message = `${target.name} has no column ${quoteIdentifier(name)} left to fill.`;
    throw analysisError('INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_COLUMNS', message);
  });
}

/** A plan with exactly the target's columns. */
export function conformRows(
  { query, columns, byName }: Pick<Insert, 'query' | 'columns' | 'byName'>,
  target: InsertTarget,
  context: CommandContext,
): Plan {
  const { session } = context;
  const listed = columns
    ? fieldsNamed(columns, target, true, session)
    : target.fields.filter((field) => !target.fixed.has(field));
  const plan = planOf(byName ? query : withDefaults(query, listed), context);
  const { output } = plan;
  const filled = byName
    ? fieldsNamed(
        output.map(({ name }) => name),
        target,
        false,
        session,
      )
    : listed;
  if (output.length !== filled.length) {
    const amount = output.length > filled.length ? 'TOO_MANY' : 'NOT_ENOUGH';
    const names = filled.map(({ name }) => quoteIdentifier(name)).join(', ');
    const message = `${target.name} takes ${filled.length} columns (${names}), not ${output.length}.`;
    throw analysisError(`INSERT_COLUMN_ARITY_MISMATCH.${amount}_DATA_COLUMNS`, message);
  }
  const valueOf = (field: StructField): Expression => {
    const text = target.fixed.get(field);
    if (text !== undefined) {
      const child = { kind: 'literal', value: text, type: STRING } as const;
      return analyzeExpression({ kind: 'cast', child, type: field.type }, session);
    }
    return output[filled.indexOf(field)] ?? analyzeExpression(defaultExpression(field), session);
  };
  const items = target.fields.map((field) => {
    const value = valueOf(field);
    if (byName) requireSameFieldOrder(value, field);
    return aliased(stored(value, field, target, session), field.name);
  });
  return project(plan, items);
}

function requireSameFieldOrder({ type }: Expression, field: StructField): void {
  const namesIn = (outer: StructField['type']): string => {
    const names: string[] = [];
    containsType(outer, (inner) => {
      if (inner.kind === 'struct') names.push(...inner.fields.map(({ name }) => name));
      return false;
    });
    return names.join().toLowerCase();
  };
  if (type.kind === 'null' || namesIn(type) === namesIn(field.type)) return;
  const advice = `Give ${quoteIdentifier(field.name)} the fields of ${quotedTypeName(field.type)}, in order.`;
  throw unsupported('inserting by name into a struct with other fields', advice);
}
