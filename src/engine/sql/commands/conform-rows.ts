/** Fits a query's columns to a table's, as INSERT does. */
import { defaultExpression, isDefaultWord } from '../../catalog/column-defaults.js';
import { analysisError, isSparkThrowable } from '../../errors/spark-errors.js';
import { indexOfField, requireDistinctNames } from '../../sources/files/file-format.js';
import { analyzeExpression } from '../analyzer/analyze.js';
import { call } from '../analyzer/builtins.js';
import { newContext } from '../analyzer/context.js';
import { unresolvedColumn } from '../analyzer/errors.js';
import { toSchema } from '../analyzer/relations/to-schema.js';
import { canCast, canStoreAssign, canUpCast } from '../functions/casts/cast-rules.js';
import { implicitCast, storeCast } from '../functions/casts/cast.js';
import { literal } from '../functions/nodes.js';
import { newAttribute, type Expression } from '../plan/expression.js';
import { findNodes } from '../plan/find-nodes.js';
import { aliased, project } from '../plan/operators.js';
import type { Plan } from '../plan/plan.js';
import type { NameParts, UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { SessionState } from '../session/session-state.js';
import {
  STRING,
  structField,
  structType,
  type DataType,
  type StructField,
} from '../types/data-type.js';
import { typeToJson } from '../types/type-json.js';
import { quotedTypeName, quoteIdentifier, quoteName } from '../types/type-names.js';
import { withoutCharTypes } from '../types/type-relations.js';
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
    return isDefaultWord(item) && index < fields.length ? defaultExpression(fields[index]) : item;
  };
  if (query.kind === 'values') return { ...query, rows: query.rows.map((row) => row.map(fill)) };
  if (query.kind === 'project') return { ...query, expressions: query.expressions.map(fill) };
  const isWrapper = query.kind === 'alias' || query.kind === 'with' || query.kind === 'limit';
  return isWrapper ? { ...query, input: withDefaults(query.input, fields) } : query;
}

function planWithDefaults(query: UnresolvedRelation, context: CommandContext): Plan {
  try {
    return planOf(query, context);
  } catch (error) {
    const isUnresolved =
      isSparkThrowable(error) && error.condition?.startsWith('UNRESOLVED_COLUMN');
    if (!isUnresolved || !findNodes<UnresolvedExpression>(query, 'column').some(isDefaultWord))
      throw error;
    throw analysisError(
      'DEFAULT_PLACEMENT_INVALID',
      'DEFAULT must be a whole value, not part of an expression.',
    );
  }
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
  const given = planWithDefaults(byName ? query : withDefaults(query, listed), context);
  const { output } = given;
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
  const plan = byName ? withFieldOrder(given, filled, session) : given;
  const valueOf = (field: StructField): Expression => {
    const text = target.fixed.get(field);
    if (text !== undefined) {
      const child = { kind: 'literal', value: text, type: STRING } as const;
      return analyzeExpression({ kind: 'cast', child, type: field.type }, session);
    }
    return (
      plan.output[filled.indexOf(field)] ?? analyzeExpression(defaultExpression(field), session)
    );
  };
  const items = target.fields.map((field) =>
    aliased(stored(valueOf(field), field, target, session), field.name),
  );
  return project(plan, items);
}

/** `given` with the fields of its structs in the order of `wanted`'s. */
function inFieldOrder(
  given: DataType,
  wanted: DataType,
  path: NameParts,
  session: SessionState,
): DataType {
  const inner = (from: DataType, to: DataType, name: string): DataType =>
    inFieldOrder(from, to, [...path, name], session);
  if (given.kind === 'array' && wanted.kind === 'array')
    return { ...given, element: inner(given.element, wanted.element, 'element') };
  if (given.kind === 'map' && wanted.kind === 'map') {
    return {
      ...given,
      key: inner(given.key, wanted.key, 'key'),
      value: inner(given.value, wanted.value, 'value'),
    };
  }
  if (given.kind !== 'struct' || wanted.kind !== 'struct') return given;
  const fields = wanted.fields.map(({ name, type }) => {
    const field = given.fields[indexOfField(given.fields, name, session.conf.caseSensitive)];
    if (field) return { ...field, type: inner(field.type, type, name) };
    throw analysisError(
      'INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_FIND_DATA',
      `The query has no field ${quoteName([...path, name])}.`,
    );
  });
  if (fields.length === given.fields.length) return structType(fields);
  throw analysisError(
    'INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_STRUCT_FIELDS',
    `${quoteName(path)} has more fields in the query than in the table.`,
  );
}

function withFieldOrder(plan: Plan, fields: readonly StructField[], session: SessionState): Plan {
  const ordered = plan.output.map(({ name, type, nullable }, index) =>
    structField(name, inFieldOrder(type, fields[index].type, [name], session), nullable),
  );
  return toSchema(plan, structType(ordered), newContext(session));
}
