/** Boxing. A primitive is raw where its static type says so, and generic everywhere else. */
import { primitiveOf, type Primitive } from '../typer/model/erasure.js';
import type { Type } from '../typer/model/types.js';
import { callRuntime } from './js-text.js';

/** The primitive whose raw form a value has, or undefined for the generic form. */
export type Form = Primitive | undefined;
export const GENERIC = undefined;

/** A JavaScript expression that needs no parentheses. */
export interface Value {
  readonly code: string;
  readonly form: Form;
  /** It has no effect and always gives the same result. */
  readonly stable?: boolean;
  /** It comes from a method like `getAs[T]`, so its class must be checked where it matters. */
  readonly unchecked?: boolean;
  /** Set for a tuple that is built only if `code` is used. */
  readonly elements?: readonly Value[];
}

export const UNIT: Value = { code: 'undefined', form: 'Unit', stable: true };

export const formOf: (type: Type) => Form = primitiveOf;

export function generic(code: string): Value {
  return { code, form: GENERIC };
}

export function zeroIn(form: Form): string {
  if (form === GENERIC) return 'null';
  if (form === 'Unit') return 'undefined';
  if (form === 'Boolean') return 'false';
  return form === 'Long' ? '0n' : '0';
}

export function isBoxed(form: Form): form is 'Double' | 'Float' | 'Short' | 'Byte' | 'Char' {
  return form !== GENERIC && !['Int', 'Long', 'Boolean', 'Unit'].includes(form);
}

/** Tells V8 what a loop's variable starts as. It would keep an Int of unknown origin as a double. */
export function hinted(code: string, form: Form): string {
  if (/^[\d.]+$/.test(code)) return code;
  if (form === 'Double' || form === 'Float') return `(+(${code}))`;
  return form === 'Int' || isBoxed(form) ? `(${code} | 0)` : code;
}

export function inForm({ code, form, stable }: Value, target: Form): string {
  if (form === target) return code;
  if (target === 'Unit') return stable ? 'undefined' : `(void ${code})`;
  if (target === GENERIC) return isBoxed(form) ? callRuntime(`box${form}`, code) : code;
  if (form === 'Unit') return code;
  if (form !== GENERIC) return convertNumber(code, form, target);
  // As on the JVM, null unboxes to zero.
  return isBoxed(target) ? callRuntime('unbox', code) : `(${code} ?? ${zeroIn(target)})`;
}

function convertNumber(code: string, from: Primitive, to: Primitive): string {
  const isFloating = from === 'Double' || from === 'Float';
  const number = from === 'Long' ? callRuntime('longToDouble', code) : code;
  if (to === 'Double') return number;
  if (to === 'Float') return `Math.fround(${number})`;
  if (to === 'Long') return isFloating ? callRuntime('doubleToLong', code) : `BigInt(${code})`;
  let int = code;
  if (isFloating) int = callRuntime('doubleToInt', code);
  else if (from === 'Long') int = callRuntime('longToInt', code);
  if (to === 'Char') return `(${int} & 0xffff)`;
  if (to === 'Short') return `(${int} << 16 >> 16)`;
  return to === 'Byte' ? `(${int} << 24 >> 24)` : int;
}

/** Its text, in a form that `+` joins to a string as Scala would. */
export function textOf({ code, form }: Value): string {
  if (form === 'Double') return callRuntime('doubleToText', code);
  if (form === 'Float') return callRuntime('floatToText', code);
  if (form === 'Char') return `String.fromCharCode(${code})`;
  return form === GENERIC || form === 'Unit' ? callRuntime('toText', code) : code;
}
