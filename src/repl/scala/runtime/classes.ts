import { unsupported } from '../../../engine/errors/spark-errors.js';
import {
  findClass,
  registerClass,
  type ClassOptions,
  type Constructor,
} from '../../../engine/values/class-registry.js';
import { identityHash } from '../../../engine/values/hashing.js';
import { classNameOf, defaultText } from '../../../engine/values/to-text.js';
import { CloneNotSupportedException } from '../library/java/throwables.js';
import { allocate, Callable } from './callable.js';
import { noteDefinition } from './source-names.js';

type Members = Record<string, unknown>;

/** A class or a trait that the user wrote. A trait is never constructed: its members are copied. */
export interface UserClass {
  new (...args: unknown[]): object;
  readonly prototype: Members;
  /** Runs the bodies of the class and its parents, once every constructor has set its fields. */
  initialize(instance: object): void;
  uniqueName: string;
  transient: Members;
  fields?: readonly string[];
}

/** A trait of the user's, or the qualified name of one in the library. */
type Mixin = UserClass | string;

export interface ClassDescription extends ClassOptions<object> {
  readonly name: string;
  /** What each field holds before the class's body assigns it. */
  readonly zeros?: Members;
}

/** The property that the instances of a trait have. */
export function traitMarker(name: string): string {
  return `is ${name}`;
}

/** The property that leads from an instance to the members behind a trait's `super`. */
export function traitSuperKey(name: string): string {
  return `super of ${name}`;
}

function libraryImplementation(mixin: Mixin): Constructor | undefined {
  if (typeof mixin !== 'string') return undefined;
  if (/^scala\.(Function\d+|PartialFunction)$/.test(mixin)) return Callable;
  return findClass(mixin)?.implementation;
}

function copyMembers(source: object, target: object): void {
  const descriptors: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(source);
  Reflect.deleteProperty(descriptors, 'constructor');
  Object.defineProperties(target, descriptors);
}

function copyLibraryMembers(source: object, target: object): void {
  if (Object.prototype.isPrototypeOf.call(source, target)) return;
  copyLibraryMembers(Object.getPrototypeOf(source) as object, target);
  copyMembers(source, target);
}

function mixIn(base: Constructor, mixin: Mixin): Constructor {
  abstract class Layer extends (base as new () => object) {}
  const members = Layer.prototype as Members;
  if (typeof mixin === 'string') {
    const implementation = libraryImplementation(mixin);
    if (implementation === Callable && !(members instanceof Callable)) {
      throw unsupported('a class that extends both a class and a function type');
    }
    if (implementation) copyLibraryMembers(implementation.prototype as object, members);
    members[traitMarker(mixin)] = true;
  } else {
    copyMembers(mixin.prototype, members);
    members[traitMarker(mixin.uniqueName)] = true;
    members[traitSuperKey(mixin.uniqueName)] = base.prototype;
    const { transient, fields = [] } = base as UserClass;
    Object.assign(Layer, {
      transient: { ...transient, ...mixin.transient },
      fields: [...fields, ...(mixin.fields ?? [])],
    });
  }
  return Layer;
}

/** The JavaScript parent of a class: its superclass under its traits, farthest first. */
export function inherit(superclass: Constructor | null, mixins: readonly Mixin[]): Constructor {
  const implementations = mixins.map(libraryImplementation).filter((found) => found !== undefined);
  const fallback = implementations.includes(Callable) ? Callable : implementations.at(-1);
  return mixins.reduce(mixIn, superclass ?? fallback ?? class {});
}

export function defineClass(userClass: UserClass, description: ClassDescription): void {
  noteDefinition(description.name);
  userClass.uniqueName = description.name;
  userClass.transient = { ...userClass.transient, ...description.transient };
  userClass.fields = [...(userClass.fields ?? []), ...(description.fields ?? [])];
  Object.assign(userClass.prototype, description.zeros);
  const { transient, fields } = userClass;
  registerClass(description.name, userClass, { ...description, transient, fields });
}

/** `Object.clone` */
function shallowCopy(instance: object): object {
  if (!(instance as Members)[traitMarker('java.lang.Cloneable')]) {
    throw new CloneNotSupportedException(classNameOf(instance));
  }
  return Object.assign(allocate(Object.getPrototypeOf(instance) as object), instance);
}

const OBJECT_MEMBERS = {
  toString(this: object): string {
    return defaultText(this);
  },
  hashCode(this: object): number {
    return identityHash(this);
  },
  equals(this: object, other: unknown): boolean {
    return this === other;
  },
  clone(this: object): object {
    return shallowCopy(this);
  },
};

/** What `super.name` calls. */
export function inherited(members: Members, name: string): unknown {
  const member = members[name];
  const isJavaScripts = member === undefined || member === (Object.prototype as Members)[name];
  return isJavaScripts ? (OBJECT_MEMBERS as Members)[name] : member;
}

export function cloneOf(instance: Members): unknown {
  return (inherited(instance, 'clone') as () => unknown).call(instance);
}

export type ConstructorBody = (instance: object) => void;

/** `secondary` gives the primary constructor's arguments, and adds its own body to `bodies`. */
export function constructSecondary(
  userClass: UserClass,
  secondary: (bodies: ConstructorBody[], ...args: unknown[]) => unknown[],
  ...args: unknown[]
): object {
  const bodies: ConstructorBody[] = [];
  const instance = new userClass(...secondary(bodies, ...args));
  for (const body of bodies) body(instance);
  return instance;
}

/** An `object` is stored before its body runs, since that body may refer to it. */
export function startObject(instance: object): object {
  (instance.constructor as UserClass).initialize(instance);
  return instance;
}
