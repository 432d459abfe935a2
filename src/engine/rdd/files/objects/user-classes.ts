/** The user's classes and fields are stored by their names in the source. */
import { IOException } from '../../../errors/java-exceptions.js';
import { findClass, findObject, type RegisteredClass } from '../../../values/class-registry.js';
import { codeLinker } from '../../../values/serialization/code-linker.js';

export interface StoredClass {
  readonly name: string;
  /** As the source spells them. */
  readonly fieldNames: readonly string[];
}

/** A stored class, matched with one that this shell has defined. */
export interface MatchedClass {
  readonly prototype: object;
  /** The property that takes each stored field. */
  readonly keys: readonly string[];
  readonly transient: RegisteredClass['transient'];
}

/** A compiled field ends in a mark, and at times in a number that differs from shell to shell. */
export function sourceFieldName(key: string): string {
  return key.replace(/\$\d*$/, '');
}

export function storedKeys({ fields = [], transient = {} }: RegisteredClass): string[] {
  return [...new Set(fields)].filter((key) => !Object.hasOwn(transient, key));
}

export function sourceNameOf(registeredName: string): string | undefined {
  return codeLinker()?.sourceNameOf(registeredName);
}

function notDefined(name: string): Error {
  return new IOException(`The object file holds a ${name}, which is not defined here.`);
}

export function objectNamed(name: string): object {
  const object = findObject(codeLinker()?.latestNamed(name) ?? name);
  if (!object) throw notDefined(name.replace(/^object (.*)\$$/, '$1'));
  return object;
}

export function matchClass({ name, fieldNames }: StoredClass): MatchedClass {
  const entry = findClass(codeLinker()?.latestNamed(name) ?? '');
  if (!entry) throw notDefined(name);
  const unmatched = storedKeys(entry);
  const present = unmatched.map(sourceFieldName);
  if (present.toSorted().join() !== fieldNames.toSorted().join()) {
    const [stored, defined] = [fieldNames, present].map((names) => `${name}(${names.join(', ')})`);
    throw new IOException(`The object file holds a ${stored}, but the class is now ${defined}.`);
  }
  // A class and its parent may each have a field of one name. Those match in order.
  const keys = fieldNames.flatMap((field) =>
    unmatched.splice(
      unmatched.findIndex((key) => sourceFieldName(key) === field),
      1,
    ),
  );
  return { prototype: entry.implementation.prototype as object, keys, transient: entry.transient };
}
