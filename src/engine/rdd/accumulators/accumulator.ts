import {
  IllegalStateException,
  UnsupportedOperationException,
} from '../../errors/java-exceptions.js';
import { registerClass, registeredClassOf } from '../../values/class-registry.js';
import { optionOf, type Option } from '../../values/option.js';
import { NotSerializable } from '../../values/serialization/not-serializable.js';
import { afterRead, writeReplace } from '../../values/serialization/tags.js';
import { toText } from '../../values/to-text.js';
import { registerOnDriver, trackCopy } from './updates.js';

interface Registration {
  readonly id: number;
  readonly name: string | null;
  /** Whether this is the driver's accumulator, and not a task's copy of it. */
  readonly isOriginal: boolean;
}

/** A task gets an empty copy; the driver merges the copy back when the task has succeeded. */
export abstract class AccumulatorV2<In = unknown, Out = unknown> {
  registration: Registration | undefined;

  abstract isZero(): boolean;
  abstract copy(): AccumulatorV2<In, Out>;
  abstract reset(): void;
  abstract add(value: In): void;
  abstract merge(other: AccumulatorV2<In, Out>): void;
  abstract value(): Out;

  copyAndReset(): AccumulatorV2<In, Out> {
    const copy = this.copy();
    copy.reset();
    return copy;
  }

  isRegistered(): boolean {
    return this.registration !== undefined;
  }

  id(): bigint {
    return BigInt(registrationOf(this).id);
  }

  name(): Option<string> {
    return optionOf(registrationOf(this).name);
  }

  toString(): string {
    const entry = registeredClassOf(this)!;
    const className = (entry.displayName ?? entry.name).split(/[.$]/).at(-1);
    if (!this.registration) return `Un-registered Accumulator: ${className}`;
    return `${className}(id: ${this.id()}, name: ${toText(this.name())}, value: ${toText(this.value())})`;
  }

  [writeReplace](): object {
    if (!this.registration)
      throw new NotSerializable(`${this.toString()} (call sc.register first)`);
    if (!this.registration.isOriginal) return this;
    const copy = this.copyAndReset();
    copy.registration = { ...this.registration, isOriginal: false };
    return copy;
  }

  [afterRead](): void {
    trackCopy(this);
  }
}
registerClass('org.apache.spark.util.AccumulatorV2', AccumulatorV2);

function registrationOf({ registration }: AccumulatorV2): Registration {
  if (registration) return registration;
  throw new UnsupportedOperationException('The accumulator has not been registered yet.');
}

export function registerAccumulator<A extends AccumulatorV2>(
  accumulator: A,
  name: string | null = null,
): A {
  if (accumulator.registration)
    throw new IllegalStateException('Cannot register an Accumulator twice.');
  accumulator.registration = { id: registerOnDriver(accumulator), name, isOriginal: true };
  return accumulator;
}
