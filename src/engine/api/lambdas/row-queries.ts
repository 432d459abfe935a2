/** A typed operator as ordinary operators, so that its rows need not leave the database. */
import { balanced, literal, textLiteral } from '../../sql/parser/expressions/nodes.js';
import type { UnresolvedRelation } from '../../sql/plan/unresolved-relation.js';
import { NULL, type StructField } from '../../sql/types/data-type.js';
import { isRecord } from '../encoders/codec.js';
import { columnOf, columnsOf, recordOf, valueOf, type InputColumn } from './columns.js';
import type { Guard, Target } from './guard.js';
import { requiredPositions } from './narrowing.js';
import { asUserFunction, type RowFunction } from './row-function.js';
import { castTo, giveUp, sql, TRUE, type Sql, type SqlValue } from './sql-values.js';
import { orFailure, translateLambda, type Translation } from './translate.js';

const RESULT = 'result';
const result: Sql = { kind: 'column', name: [RESULT] };

function named(child: Sql, name: string): Sql {
  return { kind: 'alias', child, names: [name] };
}

function select(input: UnresolvedRelation, expressions: readonly Sql[]): UnresolvedRelation {
  return { kind: 'project', input, expressions };
}

/** Columns go by position, since their own names may repeat. */
function numbered(
  relation: UnresolvedRelation,
  fields: readonly StructField[],
): [UnresolvedRelation, InputColumn[]] {
  const names = fields.map((_, index) => `c${index}`);
  const columns = fields.map((field, index): InputColumn => ({
    ...field,
    sql: { kind: 'column', name: [names[index]] },
  }));
  return [{ kind: 'nameColumns', input: relation, names }, columns];
}

function resultColumns(
  { kind, output: { codec } }: RowFunction,
  value: SqlValue,
  guard: Guard,
): Sql[] {
  if (kind !== 'flatMap') {
    return isRecord(codec) ? columnsOf(value, codec, guard) : [columnOf(value, codec, guard)];
  }
  if (value.kind === 'words') return [value.sql];
  if (value.kind !== 'option' || codec.kind !== 'leaf') return giveUp();
  return [sql('array_compact', sql('array', castTo(codec.type, value.inner)))];
}

function translate(
  rowFunction: RowFunction,
  columns: readonly InputColumn[],
  target: Target,
): Translation | undefined {
  const { input, lambda } = rowFunction;
  const { codec } = input.encoder;
  const parameters = (guard: Guard): SqlValue[] => {
    for (const at of requiredPositions(input)) guard.nonNull({ kind: 'scalar', ...columns[at] });
    return [isRecord(codec) ? recordOf(codec, columns) : valueOf(codec, columns[0])];
  };
  return translateLambda(lambda, target, parameters, (value, guard) =>
    resultColumns(rowFunction, value, guard),
  );
}

/** A row that cannot be decoded fails, even in a field that the lambda leaves unread. */
function lambdaCall(rowFunction: RowFunction, columns: readonly InputColumn[]): Sql {
  const call = (alsoRead?: readonly number[]): Sql => {
    const [definition, positions] = asUserFunction(rowFunction, alsoRead);
    return { kind: 'userCall', function: definition, args: positions.map((at) => columns[at].sql) };
  };
  const required = requiredPositions(rowFunction.input);
  if (required.length === 0) return call();
  const tests = required.map((at) => sql('isnull', columns[at].sql));
  return sql('when', balanced('or', tests), call(required), call());
}

/** The operator's rows, given the SQL of a filter's condition, a flatMap's array or a map's columns. */
function finish(
  { kind, output }: RowFunction,
  input: UnresolvedRelation,
  columns: readonly InputColumn[],
  values: readonly Sql[],
): UnresolvedRelation {
  const own = columns.map((column) => column.sql);
  if (kind === 'filter') return select({ kind: 'filter', input, condition: values[0] }, own);
  if (kind === 'flatMap')
    return select(input, [sql(output.isRecord ? 'inline' : 'explode', values[0])]);
  const added = values.map((value, index) => named(value, `added${index}`));
  return select(input, kind === 'append' ? [...own, ...added] : added);
}

/** The lambda runs once on each row that its translation, if it has one, does not cover. */
export function localQuery(
  rowFunction: RowFunction,
  relation: UnresolvedRelation,
): UnresolvedRelation {
  const { kind, output } = rowFunction;
  const [input, columns] = numbered(relation, rowFunction.input.schema.fields);
  const translation = translate(rowFunction, columns, 'local');
  if (translation?.guard === TRUE) return finish(rowFunction, input, columns, translation.columns);

  const givesRows = kind === 'map' || kind === 'append';
  const call = lambdaCall(rowFunction, columns);
  const covered = givesRows ? literal(null, NULL) : translation?.columns[0];
  const outcome = translation ? sql('when', translation.guard, covered!, call) : call;
  const called = select(input, [{ kind: 'star' }, named(outcome, RESULT)]);
  if (!givesRows) return finish(rowFunction, called, columns, [result]);

  const values = output.columns.fields.map(({ name }, index) => {
    const field: Sql = { kind: 'extract', child: result, extraction: textLiteral(name) };
    return translation
      ? sql('when', sql('isnull', result), translation.columns[index], field)
      : field;
  });
  // Always true. It keeps the call in a query that uses none of its columns, as `count` does.
  const condition = sql(
    'coalesce',
    sql('when', sql('isnull', result), TRUE),
    sql('isnotnull', result),
  );
  return finish(rowFunction, { kind: 'filter', input: called, condition }, columns, values);
}

export function remoteQuery(
  rowFunction: RowFunction,
  relation: UnresolvedRelation,
  names: readonly string[],
): UnresolvedRelation | undefined {
  const [input, columns] = numbered(relation, rowFunction.input.schema.fields);
  const translation = translate(rowFunction, columns, 'remote');
  if (!translation) return undefined;
  const values = translation.columns.map((column) => orFailure(column, translation));
  return { kind: 'nameColumns', input: finish(rowFunction, input, columns, values), names };
}
