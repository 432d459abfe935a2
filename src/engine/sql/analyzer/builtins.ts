/** The registry's calls and casts, in the shorthand that the analyzer's rules use. */
import { canCast } from '../functions/casts/cast-rules.js';
import { explicitCast, implicitCast, sessionCastMode } from '../functions/casts/cast.js';
import {
  commonType,
  widerType,
  widerTypeWithoutStrings,
} from '../functions/coercion/common-type.js';
import { lambda, lambdaVariable } from '../functions/nodes.js';
import { resolveCall, type FunctionArgument } from '../functions/resolve.js';
import { evaluateConstant } from '../lowering/operators/evaluate-constant.js';
import type { Expression, Named } from '../plan/expression.js';
import type { DataType } from '../types/data-type.js';
import { sameStructure } from '../types/type-relations.js';
import type { Context } from './context.js';

export function callWith(
  { settings }: Context,
  name: string,
  args: readonly FunctionArgument[],
): Expression {
  return resolveCall(name, args, { settings, evaluate: evaluateConstant });
}

export function call(context: Context, name: string, ...args: readonly Expression[]): Expression {
  return callWith(context, name, args);
}

export function allOf(context: Context, conditions: readonly Expression[]): Expression {
  return conditions.reduce((all, next) => call(context, 'and', all, next));
}

export function named(child: Expression, name: string): Named {
  return { kind: 'named', child, name, type: child.type, nullable: child.nullable };
}

/** Shows as `text` in a generated column name. */
export function shownAs(child: Expression, text: string): Named {
  return { ...named(child, text), text };
}

export function structOf(
  context: Context,
  fields: readonly (Expression & { name: string })[],
): Expression {
  return callWith(
    context,
    'struct',
    fields.map((field) => (field.kind === 'named' ? field : named(field, field.name))),
  );
}

export function transformArray(
  context: Context,
  array: Expression,
  convert: (element: Expression) => Expression,
): Expression {
  return callWith(context, 'transform', [
    array,
    {
      kind: 'deferredLambda',
      parameterCount: 1,
      bind([element]) {
        const variable = lambdaVariable('element', element);
        return lambda([variable], convert(variable));
      },
    },
  ]);
}

export function castTo({ settings }: Context, expression: Expression, type: DataType): Expression {
  return implicitCast(expression, type, settings);
}

export function userCast(
  { settings }: Context,
  expression: Expression,
  type: DataType,
  isTry = false,
): Expression {
  return explicitCast(expression, type, settings, isTry);
}

export function isCastable({ settings }: Context, from: DataType, to: DataType): boolean {
  return canCast(from, to, sessionCastMode(settings));
}

function withNamesOf(model: DataType, type: DataType): DataType {
  if (model.kind === 'array' && type.kind === 'array')
    return { ...type, element: withNamesOf(model.element, type.element) };
  if (model.kind === 'map' && type.kind === 'map') {
    return {
      ...type,
      key: withNamesOf(model.key, type.key),
      value: withNamesOf(model.value, type.value),
    };
  }
  if (model.kind !== 'struct' || type.kind !== 'struct') return type;
  const fields = model.fields.map(({ name, type: inner }, index) => ({
    ...type.fields[index],
    name,
    type: withNamesOf(inner, type.fields[index].type),
  }));
  return { ...type, fields };
}

/** The type in which two columns meet, where structs may differ in the names of their fields. */
export function columnsCommonType(
  { settings }: Context,
  left: DataType,
  right: DataType,
): DataType | undefined {
  return (
    widerType(left, right, settings) ??
    (sameStructure(left, right) ? widerType(left, withNamesOf(left, right), settings) : undefined)
  );
}

/** Strings join no other type here, even in ANSI mode. */
export function commonTypeWithoutStrings(
  { settings }: Context,
  types: readonly DataType[],
): DataType | undefined {
  return commonType(types, settings, widerTypeWithoutStrings);
}
