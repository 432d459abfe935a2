/** `scala.util.control`, `Using` and `DynamicVariable`. */
import { NullPointerException } from '../../../../engine/errors/java-exceptions.js';
import type { Throwable } from '../../../../engine/errors/throwable.js';
import { checkCancelled } from '../../../../engine/runtime/cancellation.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { None, Some } from '../../../../engine/values/option.js';
import { toText } from '../../../../engine/values/to-text.js';
import { attempt, ControlThrowable, isNonFatal } from '../../../../engine/values/try.js';
import { catchable } from '../../runtime/control.js';
import { addSuppressed } from '../java/throwables.js';

class BreakControl extends ControlThrowable {}
registerClass('scala.util.control.BreakControl', BreakControl);

class TryBlock<T> {
  constructor(
    private readonly signal: () => BreakControl,
    private readonly body: () => T,
  ) {}

  catchBreak(onBreak: () => T): T {
    try {
      return this.body();
    } catch (error) {
      if (error !== this.signal()) throw error;
      return onBreak();
    }
  }
}
registerClass('scala.util.control.Breaks.TryBlock', TryBlock);

class Breaks {
  private made: BreakControl | null = null;

  breakable(body: () => void): void {
    this.tryBreakable(body).catchBreak(() => undefined);
  }

  tryBreakable<T>(body: () => T): TryBlock<T> {
    return new TryBlock(() => this.signal(), body);
  }

  break(): never {
    throw this.signal();
  }

  private signal(): BreakControl {
    return (this.made ??= new BreakControl());
  }
}
registerClass('scala.util.control.Breaks', Breaks, { serializable: false });
registerObject('scala.util.control.Breaks', new Breaks());

registerObject('scala.util.control.NonFatal', {
  apply: isNonFatal,
  unapply: (error: Throwable) => (isNonFatal(error) ? new Some(error) : None),
});

type Continuation = (value: unknown) => TailRec;

/** A finished `value`, or a `first` computation and what follows it. */
class TailRec {
  constructor(
    private readonly value: unknown,
    private readonly first?: TailRec,
    private readonly next?: Continuation,
  ) {}

  flatMap(next: Continuation): TailRec {
    return new TailRec(undefined, this, next);
  }

  map(transform: (value: unknown) => unknown): TailRec {
    return this.flatMap((value) => new TailRec(transform(value)));
  }

  result(): unknown {
    const pending: Continuation[] = [];
    for (let step = this as TailRec; ; checkCancelled()) {
      for (; step.first; step = step.first) pending.push(step.next!);
      if (pending.length === 0) return step.value;
      step = pending.pop()!(step.value);
    }
  }
}
registerClass('scala.util.control.TailCalls.TailRec', TailRec);
registerObject('scala.util.control.TailCalls', {
  done: (value: unknown) => new TailRec(value),
  tailcall: (rest: () => TailRec) => new TailRec(undefined).flatMap(() => rest()),
});

interface Releasable<R> {
  release(resource: R): void;
}

/** If both the body and the release fail, the body's failure wins. */
function using<R, A>(resource: R, body: (resource: R) => A, releasable: Releasable<R>): A {
  if (resource === null) throw new NullPointerException('null resource');
  let result: A;
  try {
    result = body(resource);
  } catch (error) {
    const release = attempt(() => releasable.release(resource));
    if (release.isFailure()) addSuppressed(catchable(error), release.failed().get());
    throw error;
  }
  releasable.release(resource);
  return result;
}

class Manager {
  private readonly held: [unknown, Releasable<unknown>][] = [];

  apply<R>(resource: R, releasable: Releasable<R>): R {
    if (resource === null) throw new NullPointerException('null resource');
    this.held.push([resource, releasable]);
    return resource;
  }

  releaseFrom(index: number): void {
    if (index === this.held.length) return;
    const [resource, releasable] = this.held[index];
    using(resource, () => this.releaseFrom(index + 1), releasable);
  }
}
registerClass('scala.util.Using.Manager', Manager, { serializable: false });

registerObject('scala.util.Using', {
  apply: <R>(resource: () => R, body: (resource: R) => unknown, releasable: Releasable<R>) =>
    attempt(() => using(resource(), body, releasable)),
  resource: using,
  resources: <R, S>(
    first: R,
    second: () => S,
    body: (first: R, second: S) => unknown,
    ...releasables: [Releasable<R>, Releasable<S>]
  ) =>
    using(
      first,
      () => using(second(), (other) => body(first, other), releasables[1]),
      releasables[0],
    ),
});
registerObject('scala.util.Using.Manager', {
  apply: (body: (manager: Manager) => unknown) =>
    attempt(() => using(new Manager(), body, { release: (manager) => manager.releaseFrom(0) })),
});
registerObject('scala.util.Using.Releasable.AutoCloseableIsReleasable', {
  release: (resource: { close(): void }) => resource.close(),
});

class DynamicVariable<T> {
  constructor(private current: T) {}

  value(): T {
    return this.current;
  }

  'value_='(value: T): void {
    this.current = value;
  }

  toString(): string {
    return `DynamicVariable(${toText(this.current)})`;
  }

  withValue<R>(value: T, body: () => R): R {
    const previous = this.current;
    this.current = value;
    try {
      return body();
    } finally {
      this.current = previous;
    }
  }
}
registerClass('scala.util.DynamicVariable', DynamicVariable, { serializable: false });
