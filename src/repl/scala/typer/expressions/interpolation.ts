/** The `s`, `raw` and `f` interpolators. Any other is a method of StringContext. */
import { replaceEscapes } from '../../../../engine/values/text/scala-escapes.js';
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { builtin } from '../model/builtins.js';
import { primitiveOf } from '../model/erasure.js';
import { isNumeric } from '../model/numeric-types.js';
import { conforms } from '../model/subtyping.js';
import { stringLiteral } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { unknownType } from '../model/types.js';
import type { Type } from '../model/types.js';
import type { Scope } from '../scopes/scope.js';
import { callOn, rooted, text } from '../syntax-builders.js';
import { adapt, tryAdapt } from './adapt.js';
import { callMember } from './application.js';
import { concat } from './build-call.js';
import { typeExpr } from './expressions.js';

export function processEscapes(part: string, position: number): string {
  return replaceEscapes(part, (escape) =>
    fail(`${escape} is not an escape; write \\\\ for a backslash`, position),
  );
}

const leadingFormat = /^%[-#+ 0,(<]*\d*(?:\.\d+)?([tT]?[a-zA-Z])/;

function isAnyOf(value: Expr, ...classNames: string[]): boolean {
  return classNames.some((name) => conforms(value.type, builtin(name)));
}

/** Checks the value against its conversion, and widens a number as the conversion needs. */
function formatted(value: Expr, conversion: string, scope: Scope): Expr {
  if (/^[eEfgGaA]$/.test(conversion)) {
    return primitiveOf(value.type) === 'Float' || isAnyOf(value, 'scala.math.BigDecimal')
      ? value
      : adapt(value, builtin('scala.Double'), scope);
  }
  if (
    !/^[doxX]$/.test(conversion) ||
    isAnyOf(value, 'scala.math.BigInt', 'scala.Byte', 'scala.Short')
  )
    return value;
  const asInt = tryAdapt(value, builtin('scala.Int'), scope);
  return (
    asInt ??
    adapt(
      value,
      builtin(
        isNumeric(value.type) && primitiveOf(value.type) !== 'Long' ? 'scala.Int' : 'scala.Long',
      ),
      scope,
    )
  );
}

function typeFormatted(
  parts: readonly string[],
  values: readonly Expr[],
  scope: Scope,
  position: number,
): Expr {
  const args: Expr[] = [];
  const pieces = parts.map((part, index) => {
    const written = index > 0 ? leadingFormat.exec(part) : null;
    const format = written?.[1] === 'n' ? null : written;
    if (
      /%/.test(
        part.slice(format?.[0].length ?? 0).replace(/%[%n]|%[-#+ 0,(]*<[^a-zA-Z]*[a-zA-Z]/g, ''),
      )
    ) {
      fail('a format must follow a value, as in $x%d; write %% for a percent sign', position);
    }
    if (index === 0) return part;
    args.push(formatted(values[index - 1], format?.[1] ?? 's', scope));
    return format ? part : `%s${part}`;
  });
  const pattern = stringLiteral(pieces.join(''), position);
  if (args.length === 0)
    return stringLiteral(
      pieces[0].replace(/%[%n]/g, (escape) => (escape === '%%' ? '%' : '\n')),
      position,
    );
  return callMember(pattern, 'format', args, { scope, position });
}

export function stringContextOf(parts: readonly string[], pos: number): ast.Expr {
  return callOn(
    rooted('scala.StringContext', pos),
    'apply',
    parts.map((part) => text(part, pos)),
    pos,
  );
}

export function typeInterpolation(
  source: ast.ExprOf<'Interpolation'>,
  expected: Type,
  scope: Scope,
): Expr {
  const { interpolator, args, pos } = source;
  if (!['s', 'raw', 'f'].includes(interpolator)) {
    return typeExpr(
      callOn(stringContextOf(source.parts, pos), interpolator, args, pos),
      expected,
      scope,
    );
  }
  const parts =
    interpolator === 'raw' ? source.parts : source.parts.map((part) => processEscapes(part, pos));
  const values = args.map((arg) => typeExpr(arg, unknownType, scope));
  if (interpolator === 'f') return typeFormatted(parts, values, scope, pos);
  if (values.length === 0) return stringLiteral(parts[0], pos);
  const pieces = parts.flatMap((part, index) => [
    ...(part ? [stringLiteral(part, pos)] : []),
    ...values.slice(index, index + 1),
  ]);
  return concat(pieces, pos);
}
