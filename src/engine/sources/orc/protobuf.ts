import { addToList } from '../../runtime/multimap.js';
import { ByteCursor } from '../files/byte-cursor.js';
import { ByteSink } from '../files/byte-sink.js';

const [VARINT, FIXED64, DELIMITED, FIXED32] = [0, 1, 2, 5];

/** A protocol buffer's fields by their numbers. */
export class Message {
  private readonly fields = new Map<number, (number | Buffer)[]>();

  constructor(bytes: Buffer) {
    for (const input = new ByteCursor(bytes); !input.atEnd;) {
      const tag = input.varint();
      const wire = tag & 7;
      if (![VARINT, FIXED64, DELIMITED, FIXED32].includes(wire)) {
        throw new RangeError('Not a protocol buffer.');
      }
      const fixedLength = wire === FIXED64 ? 8 : 4;
      const value =
        wire === VARINT
          ? input.varint()
          : input.take(wire === DELIMITED ? input.varint() : fixedLength);
      addToList(this.fields, tag >> 3, value);
    }
  }

  number(field: number, byDefault = 0): number {
    return this.numbers(field)[0] ?? byDefault;
  }

  /** Packed or not. */
  numbers(field: number): number[] {
    return (this.fields.get(field) ?? []).flatMap((value) => {
      if (typeof value === 'number') return value;
      const numbers: number[] = [];
      for (const input = new ByteCursor(value); !input.atEnd;) numbers.push(input.varint());
      return numbers;
    });
  }

  texts(field: number): string[] {
    return (this.fields.get(field) ?? []).map(String);
  }

  messages(field: number): Message[] {
    return (this.fields.get(field) ?? []).map((value) => new Message(value as Buffer));
  }
}

type Value = number | string | Fields;

/** An array is a repeated field. */
export interface Fields {
  readonly [field: number]: Value | Value[] | undefined;
}

export function encodeMessage(fields: Fields): Buffer {
  const out = new ByteSink();
  for (const [field, values] of Object.entries(fields)) {
    for (const value of [values ?? []].flat() as Value[]) {
      out.varint(Number(field) * 8 + (typeof value === 'number' ? VARINT : DELIMITED));
      if (typeof value === 'number') {
        out.varint(value);
        continue;
      }
      const bytes = typeof value === 'string' ? Buffer.from(value) : encodeMessage(value);
      out.varint(bytes.length);
      out.bytes(bytes);
    }
  }
  return out.take();
}
