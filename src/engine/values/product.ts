import { IndexOutOfBoundsException } from '../errors/java-exceptions.js';
import type { Constructor } from './class-registry.js';
import { build } from './collections/builders.js';
import type { ScalaIterator } from './collections/iterator.js';
import { sameElements } from './equality.js';
import { productHash, type Product } from './hashing.js';
import { toText } from './to-text.js';

export function productElements(product: Product): unknown[] {
  return Array.from({ length: product.productArity() }, (_, i) => product.productElement(i));
}

export function indexOutOfBounds(index: number, length: number): Error {
  return new IndexOutOfBoundsException(`${index} is out of bounds (min 0, max ${length - 1})`);
}

/** A library case class, whose own fields, in order, are its elements. */
export abstract class CaseClass implements Product {
  abstract productPrefix(): string;

  productArity(): number {
    return Object.keys(this).length;
  }

  productElement(index: number): unknown {
    return Object.values(this)[this.checked(index)];
  }

  productElementName(index: number): string {
    return Object.keys(this)[this.checked(index)];
  }

  productIterator(): ScalaIterator<unknown> {
    return build.iterator(productElements(this));
  }

  productElementNames(): ScalaIterator<string> {
    return build.iterator(Object.keys(this));
  }

  canEqual(other: unknown): boolean {
    return other instanceof this.constructor;
  }

  equals(other: unknown): boolean {
    if (!this.canEqual(other)) return false;
    return sameElements(Object.values(this), Object.values(other as object));
  }

  hashCode(): number {
    return productHash(this);
  }

  toString(): string {
    return `${this.productPrefix()}(${productElements(this).map(toText).join(',')})`;
  }

  private checked(index: number): number {
    const arity = this.productArity();
    if (index < 0 || index >= arity) throw indexOutOfBounds(index, arity);
    return index;
  }
}

/** Makes a case class of one that has another parent. Each field is read by a method of its name. */
export function makeProduct(target: Constructor, prefix: string, fields: readonly string[]): void {
  const elements = (self: object): unknown[] =>
    fields.map((field) => (self as Record<string, () => unknown>)[field]());
  const checked = (index: number): number => {
    if (index < 0 || index >= fields.length) throw indexOutOfBounds(index, fields.length);
    return index;
  };
  Object.assign(target.prototype, {
    productPrefix: () => prefix,
    productArity: () => fields.length,
    productElementName: (index: number) => fields[checked(index)],
    productElementNames: () => build.iterator(fields),
    productElement(this: object, index: number) {
      return elements(this)[checked(index)];
    },
    productIterator(this: object) {
      return build.iterator(elements(this));
    },
  });
}
