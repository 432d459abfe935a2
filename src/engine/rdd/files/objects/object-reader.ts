import { IOException } from '../../../errors/java-exceptions.js';
import {
  boxByte,
  boxBytes,
  boxChar,
  boxDouble,
  boxFloat,
  boxShort,
} from '../../../values/boxes.js';
import { ByteReader } from '../../../values/serialization/byte-reader.js';
import { formNamed } from './library-forms.js';
import { Tag } from './tags.js';
import { matchClass, objectNamed, type MatchedClass } from './user-classes.js';

/** Reads one block that `ObjectWriter` wrote, into the classes that this shell has defined. */
export class ObjectReader {
  readonly input: ByteReader;
  private readonly texts: string[] = [];
  private readonly classes: MatchedClass[] = [];
  private seen: unknown[] = [];

  constructor(bytes: Uint8Array) {
    this.input = new ByteReader(bytes);
  }

  readRecord(): unknown {
    this.seen = [];
    return this.read();
  }

  private read(): unknown {
    const { input } = this;
    const tag = input.byte() as Tag;
    switch (tag) {
      case Tag.Null:
        return null;
      case Tag.Unit:
        return undefined;
      case Tag.False:
      case Tag.True:
        return tag === Tag.True;
      case Tag.Byte:
        return boxByte(input.int32());
      case Tag.Short:
        return boxShort(input.int32());
      case Tag.Char:
        return boxChar(input.int32());
      case Tag.Int:
        return input.int32();
      case Tag.Long:
        return input.int64();
      case Tag.Float:
        return boxFloat(input.float64());
      case Tag.Double:
        return boxDouble(input.float64());
      case Tag.NegativeZero:
        return -0;
      case Tag.String:
        return input.string();
      case Tag.RepeatedText:
        return this.readText();
      case Tag.Array:
        return this.readInto(this.note([]));
      case Tag.Bytes:
        return this.note(boxBytes(input.raw(input.count())));
      case Tag.Library:
        return this.note(this.readLibraryValue());
      case Tag.Instance:
        return this.readInstance();
      case Tag.Object:
        return objectNamed(this.readText());
      case Tag.Reference:
        return this.seen[input.count()];
      default:
        throw new IOException('The object file is damaged.');
    }
  }

  private note<T>(value: T): T {
    this.seen.push(value);
    return value;
  }

  private readText(): string {
    return (this.texts[this.input.count()] ??= this.input.string());
  }

  private readInto(values: unknown[]): unknown[] {
    for (let left = this.input.count(); left > 0; left--) values.push(this.read());
    return values;
  }

  private readLibraryValue(): unknown {
    const name = this.readText();
    const form = formNamed(name);
    if (!form) throw new IOException(`The object file holds a ${name}; it needs a newer Sparklet.`);
    return form.rebuild(this.readInto([]) as never);
  }

  private readInstance(): object {
    const { prototype, keys, transient } = (this.classes[this.input.count()] ??= this.readClass());
    const instance = this.note(Object.create(prototype) as Record<string, unknown>);
    for (const key of keys) instance[key] = this.read();
    return Object.assign(instance, transient);
  }

  private readClass(): MatchedClass {
    const { input } = this;
    const name = input.string();
    const fieldNames = Array.from({ length: input.count() }, () => input.string());
    return matchClass({ name, fieldNames });
  }
}
