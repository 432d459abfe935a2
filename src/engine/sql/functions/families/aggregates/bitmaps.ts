import { BINARY, LONG } from '../../../types/data-type.js';
import { aggregate, scalar, type FunctionDefinition } from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { defineReducer, reduceSql } from './reducers.js';

const BITMAP_BYTES = 4096;
const BITMAP_BITS = BITMAP_BYTES * 8;

const construct = defineReducer<bigint>('bitmap_construct', () => ({ columns: [positions] }) => {
  const bitmap = new Uint8Array(BITMAP_BYTES);
  for (const position of positions.map(Number)) {
    if (position < 0 || position >= BITMAP_BITS) {
      const message = `A bitmap has the positions 0 to ${BITMAP_BITS - 1}, and not ${position}.`;
      throw runtimeError('arrayIndex', 'INVALID_BITMAP_POSITION', message);
    }
    bitmap[position >> 3] |= 1 << (position & 7);
  }
  return bitmap;
});

function combining(operation: 'and' | 'or'): FunctionDefinition {
  const reducer = defineReducer<Uint8Array>(
    `bitmap_${operation}`,
    () =>
      ({ columns: [bitmaps] }) =>
        bitmaps.reduce(
          (result, bitmap) =>
            result.map((byte, index) =>
              operation === 'or' ? byte | bitmap[index] : byte & bitmap[index],
            ),
          new Uint8Array(BITMAP_BYTES).fill(operation === 'or' ? 0 : 0xff),
        ),
  );
  return aggregate({
    name: `bitmap_${operation}_agg`,
    help: `The bitwise ${operation.toUpperCase()} of the bitmaps.`,
    parameters: { child: BINARY },
    strict: true,
    returns: BINARY,
    nullable: false,
    sql: (_, call) => reduceSql(call, reducer, call.operands, { unordered: true }),
  });
}

export const bitmapFunctions: readonly FunctionDefinition[] = [
  aggregate({
    name: 'bitmap_construct_agg',
    help: 'A bitmap with the bits at these positions set.',
    parameters: { child: LONG },
    returns: BINARY,
    nullable: false,
    sql: (_, call) => reduceSql(call, construct, call.operands, { unordered: true }),
  }),
  combining('and'),
  combining('or'),
  scalar({
    name: 'bitmap_bucket_number',
    help: 'The number of the bitmap that holds the value.',
    parameters: { child: LONG },
    returns: LONG,
    sql: ([value]) =>
      `CASE WHEN ${value} > 0 THEN 1 + (${value} - 1) // ${BITMAP_BITS} ELSE ${value} // ${BITMAP_BITS} END`,
  }),
  scalar({
    name: 'bitmap_bit_position',
    help: 'The position of the value in its bitmap.',
    parameters: { child: LONG },
    returns: LONG,
    sql: ([value]) =>
      `CASE WHEN ${value} > 0 THEN (${value} - 1) % ${BITMAP_BITS} ELSE -(${value} % ${BITMAP_BITS}) END`,
  }),
  scalar({
    name: 'bitmap_count',
    help: 'The number of bits that are set.',
    parameters: { child: BINARY },
    strict: true,
    returns: LONG,
    sql: ([bitmap]) =>
      `CASE WHEN octet_length(${bitmap}) = 0 THEN 0 ELSE bit_count(CAST(${bitmap} AS BIT)) END`,
  }),
];
