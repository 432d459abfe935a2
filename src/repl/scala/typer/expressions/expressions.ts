import type * as ast from '../../syntax/ast.js';
import { typeNew } from '../definitions/anonymous-classes.js';
import { enterStatements } from '../definitions/statements.js';
import { resolveType } from '../definitions/type-trees.js';
import { fail } from '../errors.js';
import { builtin, byNameResult, maxArity, stringType } from '../model/builtins.js';
import { libraryClass } from '../model/packages.js';
import { ascribe, block, literal, thisOf, unitLiteral } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { unknownType } from '../model/types.js';
import type { Type } from '../model/types.js';
import { BlockScope } from '../scopes/block-scope.js';
import type { Scope } from '../scopes/scope.js';
import { callOn, rooted, text } from '../syntax-builders.js';
import { positionalActual } from './actuals.js';
import { adapt } from './adapt.js';
import { applySelection, constructorsOf } from './application.js';
import { typeAssignment } from './assignments.js';
import { typeCall, typeInfix } from './calls.js';
import { typeIf, typeLoop, typeMatch, typeReturn, typeThrow, typeTry } from './control-flow.js';
import { rewriteFor } from './for-comprehensions.js';
import { typeInterpolation } from './interpolation.js';
import { typeCaseFunction, typeLambda } from './lambdas.js';
import { callMethod } from './method-call.js';
import { enclosingClass } from './selection.js';

const declarationKinds = new Set([
  'ValDef',
  'PatternDef',
  'DefDef',
  'TypeDef',
  'ClassDef',
  'Import',
  'PackageDef',
]);

export function isExpression(statement: ast.Statement | undefined): statement is ast.Expr {
  return statement !== undefined && !declarationKinds.has(statement.kind);
}

function typeLiteral(source: ast.Literal, scope: Scope): Expr {
  const { pos } = source;
  switch (source.type) {
    case 'Symbol':
      return typeExpr(
        callOn(rooted('scala.Symbol', pos), 'apply', [text(source.value, pos)], pos),
        unknownType,
        scope,
      );
    case 'String':
      return literal(source.value, stringType(), pos);
    case 'Long':
      return literal(BigInt(source.value), builtin('scala.Long'), pos);
    case 'Unit':
      return unitLiteral(pos);
    default:
      return literal(source.value, builtin(`scala.${source.type}`), pos);
  }
}

function typeTuple({ elements, pos }: ast.ExprOf<'Tuple'>, expected: Type, scope: Scope): Expr {
  if (elements.length > maxArity) fail(`a tuple has at most ${maxArity} elements`, pos);
  const [constructor] = constructorsOf(libraryClass(`scala.Tuple${elements.length}`).ownType);
  return callMethod(constructor, {
    argLists: [elements.map(positionalActual)],
    expected,
    scope,
    position: pos,
  });
}

function typeBlock({ statements, pos }: ast.ExprOf<'Block'>, expected: Type, outer: Scope): Expr {
  const last = statements.at(-1);
  const endsInValue = isExpression(last);
  if (endsInValue && statements.length === 1) return typeExpr(last, expected, outer);
  const home = new BlockScope(outer);
  const container = { declarations: home.declarations, scope: home, flags: [] };
  const { entered, scope } = enterStatements(
    endsInValue ? statements.slice(0, -1) : statements,
    container,
  );
  const typed = entered.flatMap((statement) => statement.finish());
  return block(typed, endsInValue ? typeExpr(last, expected, scope) : unitLiteral(pos));
}

function typeUnadapted(source: ast.Expr, expected: Type, scope: Scope): Expr {
  const position = source.pos;
  switch (source.kind) {
    case 'Literal':
      return typeLiteral(source, scope);
    case 'Ident':
    case 'Select':
    case 'Apply':
    case 'TypeApply':
    case 'Eta':
      return typeCall(source, expected, scope);
    case 'Infix':
      return typeInfix(source, expected, scope);
    case 'Prefix':
      return applySelection(typeExpr(source.operand, unknownType, scope), `unary_${source.op}`, {
        argLists: [],
        expected,
        scope,
        position,
      });
    case 'Interpolation':
      return typeInterpolation(source, expected, scope);
    case 'This':
      return thisOf(enclosingClass(source.qualifier, { scope, position }), position);
    case 'Assign':
      return typeAssignment(source, scope);
    case 'Tuple':
      return typeTuple(source, expected, scope);
    case 'Block':
      return typeBlock(source, expected, scope);
    case 'If':
      return typeIf(source, expected, scope);
    case 'While':
    case 'DoWhile':
      return typeLoop(source, scope);
    case 'For':
      return typeExpr(rewriteFor(source), expected, scope);
    case 'Match':
      return typeMatch(source, expected, scope);
    case 'Cases':
      return typeCaseFunction(source, expected, scope);
    case 'Lambda':
      return typeLambda(source, expected, scope);
    case 'Try':
      return typeTry(source, expected, scope);
    case 'Throw':
      return typeThrow(source, scope);
    case 'Return':
      return typeReturn(source, scope);
    case 'New':
      return typeNew(source, expected, scope);
    case 'Typed': {
      const type = resolveType(source.type, scope);
      return ascribe(typeExpr(source.value, type, scope), type);
    }
    case 'Super':
      return fail('super must be followed by a member', position);
    case 'Splat':
      return fail('`: _*` is only for the argument of a repeated parameter', position);
  }
}

/** The expected type may be unknown, wholly or in part. */
export function typeExpr(source: ast.Expr, expected: Type, scope: Scope): Expr {
  return adapt(typeUnadapted(source, byNameResult(expected) ?? expected, scope), expected, scope);
}
