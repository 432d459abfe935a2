/** The lines that Scala's REPL prints for what an entry defined. */
import { doubleToText } from '../../../../engine/values/to-text.js';
import type * as ast from '../../syntax/ast.js';
import type { Entered } from '../definitions/container.js';
import { isAssignmentOperator } from '../expressions/assignments.js';
import type { Declarations } from '../model/declarations.js';
import { primitiveOf } from '../model/erasure.js';
import type { TermSymbol } from '../model/symbols.js';
import type { Echo } from '../model/tree.js';
import { definitionText, signatureText } from '../model/type-text.js';

export function valueEcho(symbol: TermSymbol): Echo {
  const text = definitionText(symbol);
  if (symbol.is('lazy')) return { text: `lazy ${text} // unevaluated` };

  return primitiveOf(symbol.type) === 'Unit' ? { text: `${text} = ()` } : { text, value: symbol };
}

function constantText({ type, value }: ast.Literal): string {
  if (type === 'String') return JSON.stringify(value);
  if (type === 'Char') return `'${String.fromCharCode(value)}'`;
  return type === 'Double' ? doubleToText(value) : `${value}${type === 'Long' ? 'L' : ''}`;
}

const operatorCharacters = '~=<>!#%^&|*/+-:\\?@';
const operatorNames =
  'tilde eq less greater bang hash percent up amp bar times div plus minus colon bslash qmark at'.split(
    ' ',
  );

/** The name as the JVM has it, which the REPL shows for methods and classes. */
function encoded(name: string): string {
  return name.replace(/[^\p{L}\p{N}_$]/gu, (character) => {
    const hex = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `$${operatorNames[operatorCharacters.indexOf(character)] ?? `u${hex}`}`;
  });
}

function methodEcho(symbol: TermSymbol, overloads: readonly TermSymbol[]): Echo {
  const signatures = overloads.map(({ signature }) => signatureText(signature));
  return {
    text: `def ${encoded(symbol.name)}${overloads.length > 1 ? ': ' : ''}${signatures.join(' <and> ')}`,
  };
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

export function definitionEchoes({ source, symbol }: Entered, { terms }: Declarations): Echo[] {
  if (source.kind === 'Import') return [{ text: `import ${source.text}` }];
  if (!symbol || symbol.is('synthetic') || symbol.is('private') || symbol.is('protected'))
    return [];
  if (symbol.kind === 'term' && symbol.isMethod)
    return [methodEcho(symbol, terms.get(symbol.name) ?? [symbol])];
  if (symbol.kind === 'term') return [constantEcho(source, symbol) ?? valueEcho(symbol)];
  return [{ text: `${symbol.kind === 'type' ? 'type' : symbol.form} ${encoded(symbol.name)}` }];
}

function sourceText(expr: ast.Expr): string {
  switch (expr.kind) {
    case 'Ident':
      return expr.name;
    case 'Literal':
      return constantText(expr);
    case 'Select':
      return `${sourceText(expr.qualifier)}.${expr.name}`;
    case 'TypeApply':
      return sourceText(expr.fun);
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
  const target = assignedTarget(source);
  return target && { text: `// mutated ${sourceText(target)}` };
}

function assignedTarget(source: ast.Statement): ast.Expr | undefined {
  if (source.kind === 'Assign') return source.target.kind === 'Apply' ? undefined : source.target;
  if (source.kind === 'Infix') return isAssignmentOperator(source.op) ? source.left : undefined;
  const callee = source.kind === 'Apply' ? source.fun : undefined;
  return callee?.kind === 'Select' && isAssignmentOperator(callee.name)
    ? callee.qualifier
    : undefined;
}
