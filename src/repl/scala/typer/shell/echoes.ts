/** The lines that Scala's REPL prints for what an entry defined. */
import { doubleToText } from '../../../../engine/values/to-text.js';
import type * as ast from '../../syntax/ast.js';
import type { Entered } from '../definitions/container.js';
import { isAssignmentOperator } from '../expressions/assignments.js';
import { primitiveOf } from '../model/erasure.js';
import type { TermSymbol } from '../model/symbols.js';
import type { Echo } from '../model/tree.js';
import { definitionText } from '../model/type-text.js';

export function valueEcho(symbol: TermSymbol): Echo {
  const text = definitionText(symbol);
  if (symbol.is('lazy')) return { text: `lazy ${text} // unevaluated` };
  if (symbol.isMethod) return { text };
  return primitiveOf(symbol.type) === 'Unit' ? { text: `${text} = ()` } : { text, value: symbol };
}

function constantText({ type, value }: ast.Literal): string {
  if (type === 'String') return JSON.stringify(value);
  if (type === 'Char') return `'${String.fromCharCode(value)}'`;
  return type === 'Double' ? doubleToText(value) : `${value}${type === 'Long' ? 'L' : ''}`;
}

const operatorNames: Partial<Record<string, string>> = {
  '+': '$plus',
  '-': '$minus',
  '=': '$eq',
  ':': '$colon',
  '*': '$times',
  '/': '$div',
};

function encoded(operator: string): string {
  return [...operator].map((character) => operatorNames[character] ?? character).join('');
}

/** `final val` of a literal has that very constant for its type. */
function constantEcho(source: ast.Statement, symbol: TermSymbol): Echo | undefined {
  const isConstant =
    source.kind === 'ValDef' &&
    symbol.is('final') &&
    !source.mutable &&
    !source.type &&
    !symbol.is('lazy');
  if (!isConstant || source.value?.kind !== 'Literal' || source.value.value === null)
    return undefined;
  return { text: `${definitionText(symbol)}(${constantText(source.value)})`, value: symbol };
}

export function definitionEchoes({ source, symbol }: Entered): Echo[] {
  if (source.kind === 'Import') return [{ text: `import ${source.text}` }];
  if (!symbol || symbol.is('synthetic') || symbol.is('private') || symbol.is('protected'))
    return [];
  if (symbol.kind === 'term') return [constantEcho(source, symbol) ?? valueEcho(symbol)];
  return [{ text: `${symbol.kind === 'type' ? 'type' : symbol.form} ${symbol.name}` }];
}

function sourceText(expr: ast.Expr): string {
  switch (expr.kind) {
    case 'Ident':
      return expr.name;
    case 'Literal':
      return constantText(expr);
    case 'Select':
      return `${sourceText(expr.qualifier)}.${expr.name}`;
    case 'Apply':
      return `${sourceText(expr.fun)}(${expr.args.map(sourceText).join(', ')})`;
    case 'Infix':
      return `${sourceText(expr.left)}.${encoded(expr.op)}(${sourceText(expr.right)})`;
    default:
      return '…';
  }
}

/** The REPL goes by syntax alone, so `buffer += 1` counts though it assigns nothing. */
export function mutationEcho(source: ast.Statement): Echo | undefined {
  if (source.kind === 'Block' && source.statements.length === 1)
    return mutationEcho(source.statements[0]);
  const isAssignment = source.kind === 'Assign' && source.target.kind !== 'Apply';
  const target = isAssignment
    ? source.target
    : source.kind === 'Infix' && isAssignmentOperator(source.op) && source.left;
  return target ? { text: `// mutated ${sourceText(target)}` } : undefined;
}
