/** Enters the names that a sequence of statements defines, so that each may refer to the others. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { typeExpr } from '../expressions/expressions.js';
import { unknownType } from '../model/types.js';
import { boundNames } from '../patterns/patterns.js';
import type { Scope } from '../scopes/scope.js';
import { identifier, selection } from '../syntax-builders.js';
import { enterClass, enterMissingCompanion } from './classes.js';
import { enterSecondaryConstructor } from './constructors.js';
import type { Container, Entered } from './container.js';
import { checkImport, enterImport } from './imports.js';
import { beanAccessors } from './synthetic-members.js';
import { enterMethod, enterTypeMember, enterValue } from './terms.js';
import { checkWellFormed } from './well-formed.js';

/** `val (a, b) = e` matches once, into a hidden tuple, and defines each name from that. */
function expandPatternDefinition(source: ast.PatternDef): ast.ValDef[] {
  const { pattern, type, mutable, modifiers, annotations } = source;
  const pos = Math.min(source.pos, pattern.pos);
  const names = boundNames(pattern);
  const selector: ast.Expr = type
    ? { kind: 'Typed', value: source.value, type, pos }
    : source.value;
  const elements = names.map(({ name }) => identifier(name, pos));
  const body: ast.Expr =
    elements.length > 1
      ? { kind: 'Tuple', elements, pos }
      : (elements[0] ?? { kind: 'Block', statements: [], pos });
  const value: ast.Expr = { kind: 'Match', selector, cases: [{ pattern, body, pos }], pos };
  const definition = { kind: 'ValDef', mutable, modifiers, annotations, pos } as const;
  if (names.length === 1) return [{ ...definition, name: names[0].name, value }];
  const hidden = `matched$${pos}`;
  return [
    {
      ...definition,
      mutable: false,
      modifiers: modifiers.filter((modifier) => modifier === 'lazy'),
      name: hidden,
      value,
    },
    ...names.map(({ name }, index) => ({
      ...definition,
      name,
      value: selection(identifier(hidden, pos), `_${index + 1}`, pos),
    })),
  ];
}

function expand(statement: ast.Statement): ast.Statement[] {
  if (statement.kind === 'PatternDef') return expandPatternDefinition(statement);
  if (statement.kind !== 'ValDef') return [statement];
  if (statement.name === '_') return [{ ...statement, name: `ignored$${statement.pos}` }];
  return [statement, ...beanAccessors(statement, statement.mutable)];
}

function enterStatement(source: Exclude<ast.Statement, ast.Import>, container: Container): Entered {
  switch (source.kind) {
    case 'ValDef':
      return enterValue(source, container);
    case 'DefDef':
      return source.name === 'this'
        ? enterSecondaryConstructor(source, container)
        : enterMethod(source, container);
    case 'TypeDef':
      return enterTypeMember(source, container);
    case 'ClassDef':
      return enterClass(source, container);
    case 'PatternDef':
    case 'PackageDef':
      return fail('a package cannot be declared here', source.pos);
    default:
      return { source, finish: () => [typeExpr(source, unknownType, container.scope)] };
  }
}

export interface EnteredStatements {
  readonly entered: Entered[];
  /** Has the imports among the statements. */
  readonly scope: Scope;
}

export function enterStatements(
  statements: readonly ast.Statement[],
  home: Container,
): EnteredStatements {
  let container = home;
  const entered: Entered[] = [];
  for (const source of statements.flatMap(expand)) {
    if (source.kind === 'Import') {
      const scope = enterImport(source, container.scope, home.scope);
      container = { ...home, scope };
      const finish = (): [] => {
        checkImport(source, scope);
        return [];
      };
      entered.push({ source, finish });
    } else {
      if ('modifiers' in source && source.kind !== 'PatternDef') checkWellFormed(source, container);
      entered.push(enterStatement(source, container));
    }
  }
  const withCompanions = entered.flatMap((statement) => {
    const { symbol } = statement;
    const lacksCompanion =
      symbol?.kind === 'class' && symbol.form === 'class' && symbol.is('case') && !symbol.companion;
    return lacksCompanion ? [statement, enterMissingCompanion(symbol, home)] : statement;
  });
  return { entered: withCompanions, scope: container.scope };
}
