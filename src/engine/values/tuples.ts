import { registerClass } from './class-registry.js';
import { equals } from './equality.js';
import { anyHash, finalizeHash, mix, PRODUCT_SEED, stringHash } from './hashing.js';
import { CaseClass, productElements } from './product.js';
import { toText } from './to-text.js';

export const MAX_TUPLE_ARITY = 22;
const PAIR_SEED = mix(PRODUCT_SEED, stringHash('Tuple2'));
const TRIPLE_SEED = mix(PRODUCT_SEED, stringHash('Tuple3'));

export abstract class Tuple extends CaseClass {
  productPrefix(): string {
    return `Tuple${this.productArity()}`;
  }

  override toString(): string {
    return `(${productElements(this).map(toText).join(',')})`;
  }
}

export class Tuple2<A = unknown, B = unknown> extends Tuple {
  constructor(
    readonly _1: A,
    readonly _2: B,
  ) {
    super();
  }

  swap(): Tuple2<B, A> {
    return new Tuple2(this._2, this._1);
  }

  override productArity(): number {
    return 2;
  }

  override productElement(index: number): unknown {
    if (index === 0) return this._1;
    return index === 1 ? this._2 : super.productElement(index);
  }

  override equals(other: unknown): boolean {
    return other instanceof Tuple2 && equals(this._1, other._1) && equals(this._2, other._2);
  }

  override hashCode(): number {
    return finalizeHash(mix(mix(PAIR_SEED, anyHash(this._1)), anyHash(this._2)), 2);
  }

  override toString(): string {
    return `(${toText(this._1)},${toText(this._2)})`;
  }
}

export class Tuple3<A = unknown, B = unknown, C = unknown> extends Tuple {
  constructor(
    readonly _1: A,
    readonly _2: B,
    readonly _3: C,
  ) {
    super();
  }

  override productArity(): number {
    return 3;
  }

  override productElement(index: number): unknown {
    if (index === 0) return this._1;
    if (index === 1) return this._2;
    return index === 2 ? this._3 : super.productElement(index);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Tuple3)) return false;
    return equals(this._1, other._1) && equals(this._2, other._2) && equals(this._3, other._3);
  }

  override hashCode(): number {
    const firstTwo = mix(mix(TRIPLE_SEED, anyHash(this._1)), anyHash(this._2));
    return finalizeHash(mix(firstTwo, anyHash(this._3)), 3);
  }
}

export type TupleClass = new (...elements: unknown[]) => Tuple;

function defineTupleClass(arity: number): TupleClass {
  const fields = Array.from({ length: arity }, (_, index) => `_${index + 1}`);
  return class extends Tuple {
    constructor(...elements: unknown[]) {
      super();
      for (let i = 0; i < arity; i++) (this as Record<string, unknown>)[fields[i]] = elements[i];
    }

    override productArity(): number {
      return arity;
    }

    override productElement(index: number): unknown {
      if (index < 0 || index >= arity) return super.productElement(index);
      return (this as Record<string, unknown>)[fields[index]];
    }
  };
}

const tupleClasses: TupleClass[] = [];
tupleClasses[2] = Tuple2;
tupleClasses[3] = Tuple3;
for (let arity = 1; arity <= MAX_TUPLE_ARITY; arity++) {
  registerClass(`scala.Tuple${arity}`, (tupleClasses[arity] ??= defineTupleClass(arity)));
}

export function tupleClass(arity: number): TupleClass {
  return tupleClasses[arity];
}

export function tupleOf(elements: readonly unknown[]): Tuple {
  return new tupleClasses[elements.length](...elements);
}
