/** No value is shared between threads here, so an atomic is a plain cell. */
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { equals } from '../../../../engine/values/equality.js';
import { intValueOf, longValueOf, wrapLong } from '../../../../engine/values/numbers.js';
import { JavaRandom } from '../../../../engine/values/random.js';
import { toText } from '../../../../engine/values/to-text.js';

class AtomicReference<T> {
  constructor(private value: T = null as T) {}

  get(): T {
    return this.value;
  }

  set(value: T): void {
    this.value = value;
  }

  getAndSet(value: T): T {
    const old = this.value;
    this.value = value;
    return old;
  }

  updateAndGet(update: { apply(value: T): T }): T {
    return (this.value = update.apply(this.value));
  }

  compareAndSet(expected: T, value: T): boolean {
    const isExpected =
      typeof expected === 'object' ? this.value === expected : equals(this.value, expected);
    if (isExpected) this.value = value;
    return isExpected;
  }

  toString(): string {
    return toText(this.value);
  }
}

abstract class AtomicNumber<T extends number | bigint> extends AtomicReference<T> {
  protected abstract plus(amount: T | number): T;

  getAndAdd(amount: T | number): T {
    return this.getAndSet(this.plus(amount));
  }

  addAndGet(amount: T | number): T {
    this.getAndAdd(amount);
    return this.get();
  }

  getAndIncrement(): T {
    return this.getAndAdd(1);
  }

  getAndDecrement(): T {
    return this.getAndAdd(-1);
  }

  incrementAndGet(): T {
    return this.addAndGet(1);
  }

  decrementAndGet(): T {
    return this.addAndGet(-1);
  }

  intValue(): number {
    return intValueOf(this.get());
  }

  longValue(): bigint {
    return longValueOf(this.get());
  }

  doubleValue(): number {
    return Number(this.get());
  }
}

class AtomicInteger extends AtomicNumber<number> {
  constructor(value = 0) {
    super(value);
  }

  protected plus(amount: number): number {
    return (this.get() + amount) | 0;
  }
}

class AtomicLong extends AtomicNumber<bigint> {
  constructor(value = 0n) {
    super(value);
  }

  protected plus(amount: bigint | number): bigint {
    return wrapLong(this.get() + BigInt(amount));
  }
}

class AtomicBoolean extends AtomicReference<boolean> {
  constructor(value = false) {
    super(value);
  }
}

for (const [name, implementation] of Object.entries({
  AtomicReference,
  AtomicInteger,
  AtomicLong,
  AtomicBoolean,
})) {
  registerClass<object>(`java.util.concurrent.atomic.${name}`, implementation);
}

let threadRandom: JavaRandom | undefined;
registerObject('java.util.concurrent.ThreadLocalRandom', {
  current: () => (threadRandom ??= new JavaRandom()),
});
