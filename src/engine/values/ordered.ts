import { registerClass } from './class-registry.js';

/** `scala.math.Ordered`: the comparison operators, from `compare`. */
export abstract class Ordered<T = unknown> {
  abstract compare(other: T): number;

  compareTo(other: T): number {
    return this.compare(other);
  }

  '<'(other: T): boolean {
    return this.compare(other) < 0;
  }

  '<='(other: T): boolean {
    return this.compare(other) <= 0;
  }

  '>'(other: T): boolean {
    return this.compare(other) > 0;
  }

  '>='(other: T): boolean {
    return this.compare(other) >= 0;
  }
}

registerClass('scala.math.Ordered', Ordered);
