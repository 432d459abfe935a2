import { describe, expect, it } from 'vitest';
import { mergeOptions } from '../../../src/engine/sources/options.js';
import * as types from '../../../src/engine/sql/types/data-type.js';
import { builtInConnector } from '../../../src/engine/systems/jars.js';
import { valueBinder } from '../../../src/engine/systems/jdbc/client/bind-values.js';
import { DataRowTap } from '../../../src/engine/systems/jdbc/client/data-rows.js';
import { valueReader } from '../../../src/engine/systems/jdbc/client/read-values.js';
import { Bindings, quoteColumn } from '../../../src/engine/systems/jdbc/dialect.js';
import { cutPoints } from '../../../src/engine/systems/jdbc/partitions.js';
import { pushedConditions } from '../../../src/engine/systems/jdbc/pushdown.js';
import { targetOf } from '../../../src/engine/systems/jdbc/target.js';
import type { Predicate } from '../../../src/engine/systems/predicates.js';

const target = (url: string, properties = {}) => targetOf(url, mergeOptions(properties));

describe('a JDBC URL', () => {
  it('gives the host, the database and the login', () => {
    const found = target('jdbc:mysql://db/shop?user=a&password=p%26q&useUnicode=true', {
      user: 'b',
    });
    expect(found).toMatchObject({
      host: 'db',
      port: 3306,
      database: 'shop',
      user: 'b',
      password: 'p&q',
    });
    expect(target('jdbc:postgresql://[::1]:6000/?user=a', { user: 'b' })).toMatchObject({
      host: '::1',
      port: 6000,
      user: 'a',
    });
  });

  it.each([
    ['jdbc:mysql://db/x', { verifies: 'nothing', isOptional: true }],
    ['jdbc:mysql://db/x?useSSL=false', undefined],
    ['jdbc:mysql://db/x?useSSL=true', { verifies: 'nothing' }],
    ['jdbc:mysql://db/x?sslMode=VERIFY_IDENTITY', { verifies: 'host' }],
    ['jdbc:mariadb://db/x', undefined],
    ['jdbc:postgresql://db/x?ssl=true', { verifies: 'host' }],
    ['jdbc:postgresql://db/x?sslmode=verify-ca', { verifies: 'authority' }],
  ])('%s chooses its encryption', (url, tls) => {
    expect(target(url).tls).toEqual(tls);
  });

  it.each([
    ['jdbc:oracle:thin:scott/tiger@db', /does not support jdbc:oracle/],
    ['mysql://scott:tiger@db', /No suitable driver/],
    ['jdbc:mysql://a,b/x?password=tiger', /with one host/],
    [
      'jdbc:mysql://db/x?trustCertificateKeyStorePassword=tiger',
      /does not support the JDBC property/,
    ],
  ])('%s is refused without its password', (url, message) => {
    expect(() => target(url)).toThrow(message);
    expect(() => target(url)).not.toThrow(/tiger/);
  });
});

describe('pushdown', () => {
  const columns = [
    { name: 'n', type: types.INT, isComparable: true },
    { name: 's', type: types.STRING, isComparable: true },
    { name: 'rounded', type: types.INT },
  ];
  const isOne = (column: number): Predicate => ({
    kind: 'in',
    column,
    constants: [{ type: types.INT, value: 1 }],
  });
  const isText = (value: string): Predicate => ({
    kind: 'in',
    column: 1,
    constants: [{ type: types.STRING, value }],
  });
  const sqlOf = (predicate: Predicate) =>
    pushedConditions('mysql', columns, [predicate])
      .map((each) => each(new Bindings('mysql')))
      .join();

  it('sends what keeps at least the right rows', () => {
    expect(sqlOf({ kind: 'or', parts: [isOne(0), isText("'")] })).toBe(
      '(`n` IN (?)) OR (`s` IN (?))',
    );
    expect(sqlOf({ kind: 'not', part: isOne(0) })).toBe('NOT (`n` IN (?))');
    expect(sqlOf({ kind: 'and', parts: [isOne(0), isOne(2)] })).toBe('(`n` IN (?))');
  });

  it.each<Predicate>([
    isOne(2),
    isText('é'),
    { kind: 'not', part: isText('a') },
    { kind: 'not', part: { kind: 'and', parts: [isOne(0), { kind: 'unknown' }] } },
    { kind: 'or', parts: [isOne(0), { kind: 'unknown' }] },
    { kind: 'compare', column: 1, operator: '<', constant: { type: types.STRING, value: 'a' } },
  ])('keeps back what the server might judge otherwise (%#)', (predicate) => {
    expect(sqlOf(predicate)).toBe('');
  });
});

describe('values', () => {
  const postgres = target('jdbc:postgresql://db/x', { serverTimezone: 'America/Los_Angeles' });
  const read = (type: types.DataType, raw: string | number) =>
    valueReader({ name: 'c', type }, postgres)(raw);

  it('are read exactly', () => {
    expect(read(types.LONG, '-9223372036854775808')).toBe(-(2n ** 63n));
    expect(read(types.LONG, 1234567890123456800)).toBe(1234567890123456800n);
    expect(read(types.decimalType(14, 2), '999999999999.99')).toBe(99999999999999n);
    expect(
      ['0.1', '-0', '123456.789', '1e3', '.5'].map((text) => read(types.DOUBLE, text)),
    ).toEqual([0.1, -0, 123456.789, 1000, 0.5]);
    expect(read(types.decimalType(3, 1), '-0.25')).toBe(-3n);
    expect(read(types.TIMESTAMP, '2024-11-03 01:30:00')).toBe(
      BigInt(Date.parse('2024-11-03T09:30Z')) * 1000n,
    );
  });

  it('that do not fit are errors', () => {
    expect(() => read(types.BYTE, '128')).toThrow('in the column c, "128" is no tinyint');
    expect(() => read(types.decimalType(3, 1), 'NaN')).toThrow('is no decimal(3,1)');
    expect(() => read(types.decimalType(3, 1), '100.0')).toThrow('does not fit');
  });

  it.each([
    [types.arrayType(types.arrayType(types.STRING)), [['a"\\,{', null, 'NULL', '']]],
    [types.arrayType(types.BINARY), [Buffer.of(0, 255)]],
    [types.DATE, -735_000],
    [types.TIMESTAMP, -70_000_000_000_000_001n],
  ])('come back as they were bound (%#)', (type, value) => {
    expect(read(type, valueBinder(type, postgres)(value) as string)).toEqual(value);
  });
});

it("reads PostgreSQL's rows however they are cut into packets", () => {
  const int = (value: number) => Buffer.from(Int32Array.of(value).buffer).reverse();
  const message = (kind: string, ...parts: Buffer[]) =>
    Buffer.concat([Buffer.from(kind), int(Buffer.concat(parts).length + 4), ...parts]);
  const row = ['plain', null, '', 'é'.repeat(100), 'x'.repeat(300)];
  const fields = row.flatMap((text) =>
    text === null ? [int(-1)] : [int(Buffer.byteLength(text)), Buffer.from(text)],
  );
  const [data, end] = [
    message('D', Buffer.of(0, row.length), ...fields),
    message('Z', Buffer.from('I')),
  ];
  const bytes = Buffer.concat([data, data, end]);
  for (const size of [1, 3, 7, 500, bytes.length]) {
    const seen: unknown[] = [];
    const tap = new DataRowTap((other) => seen.push(other));
    tap.onRow = (each) => seen.push(each);
    for (let start = 0; start < bytes.length; start += size)
      tap.receive(bytes.subarray(start, start + size));
    expect(seen).toEqual([row, row, end]);
  }
});

it('quotes names', () => {
  expect([quoteColumn('mysql', 'a`b'), quoteColumn('postgresql', 'a"b')]).toEqual([
    '`a``b`',
    '"a""b"',
  ]);
});

it('cuts partitions at even strides, and never makes more than there are values', () => {
  expect(cutPoints(0n, 102n, 4)).toEqual([26n, 51n, 76n]);
  expect(cutPoints(5n, 7n, 10)).toEqual([6n]);
  expect(cutPoints(-(2n ** 63n), 2n ** 63n - 1n, 2)).toEqual([0n]);
});

it('knows the jars that it can do without', () => {
  const jars = [
    'lib/postgresql-42.7.4.jar',
    'org.apache.spark:spark-sql-kafka-0-10_2.13:4.0.0',
    'mine.jar',
    'io.delta:delta-spark_2.13:4.0.0',
  ];
  expect(jars.map(builtInConnector)).toEqual(['JDBC', 'Kafka', undefined, undefined]);
});
