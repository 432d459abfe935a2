/** Source trees for the code that sugar stands for. */
import type * as ast from '../syntax/ast.js';

export const noModifiers: Pick<ast.Modified, 'modifiers' | 'annotations'> = {
  modifiers: [],
  annotations: [],
};

export function identifier(name: string, pos: number): ast.Expr {
  return { kind: 'Ident', name, pos };
}

export function selection(qualifier: ast.Expr, name: string, pos: number): ast.Expr {
  return { kind: 'Select', qualifier, name, pos };
}

/** A qualified name that no definition of the user's can hide. */
export function rooted(qualifiedName: string, pos: number): ast.Expr {
  return qualifiedName
    .split('.')
    .reduce((path, name) => selection(path, name, pos), identifier('_root_', pos));
}

export function callOn(receiver: ast.Expr, name: string, args: ast.Expr[], pos: number): ast.Expr {
  return { kind: 'Apply', fun: selection(receiver, name, pos), args, pos };
}

export function text(value: string, pos: number): ast.Expr {
  return { kind: 'Literal', type: 'String', value, pos };
}

export function bindingPattern(name: string, pattern: ast.Pattern): ast.PatternOf<'Bind'> {
  return { kind: 'Bind', name, pattern, pos: pattern.pos };
}

export function patternDefinition(
  pattern: ast.Pattern,
  value: ast.Expr,
  pos: number,
): ast.PatternDef {
  return { ...noModifiers, kind: 'PatternDef', mutable: false, pattern, value, pos };
}
