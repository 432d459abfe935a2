import { connect, type Socket } from 'node:net';
import { createConnection, type FieldPacket, type SslOptions } from 'mysql2';
import { flagOption, textOption } from '../../../sources/options.js';
import * as types from '../../../sql/types/data-type.js';
import { tlsOptions } from '../../tls.js';
import type { SourceColumn } from '../dialect.js';
import type { Target } from '../target.js';
import { comparable, decimalColumn, textColumn, type ColumnType } from './column-types.js';
import type { Driver, RawValue, Vendor } from './connection.js';

/** The protocol's numbers for column types. */
enum Code {
  Decimal = 0,
  Tiny = 1,
  Short = 2,
  Long = 3,
  Float = 4,
  Double = 5,
  Timestamp = 7,
  LongLong = 8,
  Medium = 9,
  Date = 10,
  Time = 11,
  DateTime = 12,
  Year = 13,
  VarChar = 15,
  Bit = 16,
  Vector = 242,
  Json = 245,
  NewDecimal = 246,
  VarString = 253,
  String = 254,
  Geometry = 255,
}

const UNSIGNED_FLAG = 32;
const ENUM_OR_SET_FLAGS = 256 | 2048;
const BINARY_CHARSET = 63;
/** Results come in utf8mb4, and a column's length is given in bytes. */
const BYTES_PER_CHARACTER = 4;
const KEEP_ALIVE_MS = 10_000;
/** The server waits this many seconds for a reader that is busy with earlier rows. */
const WRITE_PATIENCE = 86_400;

function stringType({
  columnType,
  columnLength = 0,
  characterSet,
  flags,
}: FieldPacket): ColumnType {
  if (characterSet === BINARY_CHARSET) return { type: types.BINARY };
  if ((flags as number) & ENUM_OR_SET_FLAGS) return { type: types.STRING };
  const length = Math.floor(columnLength / BYTES_PER_CHARACTER);
  if (columnType === Code.String) return textColumn('char', length);
  const isVarying = columnType === Code.VarString || columnType === Code.VarChar;
  return isVarying ? textColumn('varchar', length) : comparable(types.STRING);
}

function columnTypeOf(field: FieldPacket, { properties }: Target, prefersNtz: boolean): ColumnType {
  const { columnType, columnLength = 0, decimals } = field;
  const isUnsigned = ((field.flags as number) & UNSIGNED_FLAG) !== 0;
  const localTime = prefersNtz ? types.TIMESTAMP_NTZ : types.TIMESTAMP;
  switch (columnType) {
    case Code.Tiny:
      return columnLength === 1 && !isUnsigned && flagOption(properties, 'tinyInt1isBit', true)
        ? { type: types.BOOLEAN }
        : comparable(isUnsigned ? types.SHORT : types.BYTE);
    case Code.Short:
      return comparable(isUnsigned ? types.INT : types.SHORT);
    case Code.Medium:
      return comparable(types.INT);
    case Code.Long:
      return comparable(isUnsigned ? types.LONG : types.INT);
    case Code.LongLong:
      return comparable(isUnsigned ? types.decimalType(20, 0) : types.LONG);
    case Code.Float:
      return { type: isUnsigned ? types.DOUBLE : types.FLOAT };
    case Code.Double:
      // DOUBLE(m,d) is compared to d places only.
      return { type: types.DOUBLE, isComparable: decimals > 30 };
    case Code.Decimal:
    case Code.NewDecimal:
      return decimalColumn(columnLength - Number(decimals > 0) - Number(!isUnsigned), decimals);
    case Code.Bit:
      return columnLength === 1 ? { type: types.BOOLEAN } : { type: types.BINARY, form: 'bits' };
    case Code.Date:
      return comparable(types.DATE);
    case Code.Year:
      return flagOption(properties, 'yearIsDateType', true)
        ? { type: types.DATE, form: 'year' }
        : { type: types.SHORT };
    case Code.Time:
      return { type: localTime, form: 'time' };
    case Code.DateTime:
      return comparable(localTime);
    case Code.Timestamp:
      return comparable(types.TIMESTAMP);
    case Code.Json:
      return { type: types.STRING };
    case Code.Geometry:
    case Code.Vector:
      return { type: types.BINARY, form: 'spatial' };
    default:
      return stringType(field);
  }
}

function open(target: Target, onLoss: (error: unknown) => void): Driver {
  const { host, port, user, password, database, tls } = target;
  const ssl = tls && {
    ...(tlsOptions(tls) as SslOptions),
    verifyIdentity: tls.verifies === 'host',
  };
  const socket = connect({
    host,
    port,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: KEEP_ALIVE_MS,
  });
  // TLS checks the certificate against this, which Node leaves unset for an IP address.
  Object.assign(socket, { _host: host });
  const connection = createConnection({
    ...{ host, port, user, password, database, ssl },
    stream: socket,
    connectTimeout: 0,
    charset: 'UTF8MB4_GENERAL_CI',
    flags: ['-LOCAL_FILES', '-IGNORE_SPACE'],
    rowsAsArray: true,
    supportBigNumbers: true,
    dateStrings: true,
    jsonStrings: true,
    maxPreparedStatements: 16,
  });
  connection.on('error', onLoss);
  const promised = connection.promise();
  const columnsOf = (fields: FieldPacket[], prefersNtz = false): SourceColumn[] =>
    fields.map((field) => ({ name: field.name, ...columnTypeOf(field, target, prefersNtz) }));
  return {
    get socket() {
      return (connection as unknown as { stream: Socket }).stream;
    },
    ready: new Promise((resolve) => connection.once('connect', () => resolve())),
    async describe(sql, prefersNtz) {
      const [, fields = []] = await promised.query(sql);
      return columnsOf(fields, prefersNtz);
    },
    query: (sql, parameters, onRow) =>
      new Promise((resolve, reject) => {
        connection
          .execute(sql, parameters as RawValue[])
          .on('result', (row) => {
            if (Array.isArray(row)) onRow(row);
          })
          .on('error', reject)
          .on('end', () => resolve());
      }),
    async execute(sql, parameters) {
      // Some statements cannot be prepared.
      const [result, fields = []] = await (parameters.length > 0
        ? promised.execute(sql, parameters as RawValue[])
        : promised.query(sql));
      return Array.isArray(result)
        ? { columns: columnsOf(fields), rows: result as RawValue[][], changedRows: 0 }
        : { columns: [], rows: [], changedRows: result.affectedRows };
    },
    run: async (sql) => void (await promised.query(sql)),
    pause: () => connection.pause(),
    resume: () => connection.resume(),
    cancelStatement: () => `KILL ${connection.threadId}`,
    end: () => promised.end(),
  };
}

export const mysql: Vendor = {
  open,
  refusesTls: (error) => (error as { code?: string }).code === 'HANDSHAKE_NO_SSL_SUPPORT',
  async setUp(connection) {
    // Like the Java driver: a value that does not fit is an error, and is not cut to size.
    const strict = "sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_TRANS_TABLES')";
    const own = textOption(connection.target.properties, 'sessionVariables');
    const settings = [strict, `net_write_timeout = ${WRITE_PATIENCE}`, ...(own ? [own] : [])];
    await connection.run(`SET SESSION ${settings.join(', ')}`);
  },
};
