import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseAddress } from '../../../src/engine/connect/client/address.js';
import { checksum } from '../../../src/engine/connect/protocol/checksum.js';
import { decode, encode } from '../../../src/engine/connect/protocol/codec.js';
import { serverSettings } from '../../../src/engine/connect/server/transport/settings.js';
import { arrowBatches } from '../../../src/engine/connect/values/arrow-batches.js';
import {
  literalFromMessage,
  literalToMessage,
} from '../../../src/engine/connect/values/literals.js';
import { readArrow } from '../../../src/engine/connect/values/read-arrow.js';
import { batchOfRows, writeArrow } from '../../../src/engine/connect/values/write-arrow.js';
import * as types from '../../../src/engine/sql/types/data-type.js';
import type { Datum } from '../../../src/engine/sql/types/datum.js';

type Column = readonly [types.DataType, fc.Arbitrary<Datum>];

const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const LEAVES: Column[] = [
  [types.NULL, fc.constant(null)],
  [types.BOOLEAN, fc.boolean()],
  [types.BYTE, fc.integer({ min: -128, max: 127 })],
  [types.SHORT, fc.integer({ min: -32768, max: 32767 })],
  [types.INT, fc.integer()],
  [types.LONG, long],
  [types.FLOAT, fc.float()],
  [types.DOUBLE, fc.double()],
  [types.decimalType(38, 7), fc.bigInt(1n - 10n ** 38n, 10n ** 38n - 1n)],
  [types.STRING, fc.string({ unit: 'grapheme' })],
  [types.BINARY, fc.uint8Array()],
  [types.DATE, fc.integer()],
  [types.TIMESTAMP, long],
  [types.TIMESTAMP_NTZ, long],
  [{ kind: 'yearMonthInterval', start: 'year', end: 'month' }, fc.integer()],
  [{ kind: 'dayTimeInterval', start: 'day', end: 'second' }, long],
  [
    types.CALENDAR_INTERVAL,
    fc.record({ months: fc.integer(), days: fc.integer(), micros: fc.integer().map(BigInt) }),
  ],
];

function nested([type, value]: Column): Column[] {
  const element = fc.option(value);
  const entries = fc.array(fc.tuple(fc.string(), element), { maxLength: 3 });
  const map = entries.map((pairs) => ({
    keys: pairs.map(([key]) => key),
    values: pairs.map(([, each]) => each),
  }));
  return [
    [types.arrayType(type), fc.array(element, { maxLength: 3 })],
    [types.mapType(types.STRING, type), map],
    [
      types.structType([types.structField('a', type), types.structField('b', type)]),
      fc.tuple(element, element),
    ],
  ];
}

const COLUMNS = [...LEAVES, ...LEAVES.flatMap(nested), ...nested(LEAVES[9]).flatMap(nested)];
const schema = types.structType(
  COLUMNS.map(([type], index) => types.structField(`c${index}`, type)),
);
const anyRow = fc.tuple(...COLUMNS.map(([, value]) => fc.option(value)));

describe('values on the wire', () => {
  it('keeps every type and value through Arrow', () => {
    const property = fc.property(fc.array(anyRow), (rows) => {
      expect(readArrow(writeArrow(schema, batchOfRows(rows, COLUMNS.length), 'UTC'))).toEqual({
        schema,
        rows,
      });
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  it('keeps every type and value through a literal', () => {
    const property = fc.property(anyRow, (row) => {
      const sent = encode('Literal', literalToMessage(row, schema));
      expect(literalFromMessage(decode('Literal', sent))).toEqual({
        kind: 'literal',
        value: row,
        type: schema,
      });
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  it("takes a decimal's digits from its value where Python says (10, 0)", () => {
    const sent = { decimal: { value: '12345678901.25', precision: 10, scale: 0 } };
    expect(literalFromMessage(sent)).toMatchObject({
      value: 1234567890125n,
      type: { precision: 13, scale: 2 },
    });
  });

  it('splits wide rows into batches of a few megabytes', () => {
    const rows = Array.from({ length: 10 }, (_, index) => [String(index).repeat(1 << 20)]);
    const batcher = arrowBatches(types.structType([types.structField('s', types.STRING)]), 'UTC');
    const batches = [...batcher.add(batchOfRows(rows, 1)), ...batcher.finish()];
    expect(Math.max(...batches.map(({ data }) => data.length))).toBeLessThanOrEqual(4 << 20);
    expect(
      batches
        .flatMap(({ data }) => readArrow(data).rows.map(([text]) => (text as string)[0]))
        .join(''),
    ).toBe('0123456789');
  });

  it('refuses bytes that are no message and no Arrow', () => {
    const junk = Uint8Array.of(10, 200, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    expect(() => decode('Plan', junk)).toThrow('SPARKLET_INVALID_MESSAGE');
    expect(() => readArrow(junk)).toThrow('SPARKLET_INVALID_MESSAGE');
  });

  it('computes CRC-32', () => {
    expect(checksum(Buffer.from('123456789'))).toBe(0xcbf43926n);
  });
});

describe('addresses', () => {
  it('reads the parameters, and sends the unknown ones as headers', () => {
    const address = parseAddress('sc://[::1]:7/;user_id=a%20b;token=t=;x-cluster=c', {});
    expect(address).toMatchObject({ target: '[::1]:7', userId: 'a b', useTls: false });
    expect(Object.fromEntries(address.headers)).toEqual({
      authorization: 'Bearer t=',
      'x-cluster': 'c',
    });
  });

  it('turns TLS on for a token that leaves the machine', () => {
    const environment = { SPARK_CONNECT_AUTHENTICATE_TOKEN: 't' };
    expect(parseAddress('sc://cluster.invalid', environment)).toMatchObject({
      target: 'cluster.invalid:15002',
      useTls: true,
    });
  });

  it.each([
    'http://h',
    'sc://',
    'sc://h:99999',
    'sc://h/path;token=hunter2',
    'sc://h/;hunter2',
    'sc://h/;token=hunter2%0A',
  ])('refuses %s without repeating it', (text) =>
    expect(() => parseAddress(text, {})).toThrow(/^(?!.*hunter2).*The form is sc:/),
  );
});

describe("the server's settings", () => {
  const on = (address: string) => new Map([['spark.connect.grpc.binding.address', address]]);

  it('listens on loopback unless told', () => {
    expect(serverSettings(new Map(), {})).toMatchObject({ address: '127.0.0.1', port: 15002 });
  });

  it.each(['0.0.0.0', '::', '', '127.0.0.1.invalid'])('needs a token for "%s"', (address) => {
    expect(() => serverSettings(on(address), {})).toThrow('needs a token');
    expect(serverSettings(on(address), { SPARK_CONNECT_AUTHENTICATE_TOKEN: 't' }).token).toBe('t');
  });
});
