import { findClass, registeredClassOf, type Codec } from '../class-registry.js';
import { PLAIN_OBJECT } from './tags.js';

/** How the instances of one class are serialized. */
export interface ClassLayout {
  readonly name: string;
  readonly displayName: string;
  readonly prototype: object;
  readonly serializable: boolean;
  readonly codec: Codec<object> | undefined;
  readonly transient: Readonly<Record<string, unknown>>;
}

const layouts = new WeakMap<object, ClassLayout | null>();

layouts.set(Object.prototype, {
  name: PLAIN_OBJECT,
  displayName: 'java.lang.Object',
  prototype: Object.prototype,
  serializable: true,
  codec: undefined,
  transient: {},
});

/** Null for a class that is not registered, and so cannot be rebuilt. */
export function layoutOf(prototype: object): ClassLayout | null {
  let layout = layouts.get(prototype);
  if (layout === undefined) layouts.set(prototype, (layout = buildLayout(prototype)));
  return layout;
}

export function layoutNamed(name: string): ClassLayout | null {
  if (name === PLAIN_OBJECT) return layoutOf(Object.prototype);
  const entry = findClass(name);
  return entry ? layoutOf(entry.implementation.prototype as object) : null;
}

function buildLayout(prototype: object): ClassLayout | null {
  const entry = registeredClassOf(Object.create(prototype) as object);
  if (entry === undefined || entry.implementation.prototype !== prototype) return null;
  return {
    name: entry.name,
    displayName: entry.displayName ?? entry.name,
    prototype,
    serializable: entry.serializable ?? true,
    codec: entry.codec,
    transient: transientFields(prototype),
  };
}

function transientFields(prototype: object): Record<string, unknown> {
  const entry = registeredClassOf(Object.create(prototype) as object);
  if (!entry) return {};
  const parent = Object.getPrototypeOf(entry.implementation.prototype) as object;
  return { ...transientFields(parent), ...entry.transient };
}
