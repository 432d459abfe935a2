/** The lines that Scala's REPL prints for what an entry defined. */
import type * as ast from '../../syntax/ast.js';
import type { Entered } from '../definitions/container.js';
import { primitiveOf } from '../model/erasure.js';
import type { TermSymbol } from '../model/symbols.js';
import type { Echo, Expr } from '../model/tree.js';
import { definitionText } from '../model/type-text.js';

export function valueEcho(symbol: TermSymbol): Echo {
  const text = definitionText(symbol);
  if (symbol.is('lazy')) return { text: `lazy ${text} // unevaluated` };
  if (symbol.isMethod) return { text };
  return primitiveOf(symbol.type) === 'Unit' ? { text: `${text} = ()` } : { text, value: symbol };
}

export function definitionEchoes({ source, symbol }: Entered): Echo[] {
  if (source.kind === 'Import') return [{ text: `import ${source.text}` }];
  if (!symbol || symbol.is('synthetic') || symbol.is('private') || symbol.is('protected'))
    return [];
  if (symbol.kind === 'term') return [valueEcho(symbol)];
  return [{ text: `${symbol.kind === 'type' ? 'type' : symbol.form} ${symbol.name}` }];
}

function pathText(target: ast.Expr): string | undefined {
  if (target.kind === 'Ident') return target.name;
  const qualifier = target.kind === 'Select' && pathText(target.qualifier);
  return qualifier ? `${qualifier}.${target.name}` : undefined;
}

export function mutationEchoes(source: ast.Statement, typed: Expr): Echo[] {
  const target =
    source.kind === 'Assign'
      ? source.target
      : source.kind === 'Infix' && typed.kind === 'Assign' && typed.target.kind === 'Ref'
        ? source.left
        : undefined;
  const name = target && pathText(target);
  return name ? [{ text: `// mutated ${name}` }] : [];
}
