import { BoxedNumber, isDouble } from './boxes.js';
import { objectNameOf, registeredClassOf } from './class-registry.js';
import { hashCode } from './hashing.js';
import { doubleToText } from './text/floating-point.js';

export { doubleToText, floatToText } from './text/floating-point.js';

const ARRAY_LETTERS: Readonly<Record<string, string>> = {
  'java.lang.Integer': 'I',
  'java.lang.Long': 'J',
  'java.lang.Double': 'D',
  'java.lang.Float': 'F',
  'java.lang.Short': 'S',
  'java.lang.Byte': 'B',
  'java.lang.Character': 'C',
  'java.lang.Boolean': 'Z',
};

/** `String.valueOf` of a generic value. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return (value | 0) === value ? String(value) : doubleToText(value);
  if (value === undefined) return '()';
  if (value === null || typeof value === 'bigint' || typeof value === 'boolean') {
    return String(value);
  }
  return overridesToString(value) ? (value.toString() ?? 'null') : defaultText(value);
}

function overridesToString({ toString }: object): boolean {
  return (
    toString !== Object.prototype.toString &&
    toString !== Array.prototype.toString &&
    toString !== Function.prototype.toString
  );
}

/** What `Object.toString` gives. */
export function defaultText(value: object): string {
  const objectName = objectNameOf(value)?.replace(/(?<=\.[A-Z].*)\./g, '$');
  return `${objectName ? `${objectName}$` : classNameOf(value)}@${(hashCode(value) >>> 0).toString(16)}`;
}

/** What `getClass.getName` gives for a generic value. An array is judged by its elements. */
export function classNameOf(value: unknown): string {
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'number') return isDouble(value) ? 'java.lang.Double' : 'java.lang.Integer';
  if (typeof value === 'bigint') return 'java.lang.Long';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  if (value === undefined) return 'scala.runtime.BoxedUnit';
  if (Array.isArray(value)) return arrayClassName(value);
  const instance = value as { runtimeClassName?(): string };
  if (instance.runtimeClassName) return instance.runtimeClassName();
  const entry = registeredClassOf(instance);
  if (entry) return entry.displayName ?? entry.name;
  const objectName = objectNameOf(instance);
  if (objectName) return `${objectName}$`;
  return typeof value === 'function' ? '$Lambda' : 'java.lang.Object';
}

function arrayClassName(elements: readonly unknown[]): string {
  const sample = elements.slice(0, 100).filter((element) => element !== null);
  const names = new Set(sample.map(classNameOf));
  const name = names.size === 1 ? [...names][0] : 'java.lang.Object';
  const isPrimitive = typeof sample[0] !== 'object' || sample[0] instanceof BoxedNumber;
  if (isPrimitive && name in ARRAY_LETTERS) return `[${ARRAY_LETTERS[name]}`;
  return name.startsWith('[') ? `[${name}` : `[L${name};`;
}
