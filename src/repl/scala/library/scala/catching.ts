/** `scala.util.control.Exception`. */
import type { Throwable } from '../../../../engine/errors/throwable.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import type { Either } from '../../../../engine/values/either.js';
import { None, type Option } from '../../../../engine/values/option.js';
import { attempt, Failure, Success, type Try } from '../../../../engine/values/try.js';
import { catchable } from '../../runtime/control.js';
import type { JavaClass } from '../java/classes.js';

type Handler = (error: Throwable) => unknown;

class Catch {
  /** Null catches everything that is not fatal. */
  constructor(
    private readonly classes: readonly JavaClass[] | null,
    private readonly handler: Handler | null = null,
    private readonly endings: readonly (() => void)[] = [],
  ) {}

  andFinally(ending: () => void): Catch {
    return new Catch(this.classes, this.handler, [...this.endings, ending]);
  }

  withTry<T>(body: () => T): Try<T> {
    return this.ended(() => this.outcomeOf(body));
  }

  private ended<T>(body: () => T): T {
    try {
      return body();
    } finally {
      for (const ending of this.endings) ending();
    }
  }

  private outcomeOf<T>(body: () => T): Try<T> {
    if (this.classes === null) return attempt(body);
    try {
      return new Success(body());
    } catch (error) {
      const throwable = catchable(error);
      if (!this.classes.some((each) => each.isInstance(throwable))) throw throwable;
      return new Failure(throwable);
    }
  }

  apply(body: () => unknown): unknown {
    const { handler } = this;
    return this.ended(handler ? () => this.outcomeOf(body).fold(handler, (value) => value) : body);
  }

  withApply(handler: Handler): Catch {
    return new Catch(this.classes, handler, this.endings);
  }

  opt<T>(body: () => T): Option<T> {
    return this.withTry(body).toOption();
  }

  either<T>(body: () => T): Either<Throwable, T> {
    return this.withTry(body).toEither();
  }
}

registerClass('scala.util.control.Exception.Catch', Catch);
registerClass('scala.util.control.Exception.By', Catch);
registerObject('scala.util.control.Exception', {
  allCatch: () => new Catch(null),
  nonFatalCatch: () => new Catch(null),
  catching: (classes: JavaClass[]) => new Catch(classes),
  ignoring: (classes: JavaClass[]) => new Catch(classes, () => undefined),
  ultimately: (ending: () => void) => new Catch([]).andFinally(ending),
  failing: (classes: JavaClass[]) => new Catch(classes, () => None),
  failAsValue: (classes: JavaClass[], value: () => unknown) => new Catch(classes, () => value()),
});
