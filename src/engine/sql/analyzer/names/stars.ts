import { analysisError } from '../../../errors/spark-errors.js';
import {
  newAttribute,
  type Attribute,
  type Expression,
  type Named,
} from '../../plan/expression.js';
import type {
  NameParts,
  UnresolvedRegex,
  UnresolvedStar,
} from '../../plan/unresolved-expression.js';
import { quotedTypeName, quoteName } from '../../types/type-names.js';
import { compileJavaRegex } from '../../../values/text/java-regex.js';
import { named, structOf } from '../builtins.js';
import type { Context, Scope } from '../context.js';
import { unnamedError, unresolvedColumn } from '../errors.js';
import { ColumnSet, hasQualifier, isMetadataColumn } from './column-set.js';
import { extractPath, fieldIndex, structField } from './extract.js';
import { rebindColumns } from './resolve-column.js';

type Column = Attribute | Named;

function fieldsOf(struct: Expression): Named[] {
  if (struct.type.kind !== 'struct') return [];
  return struct.type.fields.map(({ name }, index) => ({
    ...named(structField(struct, index), name),
    explicit: true,
  }));
}

function expandTarget(target: NameParts, scope: Scope): Column[] | undefined {
  const { output, hidden } = scope.input;
  const columns = [...hidden.filter((column) => !isMetadataColumn(column)), ...output];
  const qualified = columns.filter((column) => hasQualifier(column, target, scope.context.conf));
  if (qualified.length > 0) return qualified;
  const struct = scope.input.find(target, scope.context);
  if (!struct) return undefined;
  if (struct.type.kind === 'struct') return fieldsOf(struct);
  throw unnamedError(
    `${quoteName(target)}.* needs a table or a struct, not ${quotedTypeName(struct.type)}.`,
  );
}

function expandOuterTarget(target: NameParts, { outer }: Context): Column[] | undefined {
  const columns = outer && expandTarget(target, outer.scope);
  return columns?.map((column) => named(outer!.referTo(column), column.name));
}

function overlapping(): Error {
  return analysisError(
    'EXCEPT_OVERLAPPING_COLUMNS',
    'The columns after EXCEPT repeat or contain one another.',
  );
}

/** `paths` lists, for each column's index, the fields to drop from it; no field means all of it. */
function dropPaths(
  columns: readonly Column[],
  paths: readonly [number, NameParts][],
  context: Context,
): Column[] {
  return columns.flatMap((column, index) => {
    const own = paths.filter(([target]) => target === index).map(([, path]) => path);
    if (own.length === 0) return [column];
    if (own.some((path) => path.length === 0)) {
      if (own.length > 1) throw overlapping();
      return [];
    }
    const { type } = column;
    if (type.kind !== 'struct') {
      const message = `EXCEPT can drop the fields of a struct, not of ${quotedTypeName(type)}.`;
      throw analysisError('EXCEPT_NESTED_COLUMN_INVALID_TYPE', message);
    }
    const inner = own.map(([head, ...rest]): [number, NameParts] => [
      fieldIndex(type, head, context),
      rest,
    ]);
    return [named(structOf(context, dropPaths(fieldsOf(column), inner, context)), column.name)];
  });
}

function except(
  columns: readonly Column[],
  names: readonly NameParts[],
  context: Context,
): Column[] {
  const attributes = columns.map((column) =>
    column.kind === 'attribute' ? column : newAttribute(column.name, column.type, column.nullable),
  );
  const candidates = new ColumnSet(attributes);
  const paths = names.flatMap((name) => {
    const match = candidates.match(name, context.conf);
    if (!match) throw unresolvedColumn(name, attributes);
    extractPath(match.attribute, match.fields, context);
    return attributes.flatMap(({ id }, index): [number, NameParts][] =>
      id === match.attribute.id ? [[index, match.fields]] : [],
    );
  });
  return dropPaths(columns, paths, context);
}

function expandRegex({ pattern, table }: UnresolvedRegex, { input, context }: Scope): Column[] {
  const regex = compileJavaRegex(context.conf.caseSensitive ? pattern : `(?i)${pattern}`);
  return input.output.filter(
    (column) =>
      regex.matches(column.name) &&
      (table === undefined || hasQualifier(column, [table], context.conf)),
  );
}

export function expandStar(
  star: UnresolvedStar | UnresolvedRegex,
  scope: Scope,
): readonly Expression[] {
  if (star.kind === 'regex') return expandRegex(star, scope);
  const { target, dataset } = star;
  if (dataset) {
    return dataset.output.map((expression) =>
      rebindColumns({ kind: 'resolved', expression }, scope),
    );
  }
  const columns = target
    ? (expandTarget(target, scope) ?? expandOuterTarget(target, scope.context))
    : scope.input.output;
  if (!columns) {
    throw analysisError(
      'CANNOT_RESOLVE_STAR_EXPAND',
      `No table or struct here is named ${quoteName(target!)}.`,
    );
  }
  return star.except ? except(columns, star.except, scope.context) : columns;
}
