/** What approximate actions return. Their jobs run to the end, so the figures are exact. */
import { registerClass } from '../values/class-registry.js';
import { boxDouble } from '../values/boxes.js';
import { toText } from '../values/to-text.js';
import { javaFormat } from '../values/text/java-format.js';

/** An estimate with no uncertainty left. */
export class BoundedDouble {
  readonly confidence = 1;
  readonly low: number;
  readonly high: number;

  constructor(readonly mean: number) {
    this.low = mean;
    this.high = mean;
  }

  toString(): string {
    return javaFormat('[%.3f, %.3f]', [boxDouble(this.low), boxDouble(this.high)]);
  }
}

export class PartialResult {
  readonly isInitialValueFinal = true;

  constructor(readonly initialValue: unknown) {}

  getFinalValue(): unknown {
    return this.initialValue;
  }

  onComplete(handler: (value: unknown) => unknown): this {
    handler(this.initialValue);
    return this;
  }

  onFail(): void {
    // A failed job throws before there is a result to ask.
  }

  map(f: (value: unknown) => unknown): PartialResult {
    return new PartialResult(f(this.initialValue));
  }

  toString(): string {
    return `(final: ${toText(this.initialValue)})`;
  }
}

registerClass('org.apache.spark.partial.BoundedDouble', BoundedDouble);
registerClass('org.apache.spark.partial.PartialResult', PartialResult);
