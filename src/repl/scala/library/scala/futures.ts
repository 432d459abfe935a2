/** `scala.concurrent`, on the task queue. */
import {
  Exception,
  IllegalStateException,
  NoSuchElementException,
} from '../../../../engine/errors/java-exceptions.js';
import { exceptionClass, type Throwable } from '../../../../engine/errors/throwable.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import type { ScalaIterable } from '../../../../engine/values/collections/index.js';
import { lift, optionOf, type Option } from '../../../../engine/values/option.js';
import type { PartialFunction } from '../../../../engine/values/partial-function.js';
import { attempt, Failure, Success, type Try } from '../../../../engine/values/try.js';
import { Tuple2 } from '../../../../engine/values/tuples.js';
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import { ExecutorService } from '../java/threads.js';
import type { Duration } from './durations.js';
import { enqueue, reportingFailure, runPendingTasks, runTasksUntil } from './task-queue.js';

const TimeoutException = exceptionClass('java.util.concurrent.TimeoutException', Exception);

type Step = (value: unknown) => unknown;

/** It is its own Promise. */
export class Future {
  private outcome: Try | null = null;
  private readonly callbacks: ((outcome: Try) => unknown)[] = [];

  future(): this {
    return this;
  }

  tryComplete(outcome: Try): boolean {
    if (this.outcome) return false;
    this.outcome = outcome;
    for (const callback of this.callbacks.splice(0)) this.onComplete(callback);
    return true;
  }

  complete(outcome: Try): this {
    if (!this.tryComplete(outcome)) throw new IllegalStateException('Promise already completed.');
    return this;
  }

  completeWith(other: Future): this {
    other.onComplete((outcome) => this.tryComplete(outcome));
    return this;
  }

  success(value: unknown): this {
    return this.complete(new Success(value));
  }

  failure(error: Throwable): this {
    return this.complete(new Failure(error));
  }

  trySuccess(value: unknown): boolean {
    return this.tryComplete(new Success(value));
  }

  tryFailure(error: Throwable): boolean {
    return this.tryComplete(new Failure(error));
  }

  value(): Option<Try> {
    runPendingTasks();
    return optionOf(this.outcome);
  }

  isCompleted(): boolean {
    return this.value().isDefined();
  }

  onComplete(callback: (outcome: Try) => unknown): void {
    const { outcome } = this;
    if (outcome) enqueue(() => callback(outcome));
    else this.callbacks.push(callback);
  }

  transformWith(next: (outcome: Try) => Future): Future {
    const result = new Future();
    this.onComplete((outcome) =>
      result.completeWith(attempt(() => next(outcome)).fold(failed, (future) => future)),
    );
    return result;
  }

  transform(next: (outcome: Try) => Try): Future {
    return this.transformWith((outcome) => fromTry(next(outcome)));
  }

  foreach(action: Step): void {
    this.onComplete((outcome) => outcome.foreach(action));
  }

  map(step: Step): Future {
    return this.transform((outcome) => outcome.map(step));
  }

  flatMap(step: (value: unknown) => Future): Future {
    return this.transformWith((outcome) => outcome.fold(failed, step));
  }

  flatten(): Future {
    return this.flatMap((inner) => inner as Future);
  }

  filter(test: (value: unknown) => boolean): Future {
    const rejection = (): Throwable =>
      new NoSuchElementException('Future.filter predicate is not satisfied');
    return this.flatMap((value) => (test(value) ? this : failed(rejection())));
  }

  collect(partial: PartialFunction<unknown, unknown>): Future {
    return this.transform((outcome) => outcome.collect(partial));
  }

  recover(partial: PartialFunction<Throwable, unknown>): Future {
    return this.transform((outcome) => outcome.recover(partial));
  }

  recoverWith(partial: PartialFunction<Throwable, Future>): Future {
    return this.transformWith((outcome) =>
      outcome.isSuccess() ? this : lift(partial, outcome.failed().get()).getOrElse(() => this),
    );
  }

  fallbackTo(other: Future): Future {
    return this.transformWith((own) =>
      own.isSuccess() ? this : other.transform((theirs) => (theirs.isSuccess() ? theirs : own)),
    );
  }

  failed(): Future {
    return this.transform((outcome) => outcome.failed());
  }

  zipWith(other: Future, combine: (left: unknown, right: unknown) => unknown): Future {
    return this.flatMap((left) => other.map((right) => combine(left, right)));
  }

  zip(other: Future): Future {
    return this.zipWith(other, (left, right) => new Tuple2(left, right));
  }

  andThen(partial: PartialFunction<Try, unknown>): Future {
    return this.transform((outcome) => {
      reportingFailure(() => lift(partial, outcome));
      return outcome;
    });
  }

  ready(limit: Duration): Try {
    const start = performance.now();
    const wasCompleted = this.outcome !== null;
    runTasksUntil(() => this.outcome !== null);
    if (!this.outcome && !limit.isFinite())
      throw unsupported('waiting for ever on a future that nothing completes');
    if (this.outcome && (wasCompleted || performance.now() - start <= limit.milliseconds))
      return this.outcome;
    throw new TimeoutException(`Future timed out after [${limit.toString()}]`);
  }

  toString(): string {
    return `Future(${this.outcome?.toString() ?? '<not completed>'})`;
  }
}

const fromTry = (outcome: Try): Future => new Future().complete(outcome);
const successful = (value?: unknown): Future => fromTry(new Success(value));
const failed = (error: Throwable): Future => fromTry(new Failure(error));

function gather(origin: ScalaIterable, futures: readonly Future[]): Future {
  const values: unknown[] = [];
  const all = futures.reduce(
    (done, next) => done.zipWith(next, (_, value) => values.push(value)),
    successful(),
  );
  return all.map(() => origin.buildAny(values));
}

const context = registerObject('scala.concurrent.ExecutionContext.Global', new ExecutorService());
registerClass('scala.concurrent.ExecutionContext', ExecutorService, { serializable: false });
registerClass('scala.concurrent.Future', Future, { serializable: false });
registerClass('scala.concurrent.Promise', Future, { serializable: false });
registerObject('scala.concurrent.package', { blocking: (body: () => unknown) => body() });
registerObject('scala.concurrent.ExecutionContext', {
  global: () => context,
  fromExecutor: (pool: ExecutorService | null) => pool ?? context,
});
registerObject('scala.concurrent.ExecutionContext.Implicits', { global: () => context });
registerObject('scala.concurrent.Promise', {
  apply: () => new Future(),
  successful,
  failed,
  fromTry,
});
registerObject('scala.concurrent.Future', {
  ...{ successful, failed, fromTry },
  unit: () => successful(),
  apply: (body: () => unknown) => successful().map(() => body()),
  sequence: (futures: ScalaIterable<Future>) => gather(futures, futures.toArray()),
  traverse: (values: ScalaIterable, start: (value: unknown) => Future) =>
    gather(values, values.iterator().map(start).toArray()),
  foldLeft: (
    futures: Iterable<Future>,
    zero: unknown,
    combine: (result: unknown, next: unknown) => unknown,
  ) => [...futures].reduce((done, next) => done.zipWith(next, combine), successful(zero)),
  reduceLeft: (
    futures: ScalaIterable<Future>,
    combine: (result: unknown, next: unknown) => unknown,
  ) =>
    gather(futures, futures.toArray()).map((values) =>
      (values as ScalaIterable).reduceLeft(combine),
    ),
  firstCompletedOf: (futures: Iterable<Future>) =>
    [...futures].reduce((first, future) => first.completeWith(future), new Future()),
});
registerObject('scala.concurrent.Await', {
  result: (future: Future, limit: Duration) => future.ready(limit).get(),
  ready(future: Future, limit: Duration) {
    future.ready(limit);
    return future;
  },
});
