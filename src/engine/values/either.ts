import { NoSuchElementException } from '../errors/java-exceptions.js';
import { registerClass, registerObject } from './class-registry.js';
import { build } from './collections/builders.js';
import type { List } from './collections/list.js';
import { equals } from './equality.js';
import { None, Some, type Option } from './option.js';
import { CaseClass } from './product.js';
import { Failure, Success, type Try } from './try.js';

export abstract class Either<out L = unknown, out R = unknown> extends CaseClass {
  abstract fold<T>(ifLeft: (value: L) => T, ifRight: (value: R) => T): T;

  isLeft(): boolean {
    return this instanceof Left;
  }

  isRight(): boolean {
    return this instanceof Right;
  }

  left(): Projection {
    return new Projection(this as Either, true);
  }

  right(): Projection {
    return new Projection(this as Either, false);
  }

  swap(): Either<R, L> {
    return this.fold<Either<R, L>>(
      (value) => new Right(value),
      (value) => new Left(value),
    );
  }

  toOption(): Option<R> {
    return this instanceof Right ? new Some(this.value as R) : None;
  }

  toSeq(): List<R> {
    return build.list(this.toOption().asArray());
  }

  toTry(): Try<R> {
    return this.fold<Try<R>>(
      (error) => new Failure(error as never),
      (value) => new Success(value),
    );
  }

  flatMap<M, T>(transform: (value: R) => Either<M, T>): Either<L | M, T> {
    return this.fold<Either<L | M, T>>((value) => new Left(value), transform);
  }

  map<T>(transform: (value: R) => T): Either<L, T> {
    return this.flatMap((value) => new Right(transform(value)));
  }

  flatten(): Either<L> {
    return this.flatMap((inner) => inner as Either<L>);
  }

  joinRight(): Either<L> {
    return this.flatten();
  }

  joinLeft(): Either<unknown, R> {
    return this.fold(
      (inner) => inner as Either<unknown, R>,
      (value) => new Right(value),
    );
  }

  merge(): L | R {
    return this.fold<L | R>(
      (value) => value,
      (value) => value,
    );
  }

  getOrElse<T>(fallback: () => T): R | T {
    return this.toOption().getOrElse(fallback);
  }

  orElse(alternative: () => Either): Either {
    return this.isRight() ? this : alternative();
  }

  filterOrElse(test: (value: R) => boolean, zero: () => unknown): Either<unknown, R> {
    return this.forall(test) ? this : new Left(zero());
  }

  contains(value: unknown): boolean {
    return this.exists((held) => equals(held, value));
  }

  exists(test: (value: R) => boolean): boolean {
    return this.toOption().exists(test);
  }

  forall(test: (value: R) => boolean): boolean {
    return this.toOption().forall(test);
  }

  foreach(action: (value: R) => unknown): void {
    this.toOption().foreach(action);
  }
}

export class Left<L = unknown, R = never> extends Either<L, R> {
  constructor(readonly value: L) {
    super();
  }

  fold<T>(ifLeft: (value: L) => T): T {
    return ifLeft(this.value);
  }

  productPrefix(): string {
    return 'Left';
  }
}

export class Right<L = never, R = unknown> extends Either<L, R> {
  constructor(readonly value: R) {
    super();
  }

  fold<T>(_ifLeft: (value: L) => T, ifRight: (value: R) => T): T {
    return ifRight(this.value);
  }

  productPrefix(): string {
    return 'Right';
  }
}

/** `either.left` and `either.right`. */
class Projection {
  constructor(
    readonly e: Either,
    private readonly isLeft: boolean,
  ) {}

  toOption(): Option {
    return this.rightBiased(this.e).toOption();
  }

  toSeq(): List<unknown> {
    return this.toOption().toList();
  }

  get(): unknown {
    return this.getOrElse(() => {
      const message = this.isLeft ? 'Either.left.get on Right' : 'Either.right.get on Left';
      throw new NoSuchElementException(message);
    });
  }

  getOrElse(fallback: () => unknown): unknown {
    return this.toOption().getOrElse(fallback);
  }

  map(transform: (value: unknown) => unknown): Either {
    return this.rightBiased(this.rightBiased(this.e).map(transform));
  }

  flatMap(transform: (value: unknown) => Either): Either {
    return this.toOption().fold(() => this.e, transform);
  }

  exists(test: (value: unknown) => boolean): boolean {
    return this.toOption().exists(test);
  }

  forall(test: (value: unknown) => boolean): boolean {
    return this.toOption().forall(test);
  }

  foreach(action: (value: unknown) => unknown): void {
    this.toOption().foreach(action);
  }

  filterToOption(test: (value: unknown) => boolean): Option<Either> {
    return this.exists(test) ? new Some(this.e) : None;
  }

  toString(): string {
    return `${this.isLeft ? 'Left' : 'Right'}Projection(${this.e.toString()})`;
  }

  private rightBiased(either: Either): Either {
    return this.isLeft ? either.swap() : either;
  }
}

registerClass('scala.util.Either', Either);
registerClass('scala.util.Left', Left);
registerClass('scala.util.Right', Right);
registerClass('scala.util.Either.LeftProjection', Projection);
registerClass('scala.util.Either.RightProjection', Projection);
registerObject('scala.util.Either', {
  merge: (either: Either) => either.merge(),
  widened: (either: Either) => either,
  cond: (test: boolean, right: () => unknown, left: () => unknown) =>
    test ? new Right(right()) : new Left(left()),
});
