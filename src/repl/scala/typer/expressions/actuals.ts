/** The arguments of a call as written, and which parameter each is for. */
import type * as ast from '../../syntax/ast.js';
import type { Expr } from '../model/tree.js';
import type { Parameter } from '../model/types.js';
import type { Scope } from '../scopes/scope.js';

/** Has a source, a typed tree, or both. */
export interface Actual {
  readonly position: number;
  readonly source?: ast.Expr;
  readonly typed?: Expr;
  readonly name?: string;
  /** The whole of `name = value`, for when no parameter has that name and a variable does. */
  readonly asAssignment?: ast.Expr;
  readonly isSplat?: boolean;
}

export function typedActual(typed: Expr): Actual {
  return { typed, position: typed.position };
}

export function positionalActual(source: ast.Expr): Actual {
  if (source.kind === 'Splat') return { source: source.value, isSplat: true, position: source.pos };
  return { source, position: source.pos };
}

export function actualOf(source: ast.Expr): Actual {
  if (source.kind !== 'Assign' || source.target.kind !== 'Ident') return positionalActual(source);
  return { ...positionalActual(source.value), name: source.target.name, asAssignment: source };
}

/** The function literal that an argument is, perhaps inside braces. */
export function functionLiteralOf(
  source: ast.Expr | undefined,
): ast.ExprOf<'Lambda' | 'Cases'> | undefined {
  if (source?.kind === 'Block')
    return functionLiteralOf(source.statements.at(-1) as ast.Expr | undefined);
  return source?.kind === 'Lambda' || source?.kind === 'Cases' ? source : undefined;
}

/** `f(a, b)` read as `f((a, b))`. */
export function asOneTuple(actuals: readonly Actual[]): Actual[] | undefined {
  const elements = actuals.flatMap(({ source, name, isSplat }) =>
    source && !name && !isSplat ? [source] : [],
  );
  if (actuals.length < 2 || actuals.length > 22 || elements.length < actuals.length)
    return undefined;
  return [positionalActual({ kind: 'Tuple', elements, pos: actuals[0].position })];
}

export interface Pairing {
  readonly actual: Actual;
  readonly param: Parameter;
}

export interface Mismatch {
  readonly problem: string;
  readonly position?: number;
}

function isVariable(name: string, scope: Scope): boolean {
  const meaning = scope.findTerm(name);
  return meaning?.kind === 'members' && meaning.symbols[0].form === 'var';
}

function isOptional({ symbol }: Parameter): boolean {
  return symbol.is('hasDefault') || symbol.is('repeated');
}

/** In the order of the arguments. */
export function pairArguments(
  params: readonly Parameter[],
  actuals: readonly Actual[],
  scope: Scope,
): Pairing[] | Mismatch {
  const pairings: Pairing[] = [];
  const repeated = params.at(-1)?.symbol.is('repeated') ? params.at(-1) : undefined;
  let isInOrder = true;
  for (const [index, written] of actuals.entries()) {
    const { name, position } = written;
    const named =
      name === undefined ? undefined : params.find(({ symbol }) => symbol.name === name);
    if (name !== undefined && !named && !isVariable(name, scope))
      return { problem: `there is no parameter named ${name}`, position };
    const actual =
      name !== undefined && !named ? { source: written.asAssignment, position } : written;
    const param = named ?? params[index] ?? repeated;
    if (!param)
      return {
        problem: `too many arguments (${actuals.length}, but it takes ${params.length})`,
        position,
      };
    if (!named && !isInOrder)
      return { problem: 'an argument without a name follows a named one', position };
    if (actual.isSplat && (param !== repeated || actuals.length > params.length)) {
      return { problem: '`: _*` is only for the whole of a repeated parameter', position };
    }
    if (named && pairings.some((pairing) => pairing.param === param))
      return { problem: `${name} is given twice`, position };
    isInOrder &&= !named || named === params[index];
    pairings.push({ actual, param });
  }
  const absent = params.filter(
    (param) => !isOptional(param) && !pairings.some((pairing) => pairing.param === param),
  );
  if (absent.length === 0) return pairings;
  return {
    problem: `not enough arguments (nothing is given for ${absent.map(({ symbol }) => symbol.name).join(', ')})`,
  };
}
