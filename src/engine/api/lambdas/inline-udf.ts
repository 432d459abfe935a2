/** A pure Scala UDF as an expression. */
import { literal } from '../../sql/parser/expressions/nodes.js';
import { structField, type DataType } from '../../sql/types/data-type.js';
import { codecOfDataType, isNullable, typeOf, type Codec } from '../encoders/codec.js';
import { columnOf, valueOf } from './columns.js';
import type { Target } from './guard.js';
import { castTo, sql, TRUE, type Sql, type SqlValue } from './sql-values.js';
import { orFailure, translateLambda } from './translate.js';

export interface ScalaUdf {
  readonly lambda: object;
  /** Left out for a parameter with no encoder, such as a Row, which takes its argument's own type. */
  readonly parameters: readonly (Codec | undefined)[];
  readonly result: Codec;
}

/** `fallback` is the call itself. Without one the expression is for real Spark. */
export function inlineUdf(
  { lambda, parameters, result }: ScalaUdf,
  args: readonly Sql[],
  types: readonly DataType[],
  fallback?: Sql,
): Sql | undefined {
  const target: Target = fallback ? 'local' : 'remote';
  const isPrimitive = parameters.map((codec) => codec !== undefined && !isNullable(codec));
  const values = (): SqlValue[] =>
    args.map((arg, index) => {
      const column = { ...structField('', types[index], !isPrimitive[index]), sql: arg };
      return valueOf(parameters[index] ?? codecOfDataType(types[index]), column);
    });
  const translation = translateLambda(lambda, target, values, (value, guard) => [
    castTo(typeOf(result), columnOf(value, result, guard)),
  ]);
  if (!translation) return undefined;
  const { guard, columns } = translation;
  const guarded =
    fallback && guard !== TRUE
      ? sql('when', guard, columns[0], fallback)
      : orFailure(columns[0], translation);
  const nullCases = args
    .filter((_, index) => isPrimitive[index])
    .flatMap((arg) => [sql('isnull', arg), literal(null, typeOf(result))]);
  return nullCases.length > 0 ? sql('when', ...nullCases, guarded) : guarded;
}
