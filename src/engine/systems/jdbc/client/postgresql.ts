import type { Socket } from 'node:net';
import { userInfo } from 'node:os';
import { Client, type FieldDef, type QueryConfig } from 'pg';
import { textOption } from '../../../sources/options.js';
import * as types from '../../../sql/types/data-type.js';
import { tlsOptions } from '../../tls.js';
import type { SourceColumn } from '../dialect.js';
import type { Target } from '../target.js';
import { comparable, decimalColumn, textColumn, type ColumnType } from './column-types.js';
import type { Driver, Vendor } from './connection.js';
import { DataRowTap } from './data-rows.js';

const KEEP_ALIVE_MS = 10_000;
/** A type modifier counts the four bytes of a value's length. */
const HEADER_BYTES = 4;
const AS_TEXT = { getTypeParser: () => (text: string) => text };

/** For each field: the name of its type or of its elements' type, and its array dimensions. */
const TYPE_NAMES = `
  SELECT coalesce(element.typname, own.typname),
    CASE WHEN element.oid IS NULL THEN 0 ELSE greatest(attndims, 1) END
  FROM unnest($1::oid[], $2::oid[], $3::int[]) WITH ORDINALITY AS field(type, relation, number, place)
  JOIN pg_catalog.pg_type own ON own.oid = field.type
  LEFT JOIN pg_catalog.pg_type element ON element.typarray = own.oid
  LEFT JOIN pg_catalog.pg_attribute ON attrelid = field.relation AND attnum = field.number
  ORDER BY place`;

const PLAIN_TYPES = new Map<string, ColumnType>([
  ['bool', comparable(types.BOOLEAN)],
  ['int2', comparable(types.SHORT)],
  ['int4', comparable(types.INT)],
  ['int8', comparable(types.LONG)],
  ['oid', { type: types.decimalType(20, 0) }],
  ['float4', { type: types.FLOAT }],
  ['float8', comparable(types.DOUBLE)],
  ['text', comparable(types.STRING)],
  ['bytea', { type: types.BINARY }],
  ['date', comparable(types.DATE)],
  ['timestamptz', comparable(types.TIMESTAMP)],
  ['timetz', { type: types.TIMESTAMP, form: 'time' }],
]);

function numericColumn(modifier: number): ColumnType {
  if (modifier < 0) return { type: types.decimalType(38, 18) };
  const precision = (modifier - HEADER_BYTES) >> 16;
  // The scale is a signed number of eleven bits.
  const scale = ((modifier - HEADER_BYTES) << 21) >> 21;
  if (scale < 0) return decimalColumn(precision - scale, 0);
  return decimalColumn(Math.max(precision, scale), scale);
}

function columnTypeOf(name: string, modifier: number, prefersNtz: boolean): ColumnType {
  const localTime = prefersNtz ? types.TIMESTAMP_NTZ : types.TIMESTAMP;
  const length = modifier - HEADER_BYTES;
  switch (name) {
    case 'numeric':
      return numericColumn(modifier);
    case 'varchar':
      return modifier < 0 ? comparable(types.STRING) : textColumn('varchar', length);
    case 'bpchar':
      return modifier < 0 ? { type: types.STRING } : textColumn('char', length);
    case 'bit':
      return modifier === 1 ? { type: types.BOOLEAN } : { type: types.BINARY, form: 'bits' };
    case 'timestamp':
      return comparable(localTime);
    case 'time':
      return { type: localTime, form: 'time' };
    default:
      return PLAIN_TYPES.get(name) ?? { type: types.STRING };
  }
}

function inDimensions(column: ColumnType, count: number): ColumnType {
  if (count === 0) return column;
  return inDimensions({ type: types.arrayType(column.type), form: column.form }, count - 1);
}

/** Only the extended protocol refuses a second statement. */
function statement(text: string, values: readonly unknown[]): QueryConfig {
  return { text, values: [...values], rowMode: 'array', queryMode: 'extended' } as QueryConfig;
}

function open(target: Target, onLoss: (error: unknown) => void): Driver {
  const { host, port, tls, properties, user = userInfo().username } = target;
  const client = new Client({
    ...{ host, port, user, database: target.database ?? user },
    // A function keeps the library from looking for a password in the environment.
    password: () => target.password ?? Promise.reject(new Error('the server asks for a password')),
    ssl: tls ? { ...tlsOptions(tls), host } : false,
    options: textOption(properties, 'options'),
    application_name: textOption(properties, 'ApplicationName') ?? 'Sparklet',
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
    types: AS_TEXT as never,
  });
  const lose = (error: Error): void =>
    onLoss(/terminated unexpectedly/.test(error.message) ? { code: 'ECONNRESET' } : error);
  client.on('error', lose);
  let tap: DataRowTap;
  const socket = (): Socket => client.connection.stream as Socket;
  async function columnsOf(fields: FieldDef[], prefersNtz = false): Promise<SourceColumn[]> {
    const keys: (keyof FieldDef)[] = ['dataTypeID', 'tableID', 'columnID'];
    const lists = keys.map((key) => fields.map((field) => field[key]));
    const { rows } = await client.query(statement(TYPE_NAMES, lists));
    return fields.map(({ name, dataTypeModifier }, index) => {
      const [typeName, dimensions] = rows[index];
      const element = columnTypeOf(typeName, dataTypeModifier, prefersNtz);
      return { name, ...inDimensions(element, Number(dimensions)) };
    });
  }
  return {
    get socket() {
      return socket();
    },
    ready: client.connect().then(() => void (tap = DataRowTap.install(socket()))),
    async describe(sql, prefersNtz) {
      const { fields } = await client.query(statement(sql, []));
      return columnsOf(fields, prefersNtz);
    },
    async execute(sql, parameters) {
      const { fields, rows, rowCount } = await client.query(statement(sql, parameters));
      const columns = fields.length > 0 ? await columnsOf(fields) : [];
      return { columns, rows, changedRows: rowCount ?? 0 };
    },
    async query(sql, parameters, onRow) {
      tap.onRow = onRow;
      try {
        await client.query(statement(sql, parameters));
      } finally {
        tap.onRow = undefined;
      }
    },
    run: async (sql) => void (await client.query(sql)),
    pause: () => socket().pause(),
    resume: () => socket().resume(),
    cancelStatement: () =>
      `SELECT pg_cancel_backend(${(client as unknown as { processID: number }).processID})`,
    end: () => client.end(),
  };
}

export const postgresql: Vendor = {
  open,
  refusesTls: (error) => /does not support SSL/.test((error as Error).message),
  async setUp(connection) {
    const { timeZone, properties } = connection.target;
    const schema = textOption(properties, 'currentSchema');
    const settings = Object.entries({
      TimeZone: timeZone,
      DateStyle: 'ISO',
      extra_float_digits: '3',
      bytea_output: 'hex',
      ...(schema !== undefined && { search_path: schema }),
    });
    const calls = settings.map(([name], index) => `set_config('${name}', $${index + 1}, false)`);
    await connection.rows(`SELECT ${calls.join(', ')}`, ...settings.map(([, value]) => value));
  },
};
