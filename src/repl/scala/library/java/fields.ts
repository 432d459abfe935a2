/** The one use of reflection that is common in Spark programs: the fields of a case class. */
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';
import { registerClass, type Constructor } from '../../../../engine/values/class-registry.js';
import type { Product } from '../../../../engine/values/hashing.js';
import { ReflectiveOperationException } from './throwables.js';

const NoSuchFieldException = exceptionClass(
  'java.lang.NoSuchFieldException',
  ReflectiveOperationException,
);

export class Field {
  constructor(
    private readonly fieldName: string,
    private readonly index: number,
  ) {}

  getName(): string {
    return this.fieldName;
  }

  get(instance: Product): unknown {
    return instance.productElement(this.index);
  }

  /** Nothing guards a field here. */
  setAccessible(): void {}
}
registerClass('java.lang.reflect.Field', Field, { serializable: false });

export function declaredFields(className: string, implementation: Constructor | null): Field[] {
  const members = (implementation?.prototype ?? {}) as { productElementNames?(): Iterable<string> };
  // The fields of a class's body have their zeros on the prototype.
  const hasOtherFields = Object.values(members).some((member) => typeof member !== 'function');
  if (!Object.hasOwn(members, 'productElementNames') || hasOtherFields) {
    const advice = 'It knows those of a case class whose body adds none.';
    throw unsupported(`asking for the fields of ${className}`, advice);
  }
  return Array.from(members.productElementNames!(), (name, index) => new Field(name, index));
}

export function fieldNamed(fields: readonly Field[], name: string): Field {
  const field = fields.find((each) => each.getName() === name);
  if (!field) throw new NoSuchFieldException(name);
  return field;
}
