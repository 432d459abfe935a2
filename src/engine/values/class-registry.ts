/** Links the JVM's class and object names to their JavaScript implementations. */

export type Constructor<T = object> = abstract new (...args: never[]) => T;

export interface Codec<T> {
  /** Reduces the instance to serializable values, which must not lead back to it. */
  write(instance: T): unknown;
  read(state: unknown): T;
}

export interface ClassOptions<T> {
  /** False for what Spark cannot send to a task, such as a SparkContext or an open file. */
  readonly serializable?: boolean;
  /** Without a codec, an instance travels as its own enumerable fields. */
  readonly codec?: Codec<T>;
  /** Fields that stay behind, each with the value that it has on arrival. Subclasses inherit them. */
  readonly transient?: Readonly<Record<string, unknown>>;
  /** For a class of the user's: the properties that hold its fields, its parents' first. */
  readonly fields?: readonly string[];
  /** What `getClass.getName` gives, where that differs from the registered name. */
  readonly displayName?: string;
}

export interface RegisteredClass extends ClassOptions<object> {
  readonly name: string;
  readonly implementation: Constructor;
}

const classesByName = new Map<string, RegisteredClass>();
const classesByPrototype = new WeakMap<object, RegisteredClass>();
const objectsByName = new Map<string, object>();
const objectLoaders = new Map<string, () => object>();
const objectNames = new WeakMap<object, string>();

/** One implementation may serve several names; its instances report the first. */
export function registerClass<T extends object>(
  name: string,
  implementation: Constructor<T>,
  options: ClassOptions<T> = {},
): void {
  const entry = { ...options, name, implementation } as RegisteredClass;
  const prototype = implementation.prototype as object;
  classesByName.set(name, entry);
  if (!classesByPrototype.has(prototype)) classesByPrototype.set(prototype, entry);
}

/** Registers a Scala `object`, or the static members of a Java class. It travels by name. */
export function registerObject<T extends object>(name: string, instance: T): T {
  objectsByName.set(name, instance);
  if (!objectNames.has(instance)) objectNames.set(instance, name);
  return instance;
}

/** For an object that is built on first use; `load` must register it. */
export function registerObjectLoader(name: string, load: () => object): void {
  objectLoaders.set(name, load);
}

export function findClass(name: string): RegisteredClass | undefined {
  return classesByName.get(name);
}

export function findObject(name: string): object | undefined {
  return objectsByName.get(name) ?? objectLoaders.get(name)?.();
}

export function objectNameOf(instance: object): string | undefined {
  return objectNames.get(instance);
}

/** The instance's own class, if that very class is registered. */
export function exactClassOf(instance: object): RegisteredClass | undefined {
  return classesByPrototype.get(Object.getPrototypeOf(instance) as object);
}

/** The nearest registered class in the instance's prototype chain. */
export function registeredClassOf(instance: object): RegisteredClass | undefined {
  let prototype = Object.getPrototypeOf(instance) as object | null;
  while (prototype !== null) {
    const entry = classesByPrototype.get(prototype);
    if (entry) return entry;
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return undefined;
}
