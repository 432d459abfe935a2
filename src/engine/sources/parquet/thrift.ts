import type { ByteCursor } from '../files/byte-cursor.js';

export type ThriftValue = boolean | number | Buffer | ThriftValue[] | ThriftStruct;

/** Fields by their numbers. */
export interface ThriftStruct {
  [field: number]: ThriftValue | undefined;
}

enum Type {
  True = 1,
  False = 2,
  Byte = 3,
  Short = 4,
  Int = 5,
  Long = 6,
  Double = 7,
  Binary = 8,
  List = 9,
  Set = 10,
  Struct = 12,
}

function readValue(input: ByteCursor, type: number): ThriftValue {
  if (type === Type.True || type === Type.False) return input.byte() === Type.True;
  if (type === Type.Byte) return input.byte();
  if (type === Type.Short || type === Type.Int || type === Type.Long) return input.zigzag();
  if (type === Type.Double) return input.take(8).readDoubleLE();
  if (type === Type.Binary) return input.take(input.varint());
  if (type === Type.Struct) return readThriftStruct(input);
  if (type !== Type.List && type !== Type.Set) {
    throw new RangeError(`Thrift type ${type} has no place in a footer.`);
  }
  const header = input.byte();
  const items: ThriftValue[] = [];
  for (let left = header >> 4 === 15 ? input.varint() : header >> 4; left > 0; left--) {
    items.push(readValue(input, header & 15));
  }
  return items;
}

/** Reads Thrift's compact protocol, and stops early once it has `lastField`. */
export function readThriftStruct(input: ByteCursor, lastField?: number): ThriftStruct {
  const struct: ThriftStruct = {};
  for (let field = 0; field !== lastField;) {
    const header = input.byte();
    if (header === 0) break;
    const type = header & 15;
    field = header >> 4 === 0 ? input.zigzag() : field + (header >> 4);
    struct[field] =
      type === Type.True || type === Type.False ? type === Type.True : readValue(input, type);
  }
  return struct;
}
