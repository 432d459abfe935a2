import { boxDouble, unboxDouble } from '../values/boxes.js';
import { registerClass, registerObject } from '../values/class-registry.js';
import { javaFormat } from '../values/text/java-format.js';

/** Count, mean and variance in one pass, by Welford's method and Chan's for merging. */
export class StatCounter {
  private size = 0;
  private average = 0;
  private squaredDeviations = 0;
  private largest = -Infinity;
  private smallest = Infinity;

  constructor(values: Iterable<unknown> = []) {
    this.merge(values);
  }

  merge(other: number | StatCounter | Iterable<unknown>): this {
    if (typeof other === 'number') this.addValue(other);
    else if (other instanceof StatCounter) this.addCounter(other === this ? this.copy() : other);
    else for (const value of other) this.addValue(unboxDouble(value));
    return this;
  }

  copy(): StatCounter {
    return Object.assign(new StatCounter(), this);
  }

  count(): bigint {
    return BigInt(this.size);
  }

  mean(): number {
    return this.average;
  }

  sum(): number {
    return this.size * this.average;
  }

  max(): number {
    return this.largest;
  }

  min(): number {
    return this.smallest;
  }

  variance(): number {
    return this.squaredDeviations / this.size;
  }

  sampleVariance(): number {
    return this.size <= 1 ? NaN : this.squaredDeviations / (this.size - 1);
  }

  stdev(): number {
    return Math.sqrt(this.variance());
  }

  sampleStdev(): number {
    return Math.sqrt(this.sampleVariance());
  }

  toString(): string {
    const figures = [this.mean(), this.stdev(), this.max(), this.min()].map(boxDouble);
    return javaFormat('(count: %d, mean: %f, stdev: %f, max: %f, min: %f)', [
      this.count(),
      ...figures,
    ]);
  }

  private addValue(value: number): void {
    const delta = value - this.average;
    this.average += delta / ++this.size;
    this.squaredDeviations += delta * (value - this.average);
    this.largest = Math.max(this.largest, value);
    this.smallest = Math.min(this.smallest, value);
  }

  private addCounter(other: StatCounter): void {
    if (this.size === 0) Object.assign(this, other);
    else if (other.size > 0) this.addNonEmpty(other);
  }

  private addNonEmpty(other: StatCounter): void {
    const delta = other.average - this.average;
    const total = this.size + other.size;
    // Moving the larger side's mean a little loses less precision.
    if (other.size * 10 < this.size) this.average += (delta * other.size) / total;
    else if (this.size * 10 < other.size)
      this.average = other.average - (delta * this.size) / total;
    else this.average = (this.average * this.size + other.average * other.size) / total;
    this.squaredDeviations +=
      other.squaredDeviations + (delta * delta * this.size * other.size) / total;
    this.size = total;
    this.largest = Math.max(this.largest, other.largest);
    this.smallest = Math.min(this.smallest, other.smallest);
  }
}

registerClass('org.apache.spark.util.StatCounter', StatCounter);
registerObject('org.apache.spark.util.StatCounter', {
  apply: (values: Iterable<unknown>): StatCounter => new StatCounter(values),
});
