import { registerClass, registeredClassOf } from '../values/class-registry.js';

/** `java.lang.Throwable`. Everything that a user may see or catch extends it. */
export class Throwable extends Error {
  detailMessage: string | null;
  causedBy: Throwable | null;

  /** Takes Java's four forms: (), (message), (cause) and (message, cause). */
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    const text = message instanceof Throwable ? message.toString() : (message ?? null);
    super(text ?? '');
    this.detailMessage = text;
    this.causedBy = message instanceof Throwable ? message : (cause ?? null);
  }

  getMessage(): string | null {
    return this.detailMessage;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.causedBy;
  }

  initCause(cause: Throwable | null): this {
    this.causedBy = cause;
    return this;
  }

  override toString(): string {
    const entry = registeredClassOf(this)!;
    const name = entry.displayName ?? entry.name;
    const message = this.getLocalizedMessage();
    return message === null ? name : `${name}: ${message}`;
  }
}
registerClass('java.lang.Throwable', Throwable);

/** Defines and registers an exception class that adds nothing to its parent. */
export function exceptionClass<P extends new () => Throwable>(name: string, parent: P): P {
  const subclass = class extends (parent as new () => Throwable) {};
  registerClass(name, subclass);
  return subclass as P;
}
