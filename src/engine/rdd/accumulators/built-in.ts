import { boxDouble, unboxDouble } from '../../values/boxes.js';
import { registerClass } from '../../values/class-registry.js';
import { javaListOf } from '../../values/java-collections/index.js';
import { AccumulatorV2 } from './accumulator.js';

abstract class SumAccumulator<N> extends AccumulatorV2 {
  protected total = this.zero();
  protected added = 0;

  protected abstract zero(): N;
  protected abstract plus(a: N, b: N): N;

  isZero(): boolean {
    return this.added === 0 && this.total === this.zero();
  }

  copy(): this {
    const copy = new (this.constructor as new () => this)();
    copy.merge(this);
    return copy;
  }

  reset(): void {
    this.total = this.zero();
    this.added = 0;
  }

  add(value: N): void {
    this.total = this.plus(this.total, value);
    this.added++;
  }

  merge(other: this): void {
    this.total = this.plus(this.total, other.total);
    this.added += other.added;
  }

  sum(): N {
    return this.total;
  }

  count(): bigint {
    return BigInt(this.added);
  }

  avg(): number {
    return Number(this.total) / this.added;
  }
}

export class LongAccumulator extends SumAccumulator<bigint> {
  protected zero(): bigint {
    return 0n;
  }

  protected plus(a: bigint, b: bigint): bigint {
    return BigInt.asIntN(64, a + b);
  }

  value(): bigint {
    return this.total;
  }
}

export class DoubleAccumulator extends SumAccumulator<number> {
  protected zero(): number {
    return 0;
  }

  protected plus(a: number, b: number): number {
    return a + unboxDouble(b);
  }

  value(): unknown {
    return boxDouble(this.total);
  }
}

export class CollectionAccumulator extends AccumulatorV2 {
  private items: unknown[] = [];

  isZero(): boolean {
    return this.items.length === 0;
  }

  copy(): CollectionAccumulator {
    const copy = new CollectionAccumulator();
    copy.merge(this);
    return copy;
  }

  reset(): void {
    this.items = [];
  }

  add(value: unknown): void {
    this.items.push(value);
  }

  merge(other: CollectionAccumulator): void {
    for (const item of other.items) this.items.push(item);
  }

  value(): unknown {
    return javaListOf(this.items);
  }
}

registerClass('org.apache.spark.util.LongAccumulator', LongAccumulator);
registerClass('org.apache.spark.util.DoubleAccumulator', DoubleAccumulator);
registerClass('org.apache.spark.util.CollectionAccumulator', CollectionAccumulator);
