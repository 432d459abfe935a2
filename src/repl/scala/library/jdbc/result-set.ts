import { codecOfDataType } from '../../../../engine/api/encoders/codec.js';
import { decoderOf } from '../../../../engine/api/encoders/decode.js';
import { parseDecimal } from '../../../../engine/sql/functions/casts/decimal-math.js';
import { settingsFrom } from '../../../../engine/sql/functions/settings.js';
import * as types from '../../../../engine/sql/types/data-type.js';
import type { Datum } from '../../../../engine/sql/types/datum.js';
import { SQLException } from '../../../../engine/systems/errors.js';
import type { Outcome, RawValue } from '../../../../engine/systems/jdbc/client/connection.js';
import { valueReader } from '../../../../engine/systems/jdbc/client/read-values.js';
import type { SourceColumn } from '../../../../engine/systems/jdbc/dialect.js';
import { restoreBuffer } from '../../../../engine/systems/jdbc/raw-values.js';
import type { Target } from '../../../../engine/systems/jdbc/target.js';
import { JavaBigDecimal } from '../../../../engine/values/big-numbers/index.js';
import { registerClass } from '../../../../engine/values/class-registry.js';

/** A position from 1, or a label. */
type ColumnKey = number | string;

function columnAt(columns: readonly SourceColumn[], position: number): SourceColumn {
  if (position >= 1 && position <= columns.length) return columns[position - 1];
  throw new SQLException(`There is no column ${position}: the result has ${columns.length}.`);
}

class ResultSetMetaData {
  constructor(private readonly columns: readonly SourceColumn[]) {}

  getColumnCount(): number {
    return this.columns.length;
  }

  getColumnLabel(position: number): string {
    return columnAt(this.columns, position).name;
  }
}

export class ResultSet {
  private rowNumber = 0;
  private lastWasNull = false;
  private hasClosed = false;

  constructor(
    private readonly outcome: Outcome,
    private readonly target: Target,
  ) {}

  next(): boolean {
    if (this.hasClosed) throw new SQLException('The result set is closed.');
    return ++this.rowNumber <= this.outcome.rows.length;
  }

  getRow(): number {
    return this.rowNumber <= this.outcome.rows.length ? this.rowNumber : 0;
  }

  wasNull(): boolean {
    return this.lastWasNull;
  }

  findColumn(label: string): number {
    const wanted = label.toLowerCase();
    const index = this.outcome.columns.findIndex(({ name }) => name.toLowerCase() === wanted);
    if (index < 0) throw new SQLException(`The result has no column ${label}.`);
    return index + 1;
  }

  getMetaData(): ResultSetMetaData {
    return new ResultSetMetaData(this.outcome.columns);
  }

  getString(key: ColumnKey): string | null {
    return this.cell(key).raw?.toString() ?? null;
  }

  getBigDecimal(key: ColumnKey): JavaBigDecimal | null {
    const text = this.getString(key);
    if (text === null) return null;
    if (parseDecimal(text)) return new JavaBigDecimal(text);
    throw new SQLException(`"${text}" is no number.`);
  }

  getObject(key: ColumnKey): unknown {
    const { type } = this.cell(key).column;
    if (type.kind === 'decimal') return this.getBigDecimal(key);
    return this.objectAt(key, type.kind === 'byte' || type.kind === 'short' ? types.INT : type);
  }

  close(): void {
    this.hasClosed = true;
  }

  isClosed(): boolean {
    return this.hasClosed;
  }

  datumAt(key: ColumnKey, type: types.DataType): Datum {
    const { column, raw } = this.cell(key);
    return valueReader({ ...column, type }, this.target)(raw);
  }

  objectAt(key: ColumnKey, type: types.DataType): unknown {
    const datum = this.datumAt(key, type);
    return datum === null
      ? null
      : decoderOf(codecOfDataType(type), type, { settings: settingsFrom([]) })(datum);
  }

  private cell(key: ColumnKey): { column: SourceColumn; raw: RawValue } {
    const row = this.hasClosed ? undefined : this.outcome.rows[this.rowNumber - 1];
    if (!row) throw new SQLException('The result set is not on a row. Call next() first.');
    const position = typeof key === 'string' ? this.findColumn(key) : key;
    const column = columnAt(this.outcome.columns, position);
    const raw = restoreBuffer(row[position - 1]);
    this.lastWasNull = raw === null;
    return { column, raw };
  }
}

/** Each getter's type, and what it gives for NULL. */
const PRIMITIVE_GETTERS = {
  getBoolean: [types.BOOLEAN, false],
  getByte: [types.BYTE, 0],
  getShort: [types.SHORT, 0],
  getInt: [types.INT, 0],
  getLong: [types.LONG, 0n],
  getDouble: [types.DOUBLE, 0],
} as const;
const OBJECT_GETTERS = {
  getBytes: types.BINARY,
  getDate: types.DATE,
  getTimestamp: types.TIMESTAMP,
};

for (const [name, [type, zero]] of Object.entries(PRIMITIVE_GETTERS)) {
  Reflect.set(ResultSet.prototype, name, function (this: ResultSet, key: ColumnKey) {
    return this.datumAt(key, type) ?? zero;
  });
}
for (const [name, type] of Object.entries(OBJECT_GETTERS)) {
  Reflect.set(ResultSet.prototype, name, function (this: ResultSet, key: ColumnKey) {
    return this.objectAt(key, type);
  });
}
Reflect.set(ResultSet.prototype, 'getFloat', function (this: ResultSet, key: ColumnKey) {
  return Math.fround(Number(this.datumAt(key, types.DOUBLE)));
});

registerClass('java.sql.ResultSet', ResultSet, { serializable: false });
registerClass('java.sql.ResultSetMetaData', ResultSetMetaData, { serializable: false });
