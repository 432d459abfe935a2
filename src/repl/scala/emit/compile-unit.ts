import type { SourceLine, SourceMark } from '../runtime/source-lines.js';
import type { CompiledUnit } from '../runtime/units.js';
import type { TermSymbol } from '../typer/model/symbols.js';
import type { Expr, Statement } from '../typer/model/tree.js';
import { ANYWHERE, Body } from './body.js';
import { codeOf } from './calls.js';
import { Captures } from './captures.js';
import { emitAs } from './expressions.js';
import { array, extractMarks } from './js-text.js';
import { emitStatements } from './statements.js';
import { Unit } from './unit.js';

export interface Compilation {
  readonly unit: CompiledUnit;
  /** Whether the code refers to this top-level value. */
  mentions(symbol: TermSymbol): boolean;
}

let unitCount = 0;

/** The unit's body runs the statements, and then gives the `results` in generic form. */
export function compileUnit(
  statements: readonly Statement[],
  results: readonly Expr[],
  lineAt: (position: number) => SourceLine,
): Compilation {
  const unit = new Unit(++unitCount, new Captures([...statements, ...results]));
  const body = new Body(unit, unit.captures.root);
  emitStatements(statements, body);
  const values = body.inOrder(results.map((result) => () => emitAs(result, ANYWHERE, body)));
  body.add(`return ${array(codeOf(values))};`);
  const marks: SourceMark[] = [];
  const lines = unit
    .render(body.finish('return function entry()', ';'))
    .map((line, index) =>
      extractMarks(line, (column, position) => marks.push([index + 1, column, lineAt(position)])),
    );
  const payload = { source: lines.join('\n'), nodes: [...unit.nodes], marks };
  return { unit: { id: unit.id, payload }, mentions: (symbol) => unit.mentions(symbol) };
}
