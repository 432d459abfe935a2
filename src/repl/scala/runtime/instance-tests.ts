/** Type tests that one `instanceof` cannot do. */
import {
  BoxedByte,
  BoxedChar,
  BoxedFloat,
  BoxedNumber,
  BoxedShort,
  isDouble,
  isInt,
} from '../../../engine/values/boxes.js';
import { findClass, registeredClassOf } from '../../../engine/values/class-registry.js';
import { Callable } from './callable.js';
import { traitMarker } from './classes.js';

type Test = (value: unknown) => boolean;

function has(value: unknown, member: string): boolean {
  return (value as Record<string, unknown> | null | undefined)?.[member] !== undefined;
}

const isLong: Test = (value) => typeof value === 'bigint';
const isBoolean: Test = (value) => typeof value === 'boolean';
const isString: Test = (value) => typeof value === 'string';
const isPrimitive: Test = (value) =>
  value instanceof BoxedNumber || (typeof value !== 'object' && typeof value !== 'function');

function isSerializable(value: unknown): boolean {
  if (value === null || isPrimitive(value)) return value !== null;
  if (typeof value === 'function' && !(value instanceof Callable)) return true;
  return Array.isArray(value) || (registeredClassOf(value as object)?.serializable ?? true);
}

/** For the classes whose values are not, or not only, our own objects. */
export const BUILT_IN_TESTS: ReadonlyMap<string, Test> = new Map<string, Test>([
  ['java.lang.Integer', isInt],
  ['java.lang.Long', isLong],
  ['java.lang.Double', isDouble],
  ['java.lang.Float', (value) => value instanceof BoxedFloat],
  ['java.lang.Short', (value) => value instanceof BoxedShort],
  ['java.lang.Byte', (value) => value instanceof BoxedByte],
  ['java.lang.Character', (value) => value instanceof BoxedChar],
  ['java.lang.Boolean', isBoolean],
  ['scala.runtime.BoxedUnit', (value) => value === undefined],
  ['java.lang.String', isString],
  ['scala.Array', Array.isArray],
  ['scala.Product', (value) => has(value, 'productArity')],
  ['java.io.Serializable', isSerializable],
  ['java.lang.Comparable', (value) => isPrimitive(value) || has(value, 'compareTo')],
  ['java.lang.CharSequence', (value) => isString(value) || has(value, 'charAt')],
  ['scala.PartialFunction', (value) => has(value, 'isDefinedAt')],
  [
    'java.lang.Number',
    (value) =>
      typeof value === 'number' ||
      isLong(value) ||
      (value instanceof BoxedNumber ? !(value instanceof BoxedChar) : has(value, 'doubleValue')),
  ],
]);

/** `subclasses` stand in for a class or a trait that has no implementation of its own. */
export function instanceTest(name: string, subclasses: readonly string[] = []): Test {
  const builtIn = BUILT_IN_TESTS.get(name);
  if (builtIn) return builtIn;
  const marker = traitMarker(name);
  const classes = [name, ...subclasses].flatMap((each) => findClass(each)?.implementation ?? []);
  return (value) => classes.some((each) => value instanceof each) || has(value, marker);
}

/** Arrays do not record their element type, so their elements are asked. */
export function isArrayOf(value: unknown, isElement: Test): boolean {
  if (!Array.isArray(value)) return false;
  return value.slice(0, 100).every((element) => element === null || isElement(element));
}

export function isFunction(value: unknown, arity: number): boolean {
  if (value instanceof Callable) return has(value, traitMarker(`scala.Function${arity}`));
  return typeof value === 'function' && value.length === arity;
}
