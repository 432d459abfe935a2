import type * as Ast from '../ast.js';
import { CompileError } from '../compile-error.js';

export function lambdaParameter(name: string, pos: number, type?: Ast.TypeTree): Ast.Param {
  return { pos, name, type, modifiers: [], annotations: [] };
}

/** Turns the smallest expression that properly holds a `_` into a lambda. */
export class Placeholders {
  private readonly unbound: Ast.Param[] = [];
  private count = 0;

  /** Take this before an expression, and give it to `bind` afterwards. */
  get mark(): number {
    return this.unbound.length;
  }

  add(pos: number): Ast.Expr {
    const name = `x$${++this.count}`;
    this.unbound.push(lambdaParameter(name, pos));
    return { kind: 'Ident', pos, name };
  }

  /** `value: type`, which types the parameter when `value` is a placeholder. */
  ascribe(value: Ast.Expr, type: Ast.TypeTree, pos: number): Ast.Expr {
    if (!this.isLatest(value)) return { kind: 'Typed', pos, value, type };
    this.unbound.push({ ...this.unbound.pop()!, type });
    return value;
  }

  bind(mark: number, body: Ast.Expr): Ast.Expr {
    if (this.mark === mark || this.isLatest(body)) return body;
    const params = this.unbound.splice(mark);
    return { kind: 'Lambda', pos: params[0].pos, params, body };
  }

  rejectUnbound(mark: number): void {
    if (this.mark === mark) return;
    throw new CompileError('this _ stands for no parameter', this.unbound[mark].pos);
  }

  private isLatest(value: Ast.Expr): boolean {
    return value.kind === 'Ident' && value.name === this.unbound.at(-1)?.name;
  }
}
