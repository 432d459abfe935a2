import { unsupported } from '../../../engine/errors/spark-errors.js';
import { cancelFlag, checkCancelled } from '../../../engine/runtime/cancellation.js';
import * as boxes from '../../../engine/values/boxes.js';
import { findClass, findObject, type Constructor } from '../../../engine/values/class-registry.js';
import { elementsOf, listOf, seqOf } from '../../../engine/values/collections/index.js';
import { equals, javaEquals } from '../../../engine/values/equality.js';
import { anyHash, finalizeHash, hashCode, mix } from '../../../engine/values/hashing.js';
import { doubleToInt, doubleToLong } from '../../../engine/values/numbers.js';
import { indexOutOfBounds } from '../../../engine/values/product.js';
import { classNameOf, doubleToText, floatToText, toText } from '../../../engine/values/to-text.js';
import {
  cloneOf,
  constructSecondary,
  defineClass,
  inherit,
  inherited,
  startObject,
} from './classes.js';
import { defineSite, matchError, partial, probe } from './closures.js';
import { catchable, ReturnPoint } from './control.js';
import { globalCell } from './globals.js';
import { instanceTest, isArrayOf, isFunction } from './instance-tests.js';
import * as operations from './operations.js';
import { defineProduct } from './products.js';
import { StaticObject } from './static-object.js';
import { typeTag } from './type-tags.js';

function libraryClass(name: string): Constructor {
  const found = findClass(name);
  if (!found) throw unsupported(`making or extending a ${name}`);
  return found.implementation;
}

function libraryObject(name: string): object {
  const found = findObject(name);
  if (!found) throw unsupported(`${name} as a value`);
  return found;
}

type Methods = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** A call through a structural type, whose receiver may keep its members in a library object. */
function callStructural(receiver: unknown, name: string, ...args: unknown[]): unknown {
  const isBuiltIn = typeof receiver === 'string' || Array.isArray(receiver);
  if (isBuiltIn && name === 'length') return receiver.length;
  const isText = typeof receiver === 'string';
  const home = isText ? libraryObject('java.lang.StringValue') : operations.notNull(receiver);
  const method = Array.isArray(receiver) ? undefined : (home as Methods)[name];
  if (typeof method !== 'function') {
    throw unsupported(`calling ${name} of a ${classNameOf(receiver)} through a structural type`);
  }
  return isText ? method.call(home, receiver, ...args) : method.apply(receiver, args);
}

/** What the body of a method sees of its repeated parameter. */
function repeated(elements: unknown[]): unknown {
  return elements.length === 0 ? listOf(elements) : seqOf(elements);
}

const { boxByte, boxChar, boxDouble, boxFloat, boxShort, unboxDouble, isInt, isDouble } = boxes;

/** Everything that compiled code may call. It knows this object as `$`. */
export const support = {
  ...{ libraryClass, libraryObject, globalCell, StaticObject },
  ...{ defineClass, defineProduct, inherit, inherited, constructSecondary, startObject },
  ...{ typeTag, cloneOf, defineSite, partial, probe, matchError, catchable, ReturnPoint },
  ...{ boxByte, boxChar, boxDouble, boxFloat, boxShort, unbox: unboxDouble },
  ...{ isInt, isDouble, isArrayOf, isFunction, instanceTest },
  ...{ doubleToInt, doubleToLong, doubleToText, floatToText, toText },
  ...{ equals, javaEquals, hashCode, anyHash, mix, finalizeHash, indexOutOfBounds },
  ...{ callStructural, repeated, elementsOf, cancelFlag, checkCancelled },
  ...operations,
};

export type Support = typeof support;
