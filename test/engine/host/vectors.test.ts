import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { settleHost } from '../../../src/engine/runtime/host-work.js';
import { withInputs } from '../../../src/engine/sql/execution/query-scope.js';
import { querySql } from '../../../src/engine/sql/execution/run-sql.js';
import { sqlLiteral } from '../../../src/engine/sql/lowering/sql-literal.js';
import * as types from '../../../src/engine/sql/types/data-type.js';
import type { DataType } from '../../../src/engine/sql/types/data-type.js';
import type { Datum } from '../../../src/engine/sql/types/datum.js';

afterAll(settleHost);

type Sample = readonly [DataType, fc.Arbitrary<Datum>];

function decimal(precision: number): Sample {
  const largest = 10n ** BigInt(precision) - 1n;
  return [types.decimalType(precision, 2), fc.bigInt(-largest, largest)];
}

const SIMPLE: Sample[] = [
  [types.BOOLEAN, fc.boolean()],
  [types.BYTE, fc.integer({ min: -128, max: 127 })],
  [types.SHORT, fc.integer({ min: -32768, max: 32767 })],
  [types.INT, fc.integer()],
  [types.LONG, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  [types.FLOAT, fc.float()],
  [types.DOUBLE, fc.double()],
  [types.STRING, fc.string({ maxLength: 40, size: 'max' })],
  [types.STRING, fc.string({ unit: 'binary', maxLength: 8 })],
  [types.BINARY, fc.uint8Array({ maxLength: 30, size: 'max' })],
  [types.DATE, fc.integer({ min: -700_000, max: 2_000_000 })],
  [types.TIMESTAMP, fc.bigInt(-(10n ** 17n), 10n ** 17n)],
  [
    types.CALENDAR_INTERVAL,
    fc
      .tuple(fc.integer(), fc.integer(), fc.bigInt(-(2n ** 62n), 2n ** 62n))
      .map(([months, days, micros]) => ({ months, days, micros })),
  ],
  ...[4, 9, 18, 38].map(decimal),
];

function nested([type, present]: Sample): Sample[] {
  const values = fc.option(present);
  const list = fc.array(values, { maxLength: 4 });
  const pair = types.structType([
    types.structField('a', type),
    types.structField('b', types.arrayType(type)),
  ]);
  return [
    [type, present],
    [
      types.arrayType(pair),
      fc.array(fc.option(fc.tuple(values, fc.option(list))), { maxLength: 3 }),
    ],
    [
      types.mapType(types.INT, type),
      list.map((items) => ({ keys: [...items.keys()], values: items })),
    ],
  ];
}

const samples = SIMPLE.flatMap(nested);
const columnTypes = samples.map(([type]) => type);
const rows = fc.sample(fc.tuple(...samples.map(([, values]) => fc.option(values))), {
  seed: 7,
  numRuns: 80,
});

test('values of every type come back from DuckDB as they went in', () => {
  const stored = withInputs((inputs) =>
    querySql(`SELECT * FROM ${inputs.rows(columnTypes, rows)}`),
  );
  expect(stored).toEqual(rows);
});

test('a stored value equals its literal, so DuckDB reads the buffers as they were meant', () => {
  const differences = withInputs((inputs) =>
    rows.slice(0, 5).flatMap((row) => {
      const tests = row.map(
        (value, index) => `c${index} IS DISTINCT FROM ${sqlLiteral(value, columnTypes[index])}`,
      );
      return querySql(`SELECT ${tests.join(', ')} FROM ${inputs.rows(columnTypes, [row])}`)[0];
    }),
  );
  expect(differences).toEqual(new Array(5 * columnTypes.length).fill(false));
});

test('rows keep their order and their NULLs across batches and pages', () => {
  const many = Array.from({ length: 70_000 }, (_, index) => [
    index % 7 ? `row number ${index}` : null,
  ]);
  const stored = withInputs((inputs) =>
    querySql(`SELECT * FROM ${inputs.rows([types.STRING], many)}`),
  );
  expect(stored.findIndex(([text], index) => text !== many[index][0])).toBe(-1);
  expect(stored).toHaveLength(many.length);
});

test('half a surrogate pair becomes a question mark, as on the JVM', () => {
  const stored = withInputs((inputs) =>
    querySql(`FROM ${inputs.rows([types.STRING], [['a\ud800b']])}`),
  );
  expect(stored).toEqual([['a?b']]);
});
