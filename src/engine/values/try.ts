import {
  InterruptedException,
  NoSuchElementException,
  UnsupportedOperationException,
  VirtualMachineError,
} from '../errors/java-exceptions.js';
import { isSparkThrowable } from '../errors/spark-errors.js';
import { exceptionClass, Throwable } from '../errors/throwable.js';
import { toThrowable } from '../errors/to-throwable.js';
import { registerClass, registerObject } from './class-registry.js';
import { Left, Right, type Either } from './either.js';
import { lift, None, Some, type Option } from './option.js';
import type { PartialFunction } from './partial-function.js';
import { CaseClass } from './product.js';
import { toText } from './to-text.js';

export const ControlThrowable = exceptionClass('scala.util.control.ControlThrowable', Throwable);

/** Our own refusals and faults count as fatal, or a `Try` would turn them into a wrong answer. */
export function isNonFatal(error: Throwable): boolean {
  if (isSparkThrowable(error) && error.condition?.startsWith('SPARKLET_')) return false;
  return ![VirtualMachineError, InterruptedException, ControlThrowable].some(
    (fatal) => error instanceof fatal,
  );
}

/** What a `catch` of Throwable sees; cancellation and non-local returns are thrown on. */
export function caughtThrowable(error: unknown): Throwable {
  if (error instanceof Throwable) return error;
  if (error instanceof TypeError || error instanceof RangeError) return toThrowable(error);
  throw error;
}

function failureOf(error: unknown): Try<never> {
  const throwable = caughtThrowable(error);
  if (!isNonFatal(throwable)) throw throwable;
  return new Failure(throwable);
}

function guarded<A>(body: () => Try<A>): Try<A> {
  try {
    return body();
  } catch (error) {
    return failureOf(error);
  }
}

let openAttempts = 0;
let routineFailures = 0;
const FAILURES_WITH_STACKS = 1000;

export function attempt<A>(body: () => A): Try<A> {
  openAttempts++;
  try {
    return new Success(body());
  } catch (error) {
    return failureOf(error);
  } finally {
    openAttempts--;
  }
}

/**
 * Makes an error that programs provoke for each bad record, as in `Try(text.toInt)`. Once that has
 * become routine it gets no stack, which costs three times as much as all the rest.
 */
export function routineError(make: () => Error): Error {
  if (openAttempts === 0 || ++routineFailures <= FAILURES_WITH_STACKS) return make();
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return make();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export abstract class Try<out A = unknown> extends CaseClass {
  abstract get(): A;
  abstract isSuccess(): boolean;
  abstract failed(): Try<Throwable>;

  isFailure(): boolean {
    return !this.isSuccess();
  }

  transform<B>(ifSuccess: (value: A) => Try<B>, ifFailure: (error: Throwable) => Try<B>): Try<B> {
    return guarded(() =>
      this.isSuccess() ? ifSuccess(this.get()) : ifFailure(this.failed().get()),
    );
  }

  fold<B>(ifFailure: (error: Throwable) => B, ifSuccess: (value: A) => B): B {
    const mapped = this.map(ifSuccess);
    return mapped.isSuccess() ? mapped.get() : ifFailure(mapped.failed().get());
  }

  flatMap<B>(next: (value: A) => Try<B>): Try<B> {
    return this.transform(next, (error) => new Failure(error));
  }

  map<B>(next: (value: A) => B): Try<B> {
    return this.flatMap((value) => new Success(next(value)));
  }

  flatten(): Try {
    return this.flatMap((inner) => inner as Try);
  }

  filter(test: (value: A) => boolean): Try<A> {
    return this.flatMap((value) => (test(value) ? this : rejected(value)));
  }

  withFilter(test: (value: A) => boolean): Try<A> {
    return this.filter(test);
  }

  collect<B>(partial: PartialFunction<A, B>): Try<B> {
    return this.flatMap((value) =>
      lift(partial, value).fold<Try<B>>(
        () => rejected(value),
        (result) => new Success(result),
      ),
    );
  }

  recoverWith(partial: PartialFunction<Throwable, Try>): Try {
    return this.transform(
      () => this,
      (error) => lift(partial, error).getOrElse(() => this),
    );
  }

  recover(partial: PartialFunction<Throwable, unknown>): Try {
    if (this.isSuccess()) return this;
    return guarded(() => {
      const recovered = lift(partial, this.failed().get());
      return recovered.isEmpty() ? this : new Success(recovered.get());
    });
  }

  getOrElse<B>(fallback: () => B): A | B {
    return this.isSuccess() ? this.get() : fallback();
  }

  orElse(alternative: () => Try): Try {
    return this.isSuccess() ? this : guarded(alternative);
  }

  foreach(action: (value: A) => unknown): void {
    this.toOption().foreach(action);
  }

  toOption(): Option<A> {
    return this.isSuccess() ? new Some(this.get()) : None;
  }

  toEither(): Either<Throwable, A> {
    return this.isSuccess() ? new Right(this.get()) : new Left(this.failed().get());
  }
}

function rejected<A>(value: unknown): Try<A> {
  return new Failure(new NoSuchElementException(`Predicate does not hold for ${toText(value)}`));
}

export class Success<A = unknown> extends Try<A> {
  constructor(readonly value: A) {
    super();
  }

  get(): A {
    return this.value;
  }

  isSuccess(): boolean {
    return true;
  }

  failed(): Try<Throwable> {
    return new Failure(new UnsupportedOperationException('Success.failed'));
  }

  productPrefix(): string {
    return 'Success';
  }
}

export class Failure<A = never> extends Try<A> {
  constructor(readonly exception: Throwable) {
    super();
  }

  get(): A {
    throw this.exception;
  }

  isSuccess(): boolean {
    return false;
  }

  failed(): Try<Throwable> {
    return new Success(this.exception);
  }

  productPrefix(): string {
    return 'Failure';
  }
}

registerClass('scala.util.Try', Try);
registerClass('scala.util.Success', Success);
registerClass('scala.util.Failure', Failure);
registerObject('scala.util.Try', { apply: attempt });
