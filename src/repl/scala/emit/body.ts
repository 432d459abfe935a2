import type { TermSymbol } from '../typer/model/symbols.js';
import type { Type } from '../typer/model/types.js';
import { formOf, GENERIC, type Form, type Value } from './forms.js';
import type { Frame } from './frames.js';
import { braced } from './js-text.js';
import type { Unit } from './unit.js';

/** What takes a value: its form, and its declared type where a wrong class must be caught. */
export interface Place {
  readonly form: Form;
  readonly type?: Type;
}

export const ANYWHERE: Place = { form: GENERIC };

export function placeOf(type: Type): Place {
  return { form: formOf(type), type };
}

/** Where the result of an expression goes when it is emitted as statements. */
export type Destination =
  | { readonly kind: 'discard' }
  | { readonly kind: 'assign'; readonly place: Place; readonly target: string }
  /** `isTail` is false inside a `try`, where a call cannot become a jump. */
  | { readonly kind: 'return'; readonly place: Place; readonly isTail: boolean };

export const DISCARD: Destination = { kind: 'discard' };

export interface MethodState {
  readonly symbol: TermSymbol;
  readonly result: Place;
  /** Set where a call of itself in tail position may jump back to its start. */
  readonly loop?: { readonly params: readonly TermSymbol[]; used: boolean };
}

/** One JavaScript function while it is written. */
export class Body {
  /** The nodes of the dependency graph that its code refers to. */
  readonly uses = new Set<string>();
  method: MethodState | undefined;
  /** How the code names the instance, in a member of a class. */
  self = 'this';
  /** True for the statements of a class's body, which run during construction. */
  isInitializer = false;
  private lines: string[] = [];

  constructor(
    readonly unit: Unit,
    readonly frame: Frame,
  ) {}

  add(line: string): void {
    this.lines.push(line);
  }

  addAll(lines: readonly string[]): void {
    for (const line of lines) this.lines.push(line);
  }

  /** Gives the statements that `write` adds, and leaves them out of the function. */
  collect<T>(write: () => T): { lines: string[]; result: T } {
    const outer = this.lines;
    const lines = (this.lines = []);
    const result = write();
    this.lines = outer;
    return { lines, result };
  }

  block(head: string, write: () => void): void {
    this.addAll(braced(head, this.collect(write).lines));
  }

  /** The whole function, under this head. */
  finish(head: string, tail = ''): string[] {
    return braced(head, this.lines, tail);
  }

  /** Evaluates the value now, so that the result may be used later or more than once. */
  save(value: Value): Value {
    if (value.stable) return value;
    const name = this.unit.freshName('value');
    this.add(`const ${name} = ${value.code};`);
    return { ...value, code: name, stable: true };
  }

  /** Keeps left-to-right order when a later operand needs statements before it. */
  inOrder(operands: readonly (() => Value)[]): Value[] {
    const collected = operands.map((operand) => this.collect(operand));
    const lastWithStatements = collected.findLastIndex(({ lines }) => lines.length > 0);
    return collected.map(({ lines, result }, index) => {
      this.addAll(lines);
      return index < lastWithStatements ? this.save(result) : result;
    });
  }
}
