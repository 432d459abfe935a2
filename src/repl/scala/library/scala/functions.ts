/** The methods of function values. What they make can travel to a task. */
import { registerObject } from '../../../../engine/values/class-registry.js';
import { elementsOf } from '../../../../engine/values/collections/index.js';
import { lift, type Option } from '../../../../engine/values/option.js';
import {
  applyIfDefined,
  MatchError,
  NO_MATCH,
  partialFunction,
  type PartialFunction,
} from '../../../../engine/values/partial-function.js';
import { productElements } from '../../../../engine/values/product.js';
import { portableFunction } from '../../../../engine/values/serialization/portable-function.js';
import { tupleOf, type Tuple } from '../../../../engine/values/tuples.js';

type Callable = (...args: unknown[]) => unknown;
type Partial = PartialFunction<unknown, unknown>;

/** A sequence, a map or a set is a function without being a JavaScript one. */
interface Collection {
  apply(argument: unknown): unknown;
  isDefinedAt(argument: unknown): boolean;
}

const fromCollection = portableFunction('Function.ofCollection', (collection: Collection) =>
  partialFunction(
    (argument) => collection.isDefinedAt(argument),
    (argument) => collection.apply(argument),
  ),
);

function callable<F extends Callable>(value: F | Collection): F {
  return typeof value === 'function' ? value : (fromCollection(value) as unknown as F);
}

/** Each takes its receiver first, which may be a collection. */
function portableMethods<T extends Record<string, (self: never, ...args: never[]) => object>>(
  owner: string,
  factories: T,
): T {
  const entries = Object.entries(factories).map(([name, factory]) => {
    const make = portableFunction(`${owner}.${name}`, factory);
    return [name, (self: Callable, ...args: never[]) => make(callable(self) as never, ...args)];
  });
  return Object.fromEntries(entries) as T;
}

const curry = portableFunction(
  'Function.curry',
  (target: Callable, given: unknown[]): Callable =>
    (argument) => {
      const args = [...given, argument];
      return args.length < target.length ? curry(target, args) : target(...args);
    },
);

const functionMethods = portableMethods('Function', {
  andThen: (first: Callable, second: Callable) => (argument: unknown) => second(first(argument)),
  compose: (second: Callable, first: Callable) => (argument: unknown) => second(first(argument)),
  tupled: (target: Callable) => (tuple: Tuple) => target(...productElements(tuple)),
  untupled: (target: Callable) => (first: unknown, second: unknown) =>
    target(tupleOf([first, second])),
  uncurried: (target: Callable) => (first: unknown, second: unknown) =>
    (target(first) as Callable)(second),
  unlift: (lifted: (argument: unknown) => Option) =>
    partialFunction(
      (argument) => lifted(argument).isDefined(),
      (argument) => lifted(argument).getOrElse(() => noMatch(argument)),
    ),
});

function noMatch(argument: unknown): never {
  throw new MatchError(argument);
}

function applyOrElse(partial: Partial, argument: unknown, fallback: Callable): unknown {
  const result = applyIfDefined(callable(partial), argument);
  return result === NO_MATCH ? fallback(argument) : result;
}

const partialMethods = portableMethods('PartialFunction', {
  orElse: (first: Partial, second: Partial) =>
    partialFunction(
      (argument) => first.isDefinedAt(argument) || second.isDefinedAt(argument),
      (argument) => applyOrElse(first, argument, second),
    ),
  andThen: (first: Partial, second: Callable | Partial) =>
    partialFunction(
      (argument) =>
        'isDefinedAt' in second
          ? lift(first, argument).exists((result) => second.isDefinedAt(result))
          : first.isDefinedAt(argument),
      (argument) => second(first(argument)),
    ),
  lift: (partial: Partial) => (argument: unknown) => lift(partial, argument),
  runWith: (partial: Partial, action: Callable) => (argument: unknown) =>
    lift(partial, argument).map(action).isDefined(),
  fromFunction: (total: Callable) => partialFunction(() => true, total),
});

const chain = portableFunction(
  'Function.chain',
  (steps: readonly Callable[]) => (argument: unknown) =>
    steps.reduce((result, step) => step(result), argument),
);

const functionOperations = { ...functionMethods, curried: (target: Callable) => curry(target, []) };

registerObject('scala.FunctionOps', functionOperations);
registerObject('scala.Function', {
  ...functionMethods,
  chain: (steps: Iterable<Callable>) => chain(elementsOf(steps)),
  const: (value: unknown) => value,
});
registerObject('scala.PartialFunctionOps', {
  ...functionOperations,
  ...partialMethods,
  applyOrElse,
  isDefinedAt: (partial: Partial, argument: unknown) => partial.isDefinedAt(argument),
  unapply: (partial: Partial, argument: unknown) => lift(callable(partial), argument),
});
registerObject('scala.PartialFunction', {
  empty: portableFunction('PartialFunction.empty', () => partialFunction(() => false, noMatch)),
  fromFunction: partialMethods.fromFunction,
  cond: (argument: unknown, partial: Partial) => applyOrElse(partial, argument, () => false),
  condOpt: (argument: unknown, partial: Partial) => lift(partial, argument),
});
