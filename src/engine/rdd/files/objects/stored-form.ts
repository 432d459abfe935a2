import { findClass, findObject } from '../../../values/class-registry.js';

/** How the values of a library class are stored: by their public meaning, never by their fields. */
export interface StoredForm<T = never> {
  /** Files hold this name, so neither it nor the meaning of the parts may ever change. */
  readonly name: string;
  /** The registered classes that take this form, if not the one of that name. */
  readonly classes?: readonly string[];
  parts(value: T): readonly unknown[];
  rebuild(parts: never): unknown;
}

/** A part that many values share, such as a schema. It is spelled once a block, and read as a string. */
export class RepeatedText {
  constructor(readonly text: string) {}
}

/** For a class that the Scala library defines, which the engine cannot import. */
export function construct<T>(className: string, ...args: unknown[]): T {
  return Reflect.construct(findClass(className)!.implementation, args) as T;
}

export function callStatic<T>(objectName: string, method: string, ...args: unknown[]): T {
  const statics = findObject(objectName) as Record<string, (...args: unknown[]) => T>;
  return statics[method](...args);
}
