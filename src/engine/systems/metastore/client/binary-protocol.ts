/** Thrift's strict binary protocol, unframed. */
import { networkError } from '../../errors.js';
import { int, text, Wire, type Struct, type Value } from '../thrift.js';

const VERSION = 0x8001_0000 | 0;
const [CALL, EXCEPTION] = [1, 3];
const LONGEST_TEXT = 1 << 28;
const WIDTHS = { [Wire.Bool]: 1, [Wire.Byte]: 1, [Wire.I16]: 2, [Wire.I32]: 4 };

function numberBytes(number: number, width: number): Buffer {
  const bytes = Buffer.alloc(width);
  bytes.writeIntBE(number, 0, width);
  return bytes;
}

function* encode(value: Value): Generator<Buffer> {
  if ('number' in value) {
    yield numberBytes(value.number, WIDTHS[value.wire]);
  } else if ('bits' in value) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigInt64BE(value.bits);
    yield bytes;
  } else if ('text' in value) {
    const bytes = Buffer.from(value.text);
    yield* [numberBytes(bytes.length, 4), bytes];
  } else if ('fields' in value) {
    for (const [id, field] of Object.entries(value.fields)) {
      if (!field) continue;
      yield* [Buffer.of(field.wire), numberBytes(Number(id), 2)];
      yield* encode(field);
    }
    yield Buffer.of(Wire.Stop);
  } else {
    const items = 'items' in value ? value.items : value.entries;
    yield* [Buffer.from([value.of].flat()), numberBytes(items.length, 4)];
    for (const item of items.flat()) yield* encode(item);
  }
}

export function encodeCall(method: string, fields: Struct): Buffer {
  const parts: Value[] = [int(VERSION | CALL), text(method), int(0), { wire: Wire.Struct, fields }];
  return Buffer.concat(parts.flatMap((part) => [...encode(part)]));
}

export interface Answer {
  /** The server could not take the call at all. */
  readonly isRejection: boolean;
  readonly fields: Struct;
}

export class AnswerReader {
  private buffer: Buffer = Buffer.alloc(0);
  private offset = 0;

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  async read(): Promise<Answer> {
    const header = await this.number(4);
    if ((header & ~0xff) !== VERSION) throw new Error("it does not speak the metastore's protocol");
    await this.value(Wire.Text);
    await this.number(4);
    return { isRejection: (header & 0xff) === EXCEPTION, fields: await this.struct() };
  }

  /** Gives where in `buffer` the next bytes start. */
  private async take(length: number): Promise<number> {
    while (this.offset + length > this.buffer.length) {
      const { done, value } = await this.chunks.next();
      if (done) throw networkError('ECONNRESET');
      this.buffer = Buffer.concat([this.buffer.subarray(this.offset), value]);
      this.offset = 0;
    }
    return (this.offset += length) - length;
  }

  private async number(width: number): Promise<number> {
    const start = await this.take(width);
    return this.buffer.readIntBE(start, width);
  }

  private async struct(): Promise<Struct> {
    const fields: Record<number, Value> = {};
    for (let wire = await this.number(1); wire !== Wire.Stop; wire = await this.number(1)) {
      fields[await this.number(2)] = await this.value(wire);
    }
    return fields;
  }

  private async repeated<T>(read: () => Promise<T>): Promise<T[]> {
    const items: T[] = [];
    for (let left = await this.number(4); left > 0; left--) items.push(await read());
    return items;
  }

  private async value(wire: Wire): Promise<Value> {
    switch (wire) {
      case Wire.Bool:
      case Wire.Byte:
      case Wire.I16:
      case Wire.I32:
        return { wire, number: await this.number(WIDTHS[wire]) };
      case Wire.Double:
      case Wire.I64: {
        const start = await this.take(8);
        return { wire, bits: this.buffer.readBigInt64BE(start) };
      }
      case Wire.Text: {
        const length = await this.number(4);
        if (length < 0 || length > LONGEST_TEXT) break;
        const start = await this.take(length);
        return text(this.buffer.toString('utf8', start, start + length));
      }
      case Wire.Struct:
        return { wire, fields: await this.struct() };
      case Wire.List:
      case Wire.Set: {
        const of = await this.number(1);
        return { wire, of, items: await this.repeated(() => this.value(of)) };
      }
      case Wire.Map: {
        const of = [await this.number(1), await this.number(1)] as const;
        const entry = async (): Promise<[Value, Value]> => [
          await this.value(of[0]),
          await this.value(of[1]),
        ];
        return { wire, of, entries: await this.repeated(entry) };
      }
    }
    throw new Error('its answer is damaged');
  }
}
