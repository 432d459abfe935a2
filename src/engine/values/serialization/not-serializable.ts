import { NotSerializableException } from '../../errors/java-exceptions.js';
import { registerClass, registeredClassOf } from '../class-registry.js';

/** A NotSerializableException that gathers, on its way out, how the value was reached. */
export class NotSerializable extends NotSerializableException {
  /** The names of the captured values and fields that lead to it, outermost first. */
  path: string[] = [];

  static of(value: object): NotSerializable {
    const entry = registeredClassOf(value);
    const fallback = typeof value === 'function' ? 'scala.Function' : value.constructor?.name;
    return new NotSerializable(entry?.displayName ?? entry?.name ?? fallback);
  }
}
registerClass('sparklet.NotSerializable', NotSerializable, {
  displayName: 'java.io.NotSerializableException',
});

export function reachedThrough(name: string, error: unknown): unknown {
  // Compiled fields have a suffix after the name that the user gave.
  if (error instanceof NotSerializable) error.path.unshift(name.replace(/(?<=.)\$\d*$/, ''));
  return error;
}
