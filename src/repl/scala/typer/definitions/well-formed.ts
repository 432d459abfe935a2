/** The rules on modifiers and parameter lists that need no types. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import type { Container } from './container.js';

type Definition = Exclude<ast.Definition, ast.PatternDef>;

const MEMBER_MODIFIERS: readonly ast.Modifier[] = ['private', 'protected', 'override'];

function parameterProblem(lists: readonly ast.ParamList[]): string | undefined {
  if (lists.slice(0, -1).some((list) => list.implicit)) return 'implicit parameters must come last';
  for (const { params } of lists) {
    const repeated = params.findIndex(({ type }) => type?.kind === 'RepeatedType');
    if (repeated < 0) continue;
    if (repeated < params.length - 1) return 'a repeated parameter must come last';
    if (params.some((param) => param.default))
      return 'a list with a repeated parameter cannot have defaults';
  }
  return undefined;
}

function classProblem({ flavor, modifiers, paramLists }: ast.ClassDef): string | undefined {
  const params = paramLists[0]?.params ?? [];
  if (flavor === 'object' && (modifiers.includes('abstract') || modifiers.includes('sealed')))
    return 'an object cannot be abstract or sealed';
  if (flavor === 'class' && modifiers.includes('implicit') && params.length !== 1)
    return 'an implicit class takes exactly one parameter';
  const isByNameField = ({ type, binding }: ast.Param): boolean =>
    type?.kind === 'ByNameType' && (binding !== undefined || modifiers.includes('case'));
  if (params.some(isByNameField)) return 'a parameter that is a member cannot be passed by name';
  return parameterProblem(paramLists);
}

function termProblem(source: ast.ValDef | ast.DefDef, isLocal: boolean): string | undefined {
  const { modifiers } = source;
  const isDefined =
    source.kind === 'DefDef' ? source.body : (source.value ?? source.defaultInitial);
  if (modifiers.includes('abstract') && !modifiers.includes('override'))
    return 'only a class can be marked abstract: a member is abstract when it has no body';
  if (!isDefined && modifiers.includes('private')) return 'an abstract member cannot be private';
  if (source.kind === 'DefDef') return parameterProblem(source.paramLists);
  return isLocal && source.defaultInitial ? 'a local variable needs a value' : undefined;
}

function problemOf(source: Definition, { owner, flags }: Container): string | undefined {
  const isLocal = !owner && !flags.includes('topLevel');
  const misplaced = source.modifiers.find((modifier) => MEMBER_MODIFIERS.includes(modifier));
  if (isLocal && misplaced) return `a local definition cannot be marked ${misplaced}`;
  if (!owner && source.modifiers.includes('override')) return `${source.name} overrides nothing`;
  if (source.modifiers.includes('lazy') && (source.kind !== 'ValDef' || source.mutable))
    return 'only a val can be lazy';
  if (source.kind === 'TypeDef') return undefined;
  return source.kind === 'ClassDef' ? classProblem(source) : termProblem(source, isLocal);
}

export function checkWellFormed(source: Definition, container: Container): void {
  const problem = container.flags.includes('library') ? undefined : problemOf(source, container);
  if (problem) fail(problem, source.pos);
}
