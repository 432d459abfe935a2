import * as java from '../../../../engine/errors/java-exceptions.js';
import { exceptionClass, type Throwable } from '../../../../engine/errors/throwable.js';
import { printErr } from '../../../../engine/runtime/output.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import { toText } from '../../../../engine/values/to-text.js';

export const ReflectiveOperationException = exceptionClass(
  'java.lang.ReflectiveOperationException',
  java.Exception,
);
export const ClassNotFoundException = exceptionClass(
  'java.lang.ClassNotFoundException',
  ReflectiveOperationException,
);

export const CloneNotSupportedException = exceptionClass(
  'java.lang.CloneNotSupportedException',
  java.Exception,
);
export const NegativeArraySizeException = exceptionClass(
  'java.lang.NegativeArraySizeException',
  java.RuntimeException,
);

// The library throws none of these, but programs do.
exceptionClass('java.lang.ArrayStoreException', java.RuntimeException);
exceptionClass('java.lang.SecurityException', java.RuntimeException);
exceptionClass('java.io.UncheckedIOException', java.RuntimeException);
export const EOFException = exceptionClass('java.io.EOFException', java.IOException);

Object.assign(java.AssertionError, {
  describing: (detail: unknown) => new java.AssertionError(toText(detail)),
});

const suppressed = new WeakMap<Throwable, Throwable[]>();

export function addSuppressed(error: Throwable, other: Throwable): void {
  suppressed.set(error, [...(suppressed.get(error) ?? []), other]);
}

export function causeChain(error: Throwable): Throwable[] {
  const chain = new Set<Throwable>();
  for (let link: Throwable | null = error; link && !chain.has(link); link = link.getCause())
    chain.add(link);
  return [...chain];
}

/** There are no JVM frames to show, so it is the chain of causes alone. */
export function stackTraceText(error: Throwable): string {
  return `${causeChain(error).join('\nCaused by: ')}\n`;
}

registerObject('java.lang.ThrowableOps', {
  addSuppressed,
  getSuppressed: (error: Throwable) => [...(suppressed.get(error) ?? [])],
  // A JVM may leave out any frame, and here there are none.
  getStackTrace: () => [],
  fillInStackTrace: (error: Throwable) => error,
  printStackTrace(error: Throwable, target = { print: printErr }) {
    target.print(stackTraceText(error));
  },
});
