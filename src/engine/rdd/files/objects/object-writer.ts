import { unsupported } from '../../../errors/spark-errors.js';
import {
  BoxedByte,
  BoxedChar,
  BoxedFloat,
  BoxedNumber,
  BoxedShort,
  isInt,
  unboxBytes,
} from '../../../values/boxes.js';
import {
  exactClassOf,
  objectNameOf,
  type RegisteredClass,
} from '../../../values/class-registry.js';
import { ByteWriter } from '../../../values/serialization/byte-writer.js';
import { NotSerializable } from '../../../values/serialization/not-serializable.js';
import { classNameOf } from '../../../values/to-text.js';
import { formOf } from './library-forms.js';
import { RepeatedText, type StoredForm } from './stored-form.js';
import { Tag } from './tags.js';
import { sourceFieldName, sourceNameOf, storedKeys } from './user-classes.js';

/** The library's objects that are data: None, enum constants, and what sorted collections name. */
const STORED_OBJECT = /^scala\.None$|#\w+$|^scala\.math\.(Ordering|Numeric)\.[A-Z]/;

function noStoredForm(value: object): Error {
  const what = typeof value === 'function' ? 'a function' : `a ${classNameOf(value)}`;
  const advice = 'Map it to case classes, tuples or plain collections first.';
  return unsupported(`saving ${what} in an object file`, advice);
}

/** Writes one block of an object file. */
export class ObjectWriter {
  readonly out = new ByteWriter();
  private readonly texts = new Map<string, number>();
  private readonly classes = new Map<RegisteredClass, { number: number; keys: string[] }>();
  /** The values of this record that a later reference may point to. */
  private seen = new Map<object, number>();
  private seenCount = 0;

  writeRecord(value: unknown): void {
    this.seen = new Map();
    this.seenCount = 0;
    this.write(value);
  }

  private write(value: unknown): void {
    const { out } = this;
    switch (typeof value) {
      case 'undefined':
        return out.byte(Tag.Unit);
      case 'boolean':
        return out.byte(value ? Tag.True : Tag.False);
      case 'number':
        if (Object.is(value, -0)) return out.byte(Tag.NegativeZero);
        return isInt(value) ? this.writeInt(Tag.Int, value) : this.writeDouble(Tag.Double, value);
      case 'bigint':
        out.byte(Tag.Long);
        return out.int64(value);
      case 'string':
        out.byte(Tag.String);
        return out.string(value);
    }
    if (value === null) out.byte(Tag.Null);
    else if (value instanceof BoxedNumber) this.writeBoxed(value);
    else if (value instanceof RepeatedText) this.writeText(Tag.RepeatedText, value.text);
    else this.writeObject(value as object);
  }

  private writeBoxed(boxed: BoxedNumber): void {
    if (boxed instanceof BoxedByte) this.writeInt(Tag.Byte, boxed.value);
    else if (boxed instanceof BoxedShort) this.writeInt(Tag.Short, boxed.value);
    else if (boxed instanceof BoxedChar) this.writeInt(Tag.Char, boxed.value);
    else this.writeDouble(boxed instanceof BoxedFloat ? Tag.Float : Tag.Double, boxed.value);
  }

  private writeInt(tag: Tag, value: number): void {
    this.out.byte(tag);
    this.out.int32(value);
  }

  private writeDouble(tag: Tag, value: number): void {
    this.out.byte(tag);
    this.out.float64(value);
  }

  private writeText(tag: Tag, text: string): void {
    const { out, texts } = this;
    out.byte(tag);
    out.count(texts.get(text) ?? texts.size);
    if (texts.has(text)) return;
    texts.set(text, texts.size);
    out.string(text);
  }

  private writeObject(value: object): void {
    const earlier = this.seen.get(value);
    if (earlier !== undefined) {
      this.out.byte(Tag.Reference);
      return this.out.count(earlier);
    }
    if (Array.isArray(value)) return this.writeArray(value);
    const form = formOf(value);
    if (form) return this.writeLibraryValue(form, value);
    const objectName = objectNameOf(value);
    if (objectName === undefined) return this.writeInstance(value);
    const sourceName = sourceNameOf(objectName);
    if (sourceName === undefined && !STORED_OBJECT.test(objectName)) throw noStoredForm(value);
    this.writeText(Tag.Object, sourceName ?? objectName);
  }

  private writeArray(values: readonly unknown[]): void {
    this.seen.set(values, this.seenCount++);
    if (values.length > 0 && values.every((value) => value instanceof BoxedByte)) {
      this.out.byte(Tag.Bytes);
      this.out.count(values.length);
      return this.out.raw(unboxBytes(values));
    }
    this.out.byte(Tag.Array);
    this.writeAll(values);
  }

  private writeAll(values: readonly unknown[]): void {
    this.out.count(values.length);
    for (const value of values) this.write(value);
  }

  /** A reader can build it only from all of its parts, so it gets its number after them. */
  private writeLibraryValue(form: StoredForm, value: object): void {
    this.writeText(Tag.Library, form.name);
    this.writeAll(form.parts(value as never));
    this.seen.set(value, this.seenCount++);
  }

  private writeInstance(instance: object): void {
    const entry = exactClassOf(instance);
    if (entry?.serializable === false) throw NotSerializable.of(instance);
    // Any other property is a captured variable, or the state of a parent from the library.
    const hasOnlyFields = Object.keys(instance).every((key) => entry?.fields?.includes(key));
    if (!entry?.fields || !hasOnlyFields) throw noStoredForm(instance);
    this.seen.set(instance, this.seenCount++);
    this.out.byte(Tag.Instance);
    for (const key of this.writeClass(entry)) this.write(Reflect.get(instance, key));
  }

  /** Gives the properties to write. */
  private writeClass(entry: RegisteredClass): readonly string[] {
    const { out, classes } = this;
    const known = classes.get(entry);
    out.count(known?.number ?? classes.size);
    if (known) return known.keys;
    const keys = storedKeys(entry);
    classes.set(entry, { number: classes.size, keys });
    out.string(sourceNameOf(entry.name)!);
    out.count(keys.length);
    for (const key of keys) out.string(sourceFieldName(key));
    return keys;
  }
}
