/** Which variables each closure, local method and class takes from the code around it. */
import { ClassSymbol, type TermSymbol } from '../typer/model/symbols.js';
import { isStatic, isStaticObject, ownerClass } from './placement.js';

/** A class stands for its `this`, and a method for the point that its `return` goes to. */
export type Variable = TermSymbol | ClassSymbol;

/** Code that is emitted as a unit-level function or class, and so cannot see outer variables. */
export class Frame {
  readonly defined = new Set<Variable>();

  constructor(
    readonly parent: Frame | undefined,
    /** Set for the body of a class, which keeps what it captures in fields. */
    readonly classSymbol?: ClassSymbol,
    readonly captures = new Set<Variable>(),
  ) {}

  /** The nearest class whose fields must supply the variable, if it is defined outside one. */
  classHolding(variable: Variable): Frame | undefined {
    if (this.defined.has(variable)) return undefined;
    return this.classSymbol ? this : this.parent?.classHolding(variable);
  }

  /** The innermost enclosing class that is a `wanted`. */
  instanceOf(wanted: ClassSymbol): ClassSymbol | undefined {
    return this.classSymbol?.derivesFrom(wanted)
      ? this.classSymbol
      : this.parent?.instanceOf(wanted);
  }

  sees(variable: Variable): boolean {
    return this.defined.has(variable) || (this.parent?.sees(variable) ?? false);
  }

  /** A member of another class may be used from a subclass of that class. */
  visibleAs(variable: Variable): Variable | undefined {
    if (this.sees(variable)) return variable;
    return variable instanceof ClassSymbol ? this.instanceOf(variable) : undefined;
  }

  /** Records that this frame's code uses the variable, and tells whether that captured more. */
  use(variable: Variable): boolean {
    if (variable instanceof ClassSymbol && isStaticObject(variable)) return false;
    const holder = this.classHolding(variable);
    if (!holder) return this.capture(variable);
    const throughThis = this.use(holder.classSymbol!);
    return holder.hold(variable) || throughThis;
  }

  private capture(variable: Variable): boolean {
    if (this.defined.has(variable)) return false;
    const isNew = !this.captures.has(variable);
    this.captures.add(variable);
    return (this.parent?.capture(variable) ?? false) || isNew;
  }

  private hold(variable: Variable): boolean {
    if (this.captures.has(variable)) return false;
    const outer = outerOf(this.classSymbol!);
    if (outer) return this.parent!.hold(variable);
    this.captures.add(variable);
    return true;
  }
}

/** The class whose instance every instance of this one belongs to. */
export function outerOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return isStatic(symbol) ? undefined : ownerClass(symbol);
}
