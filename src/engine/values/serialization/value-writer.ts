import { BoxedDouble } from '../boxes.js';
import { objectNameOf, type Constructor } from '../class-registry.js';
import { Tuple2 } from '../tuples.js';
import { ByteWriter } from './byte-writer.js';
import { layoutOf, type ClassLayout } from './class-layout.js';
import { SharedValue } from './shared-value.js';
import { codeLinker } from './code-linker.js';
import { NotSerializable, reachedThrough } from './not-serializable.js';
import { describePortable } from './portable-function.js';
import { hiddenCode, Tag, TYPED_ARRAYS, writeReplace, type SerializationHooks } from './tags.js';

export interface WriterOptions {
  /** Keeps every shared reference shared. Records skip that for speed, and only break cycles. */
  readonly keepsIdentity?: boolean;
  /** Takes classes that are not Serializable, as Spark's in-memory cache does. */
  readonly lenient?: boolean;
  /** Receives the closure sites and class names that were written. */
  readonly codeUsed?: Set<string>;
}

interface Shape {
  readonly id: number;
  readonly keys: readonly string[];
  readonly written: readonly string[];
}

/** Only a cycle, or a long chain, nests a record this deep. */
const CYCLE_DEPTH = 12;

/** Serializes Scala values for this process's own threads. The bytes since the last `reset` can be read on their own. */
export class ValueWriter {
  readonly out = new ByteWriter();
  private readonly shapes = new Map<ClassLayout, Shape>();
  private shapeCount = 0;
  private readonly shared = new Map<object, number>();
  private depth = 0;
  lenient: boolean;
  private readonly sharingDepth: number;

  constructor(private readonly options: WriterOptions = {}) {
    this.lenient = options.lenient ?? false;
    this.sharingDepth = options.keepsIdentity ? 0 : CYCLE_DEPTH;
  }

  reset(): void {
    this.out.length = 0;
    this.shapes.clear();
    this.shapeCount = 0;
    this.shared.clear();
  }

  write(value: unknown): void {
    const { out } = this;
    if (typeof value === 'string') {
      out.byte(Tag.String);
      out.string(value);
    } else if (typeof value === 'number') {
      this.writeNumber(value);
    } else if (typeof value === 'bigint') {
      this.writeBigInt(value);
    } else if (typeof value === 'boolean') {
      out.byte(value ? Tag.True : Tag.False);
    } else if (value === null || value === undefined) {
      out.byte(value === null ? Tag.Null : Tag.Undefined);
    } else if (value instanceof Tuple2) {
      this.writePair(value._1, value._2);
    } else if (value instanceof BoxedDouble) {
      out.byte(Tag.BoxedDouble);
      out.float64(value.value);
    } else {
      this.writeReference(value as object);
    }
  }

  writePair(first: unknown, second: unknown): void {
    this.out.byte(Tag.Pair);
    this.write(first);
    this.write(second);
  }

  private writeNumber(value: number): void {
    if ((value | 0) === value && (value !== 0 || 1 / value > 0)) {
      this.out.byte(Tag.Int);
      this.out.int32(value);
    } else {
      this.out.byte(Tag.Double);
      this.out.float64(value);
    }
  }

  private writeBigInt(value: bigint): void {
    if (BigInt.asIntN(64, value) === value) {
      this.out.byte(Tag.Long);
      this.out.int64(value);
    } else {
      this.out.byte(Tag.HugeInteger);
      this.out.string(value.toString());
    }
  }

  private writeReference(value: object): void {
    if (this.depth >= this.sharingDepth || value instanceof SharedValue) {
      const id = this.shared.get(value);
      if (id !== undefined) {
        this.out.byte(Tag.Reference);
        return this.out.count(id);
      }
      this.shared.set(value, this.shared.size);
      this.out.byte(Tag.Shared);
    }
    this.depth++;
    if (Array.isArray(value)) this.writeSequence(Tag.Array, value);
    else this.writeObject(value);
    this.depth--;
  }

  private writeSequence(tag: Tag, values: readonly unknown[]): void {
    this.out.byte(tag);
    this.out.count(values.length);
    for (let i = 0; i < values.length; i++) this.write(values[i]);
  }

  private writeObject(value: object & SerializationHooks): void {
    const objectName = objectNameOf(value);
    if (objectName !== undefined) return this.writeNamed(Tag.Singleton, objectName);
    if (typeof value === 'function') return this.writeFunction(value);
    const instance = value[writeReplace]?.() ?? value;
    const layout = layoutOf((Object.getPrototypeOf(instance) ?? Object.prototype) as object);
    if (layout === null) return this.writeBuiltIn(instance);
    if (!layout.serializable && !this.lenient) throw NotSerializable.of(instance);
    for (const name of value[hiddenCode]?.() ?? []) this.options.codeUsed?.add(name);
    if (layout.codec) {
      this.writeShape(Tag.Coded, layout, []);
      this.write(layout.codec.write(instance));
    } else {
      this.writeFields(layout, instance as Record<string, unknown>);
    }
  }

  private writeNamed(tag: Tag, name: string): void {
    this.options.codeUsed?.add(name);
    this.out.byte(tag);
    this.out.string(name);
  }

  private writeFields(layout: ClassLayout, instance: Record<string, unknown>): void {
    const { written } = this.writeShape(Tag.Instance, layout, Object.keys(instance));
    let i = 0;
    try {
      for (; i < written.length; i++) this.write(instance[written[i]]);
    } catch (error) {
      const isUserClass = layout.displayName !== layout.name;
      throw isUserClass ? reachedThrough(written[i], error) : error;
    }
  }

  /** A class's name and field names are spelled out once, and numbered after that. */
  private writeShape(tag: Tag, layout: ClassLayout, keys: readonly string[]): Shape {
    this.out.byte(tag);
    const known = this.shapes.get(layout);
    if (known && sameKeys(known.keys, keys)) {
      this.out.count(known.id);
      return known;
    }
    const written = keys.filter((key) => !Object.hasOwn(layout.transient, key));
    const shape = { id: this.shapeCount++, keys, written };
    this.shapes.set(layout, shape);
    this.options.codeUsed?.add(layout.name);
    this.out.count(shape.id);
    this.out.string(layout.name);
    this.out.count(written.length);
    for (const key of written) this.out.string(key);
    return shape;
  }

  private writeFunction(value: object): void {
    const portable = describePortable(value);
    if (portable) {
      this.writeNamed(Tag.Portable, portable.name);
      return this.writeCaptured(portable.captured, []);
    }
    const closure = codeLinker()?.describeClosure(value);
    if (closure) {
      this.writeNamed(Tag.Closure, closure.site);
      return this.writeCaptured(closure.captured, closure.capturedNames);
    }
    const prototype = (value as Constructor).prototype as object | undefined;
    const layout = prototype && layoutOf(prototype);
    if (!layout) throw NotSerializable.of(value);
    this.writeNamed(Tag.Class, layout.name);
  }

  private writeCaptured(values: readonly unknown[], names: readonly string[]): void {
    this.out.count(values.length);
    values.forEach((value, i) => {
      try {
        this.write(value);
      } catch (error) {
        throw names[i] ? reachedThrough(names[i], error) : error;
      }
    });
  }

  private writeBuiltIn(value: object): void {
    if (value instanceof Map) return this.writeSequence(Tag.Map, [...value].flat());
    if (value instanceof Set) return this.writeSequence(Tag.Set, [...value]);
    if (value instanceof RegExp) return this.writeSequence(Tag.RegExp, [value.source, value.flags]);
    const kind = TYPED_ARRAYS.findIndex((type) => value instanceof type);
    if (kind < 0) throw NotSerializable.of(value);
    const { buffer, byteOffset, byteLength } = value as Uint8Array;
    this.out.byte(Tag.TypedArray);
    this.out.byte(kind);
    this.out.count(byteLength);
    this.out.raw(new Uint8Array(buffer, byteOffset, byteLength));
  }
}

function sameKeys(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
