import { IOException } from '../../errors/java-exceptions.js';
import { BoxedDouble } from '../boxes.js';
import { findClass, findObject } from '../class-registry.js';
import { Tuple2 } from '../tuples.js';
import { ByteReader } from './byte-reader.js';
import { layoutNamed, type ClassLayout } from './class-layout.js';
import { codeLinker } from './code-linker.js';
import { rebuildPortable } from './portable-function.js';
import { afterRead, Tag, TYPED_ARRAYS, type SerializationHooks } from './tags.js';

interface Shape {
  readonly layout: ClassLayout;
  readonly keys: readonly string[];
  readonly transient: readonly [string, unknown][];
}

const NOT_SHARED = -1;
const UNDER_CONSTRUCTION = Symbol('under construction');

/** Reads what `ValueWriter` wrote. */
export class ValueReader {
  readonly input: ByteReader;
  private readonly shapes: Shape[] = [];
  private readonly shared: unknown[] = [];

  constructor(bytes: Uint8Array) {
    this.input = new ByteReader(bytes);
  }

  read(): unknown {
    const { input } = this;
    const tag = input.byte() as Tag;
    switch (tag) {
      case Tag.String:
        return input.string();
      case Tag.Int:
        return input.int32();
      case Tag.Pair:
        return new Tuple2(this.read(), this.read());
      case Tag.Long:
        return input.int64();
      case Tag.Double:
        return input.float64();
      case Tag.BoxedDouble:
        return new BoxedDouble(input.float64());
      case Tag.Null:
        return null;
      case Tag.Undefined:
        return undefined;
      case Tag.False:
      case Tag.True:
        return tag === Tag.True;
      case Tag.HugeInteger:
        return BigInt(input.string());
      case Tag.Shared:
        return this.readShared();
      case Tag.Reference:
        return this.readReference();
      default:
        return this.readObject(tag, NOT_SHARED);
    }
  }

  private readShared(): unknown {
    const slot = this.shared.push(UNDER_CONSTRUCTION) - 1;
    return (this.shared[slot] = this.readObject(this.input.byte(), slot));
  }

  private readReference(): unknown {
    const value = this.shared[this.input.count()];
    if (value !== UNDER_CONSTRUCTION) return value;
    throw new IOException('Sparklet cannot copy a closure or a collection that contains itself.');
  }

  private readObject(tag: Tag, slot: number): unknown {
    const { input } = this;
    switch (tag) {
      case Tag.Array:
        return this.readArray(slot);
      case Tag.Instance:
        return this.readInstance(slot);
      case Tag.Coded:
        return this.readShape().layout.codec!.read(this.read());
      case Tag.Singleton:
        return found(input.string(), findObject);
      case Tag.Class:
        return found(input.string(), findClass).implementation;
      case Tag.Closure:
        return codeLinker()!.rebuildClosure(input.string(), this.readArray(NOT_SHARED));
      case Tag.Portable:
        return rebuildPortable(input.string(), this.readArray(NOT_SHARED));
      case Tag.Map:
        return this.readMap();
      case Tag.Set:
        return new Set(this.readArray(NOT_SHARED));
      case Tag.RegExp:
        return new RegExp(...(this.readArray(NOT_SHARED) as [string, string]));
      case Tag.TypedArray:
        return this.readTypedArray();
      default:
        throw new IOException('The serialized data is damaged.');
    }
  }

  private readArray(slot: number): unknown[] {
    const values: unknown[] = [];
    if (slot !== NOT_SHARED) this.shared[slot] = values;
    for (let left = this.input.count(); left > 0; left--) values.push(this.read());
    return values;
  }

  private readMap(): Map<unknown, unknown> {
    const map = new Map<unknown, unknown>();
    for (let left = this.input.count(); left > 0; left -= 2) map.set(this.read(), this.read());
    return map;
  }

  private readTypedArray(): unknown {
    const type = TYPED_ARRAYS[this.input.byte()];
    const copy = new Uint8Array(this.input.raw(this.input.count()));
    return new type(copy.buffer);
  }

  private readInstance(slot: number): object {
    const { layout, keys, transient } = this.readShape();
    const instance = Object.create(layout.prototype) as Record<string, unknown>;
    if (slot !== NOT_SHARED) this.shared[slot] = instance;
    for (let i = 0; i < keys.length; i++) instance[keys[i]] = this.read();
    for (const [key, value] of transient) instance[key] = value;
    (instance as SerializationHooks)[afterRead]?.();
    return instance;
  }

  private readShape(): Shape {
    const { input } = this;
    const id = input.count();
    if (id < this.shapes.length) return this.shapes[id];
    const name = input.string();
    const keys = Array.from({ length: input.count() }, () => input.string());
    const layout = found(name, layoutNamed);
    return (this.shapes[id] = { layout, keys, transient: Object.entries(layout.transient) });
  }
}

function found<T>(name: string, find: (name: string) => T | null | undefined): T {
  const result = find(name);
  if (result) return result;
  throw new IOException(`The serialized data holds a ${name}, which is not defined here.`);
}
