import type { ByteCursor } from '../files/byte-cursor.js';

export type ThriftValue = boolean | number | Buffer | ThriftValue[] | ThriftStruct;

/** Fields by their numbers. */
export interface ThriftStruct {
  [field: number]: ThriftValue | undefined;
}

const [TRUE, FALSE, BYTE, SHORT, INT, LONG, DOUBLE, BINARY, LIST, SET, , STRUCT] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
];

function readValue(input: ByteCursor, type: number): ThriftValue {
  if (type === TRUE || type === FALSE) return input.byte() === TRUE;
  if (type === BYTE) return input.byte();
  if (type === SHORT || type === INT || type === LONG) return input.zigzag();
  if (type === DOUBLE) return input.take(8).readDoubleLE();
  if (type === BINARY) return input.take(input.varint());
  if (type === STRUCT) return readThriftStruct(input);
  if (type !== LIST && type !== SET)
    throw new RangeError(`Thrift type ${type} has no place in a footer.`);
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
    struct[field] = type === TRUE || type === FALSE ? type === TRUE : readValue(input, type);
  }
  return struct;
}
